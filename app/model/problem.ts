import type { DrivingBreak, Reloads, VehicleCosts } from './fleet.ts';
import type { Rules } from './rules.ts';
import type { Travel } from './travel.ts';
import type { Metres, Money, Quantity, Seconds } from './units.ts';

/** `until` may be `Infinity`. */
export interface Span {
  from: Seconds;
  until: Seconds;
}

export const ANY_TIME: Readonly<Span> = { from: 0, until: Infinity };

export interface ProblemOrder {
  id: string;
  name: string;
  /** An index into the travel tables. Orders at one address share it. */
  place: number;
  /** One entry for each of the problem's units. */
  delivery: Quantity[];
  pickup: Quantity[];
  service: Seconds;
  /** Spent before the service, unless the stop before was at the same place. */
  setup: Seconds;
  /** When the visit may start: at least one, ascending and apart. */
  windows: Span[];
  skills: string[];
  /** What serving the order counts for when not all fit. Plans compare by total worth first, then by cost. */
  worth: number;
  depotId: string | null;
}

export interface ProblemBreak {
  length: Seconds;
  /** When the break may start: at least one, ascending and apart. */
  windows: Span[];
  /** Must be taken on the route, even if the route has to wait for it. */
  always: boolean;
}

export interface ProblemVehicle {
  id: string;
  name: string;
  depotId: string;
  /** Places. `null` starts at the first stop, or ends at the last. */
  start: number | null;
  end: number | null;
  /** The depot at `end`, if there is one. */
  endDepotId: string | null;
  /** No pickups may be on board when the route ends. */
  endsEmpty: boolean;
  /** One entry for each of the problem's units; `Infinity` is no limit. */
  capacity: Quantity[];
  freeSpace: number;
  hours: Span;
  /** Of equally good times to leave, the one nearest to this is taken. */
  usualStart: Seconds;
  costs: VehicleCosts;
  /** Paid for driving alone, on top of `costs`. */
  perDrivingHour: Money;
  /** `Infinity` is no limit. */
  limits: { shift: Seconds; driving: Seconds; distance: Metres; stops: number };
  skills: string[];
  /** Taken in this order. */
  breaks: ProblemBreak[];
  drivingBreak: DrivingBreak | null;
  reloads: Reloads | null;
  /** An index into the problem's `travel`. */
  travel: number;
  speedFactor: number;
}

/** What the judge and every solver work on, whether it came from a day or a benchmark file. Plain data. */
export interface Problem {
  units: string[];
  orders: ProblemOrder[];
  vehicles: ProblemVehicle[];
  rules: Rules;
  /** At least one, all over the same places. */
  travel: Travel[];
  /** A flat picture of the places, for methods that need geometry; `null` where only a table is known. */
  points: { x: Float64Array; y: Float64Array } | null;
}

export function newProblemOrder(
  fields: Partial<ProblemOrder> & Pick<ProblemOrder, 'id' | 'place' | 'delivery' | 'pickup'>,
): ProblemOrder {
  return { name: fields.id, service: 0, setup: 0, windows: [ANY_TIME], skills: [], worth: 1, depotId: null, ...fields };
}

/** By default a round trip that costs 1 for each unit of length. */
export function newProblemVehicle(
  fields: Partial<ProblemVehicle> & Pick<ProblemVehicle, 'id' | 'start' | 'capacity'>,
): ProblemVehicle {
  const depotId = fields.depotId ?? String(fields.start);
  return {
    name: fields.id,
    depotId,
    end: fields.start,
    endDepotId: depotId,
    endsEmpty: false,
    freeSpace: 0,
    hours: ANY_TIME,
    usualStart: 0,
    costs: { fixed: 0, perKm: 1000, perHour: 0, overtime: null },
    perDrivingHour: 0,
    limits: { shift: Infinity, driving: Infinity, distance: Infinity, stops: Infinity },
    skills: [],
    breaks: [],
    drivingBreak: null,
    reloads: null,
    travel: 0,
    speedFactor: 1,
    ...fields,
  };
}

/** Sorts spans and joins those that touch. */
export function mergeSpans(spans: readonly Span[]): Span[] {
  const merged: Span[] = [];
  for (const { from, until } of spans.toSorted((a, b) => a.from - b.from)) {
    const last = merged.at(-1);
    if (last && from <= last.until) last.until = Math.max(last.until, until);
    else merged.push({ from, until });
  }
  return merged;
}
