/** Decimal amounts by unit, such as `{ kg: 120.5, pallets: 1 }`. */
type Amounts = Record<string, number>;

interface Place {
  id: string;
  name?: string;
  latitude: number;
  longitude: number;
}

/** `HH:MM`. An end that is left out is open. */
interface Hours {
  from?: string | null;
  until?: string | null;
}

export type DepotInput = Place;

/** `from` and `until` limit when the service starts. */
export interface OrderInput extends Place, Hours {
  delivery?: Amounts;
  pickup?: Amounts;
  serviceMinutes?: number | null;
  /** What the vehicle must have. */
  skills?: string[];
  /** 0 to 100. When not everything fits, higher goes first. */
  priority?: number;
}

/** `from` and `until` limit when it leaves and is back. */
export interface VehicleInput extends Hours {
  id: string;
  /** A depot's id. The default is the first depot. */
  depot?: string;
  /** A unit that is left out is not limited. */
  capacity: Amounts;
  /** Percent kept free while both deliveries and pickups are on board: 0 (the default) is any order, 100 deliveries first. */
  freeSpace?: number;
  fixedCost?: number;
  /** The default is 1. */
  costPerKm?: number;
  costPerHour?: number;
  skills?: string[];
}

export interface DayInput {
  /** `YYYY-MM-DD`, for the result only. The default is today, in UTC. */
  date?: string;
  depots: DepotInput[];
  vehicles: VehicleInput[];
  orders: OrderInput[];
  /** Travel is estimated: 1.3 times the straight line, at this speed. The default is 40. */
  kmPerHour?: number;
  /** The first two are allowed by default. */
  rules?: { pickupOnlyRoutes?: boolean; secondVisits?: boolean; useAllVehicles?: boolean };
}
