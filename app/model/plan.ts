import type { Seconds } from './units.ts';

/** `whole` serves all that the order has. An order with both kinds of goods may instead get one visit for each. */
export type VisitPart = 'whole' | 'delivery' | 'pickup';

export interface OrderVisit {
  kind: 'order';
  orderId: string;
  part: VisitPart;
  /** Planning keeps the visit on this vehicle. */
  pinned?: boolean;
}

/** A return to the vehicle's depot, which ends one trip and starts the next. */
export interface ReloadVisit {
  kind: 'reload';
}

export type Visit = OrderVisit | ReloadVisit;

/** The vehicle is on the road. */
export interface Driven {
  /** How many of the route's first visits are done, and so fixed. */
  visits: number;
  leftAt: Seconds;
  /** Orders whose deliveries were loaded. They stay with the vehicle, and no other delivery can join this trip. */
  onBoard: string[];
}

export interface Route {
  vehicleId: string;
  visits: Visit[];
  /** Planning leaves the route exactly as it is. */
  locked?: boolean;
  driven?: Driven;
}

/** Only the order of visits: `evaluate` works out the rest. A vehicle has at most one route. */
export interface Plan {
  routes: Route[];
}

export function orderVisit(orderId: string, part: VisitPart = 'whole'): OrderVisit {
  return { kind: 'order', orderId, part };
}
