import type { TimeWindow } from './order.ts';
import type { Position } from './position.ts';
import type { Load, Metres, Money, Seconds } from './units.ts';

export interface Depot {
  id: string;
  name: string;
  address: string;
  position: Position;
}

export interface VehicleCosts {
  /** Paid when the vehicle is used at all. */
  fixed: Money;
  perKm: Money;
  /** Paid from leaving to returning. */
  perHour: Money;
  /** Hours beyond `after` are paid at this rate in place of `perHour`. */
  overtime: { after: Seconds; perHour: Money } | null;
}

/** `null` is no limit. */
export interface VehicleLimits {
  shift: Seconds | null;
  driving: Seconds | null;
  distance: Metres | null;
  stops: number | null;
}

/** A break that starts within its window. A route that leaves after it, or is back before it must start, needs none. */
export interface TimedBreak {
  length: Seconds;
  from: Seconds;
  until: Seconds;
}

/** A break on the road each time `after` seconds have been driven. */
export interface DrivingBreak {
  after: Seconds;
  length: Seconds;
}

/** Returning to the vehicle's own depot to unload pickups and load again. */
export interface Reloads {
  length: Seconds;
  mostTrips: number;
}

export type RouteEnd =
  { kind: 'start' } | { kind: 'depot'; depotId: string } | { kind: 'home'; position: Position } | { kind: 'last-stop' };

/** What decides the roads that a vehicle may use. `null` takes the kind's usual figure. */
export interface RoadProfile {
  kind: 'van' | 'truck' | 'bike';
  tonnes: number | null;
  heightMetres: number | null;
}

export interface Vehicle {
  id: string;
  name: string;
  driver: string;
  depotId: string;
  /** A unit that is left out is not limited. */
  capacity: Load;
  /** Percent of capacity kept free on legs with both deliveries and pickups on board: 100 is deliveries first. */
  freeSpace: number;
  /** Earliest leaving and latest return. */
  hours: TimeWindow;
  costs: VehicleCosts;
  limits: VehicleLimits;
  skills: string[];
  breaks: TimedBreak[];
  drivingBreak: DrivingBreak | null;
  reloads: Reloads | null;
  end: RouteEnd;
  profile: RoadProfile;
  /** 0.8 drives at 80% of the usual speed. */
  speedFactor: number;
}

export function newDepot(fields: Partial<Depot> & Pick<Depot, 'id' | 'position'>): Depot {
  return { name: fields.id, address: '', ...fields };
}

export function newVehicle(fields: Partial<Vehicle> & Pick<Vehicle, 'id' | 'depotId'>): Vehicle {
  return {
    name: fields.id,
    driver: '',
    capacity: {},
    freeSpace: 0,
    hours: { from: null, until: null },
    costs: { fixed: 0, perKm: 1, perHour: 0, overtime: null },
    limits: { shift: null, driving: null, distance: null, stops: null },
    skills: [],
    breaks: [],
    drivingBreak: null,
    reloads: null,
    end: { kind: 'start' },
    profile: { kind: 'van', tonnes: null, heightMetres: null },
    speedFactor: 1,
    ...fields,
  };
}

/** Equal for vehicles that can share a travel table. */
export function profileKey({ kind, tonnes, heightMetres }: RoadProfile): string {
  return `${kind}/${tonnes ?? ''}/${heightMetres ?? ''}`;
}
