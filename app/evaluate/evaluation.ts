import type { VisitPart } from '../model/plan.ts';
import type { Metres, Money, Quantity, Seconds } from '../model/units.ts';

/** A broken rule. `stop` indexes the route's `stops`; a load is the one that the vehicle leaves that stop with. */
export type Violation =
  | { kind: 'capacity' | 'free-space'; stop: number; unit: number; load: Quantity; limit: Quantity }
  | { kind: 'late' | 'late-return'; stop: number; by: Seconds }
  | { kind: 'skills'; stop: number; missing: string[] }
  | { kind: 'wrong-depot' | 'second-visit' | 'served-twice' | 'not-on-board' | 'no-road' | 'ends-loaded'; stop: number }
  | { kind: 'shift' | 'driving' | 'distance' | 'stops' | 'trips'; stop: null; actual: number; limit: number }
  | { kind: 'pickup-only' | 'break'; stop: null };

export interface Pause {
  start: Seconds;
  end: Seconds;
}

/** Quantities have one entry for each of the problem's units. */
export interface Stop {
  kind: 'start' | 'order' | 'reload' | 'end';
  /** The order's id, or the depot's; `null` where a route ends at home or at its last stop. */
  id: string | null;
  part: VisitPart;
  /** The index in the plan's `visits`; `null` for the start and the end. */
  visit: number | null;
  place: number | null;
  /** Counts from 0; a reload belongs to the trip that it starts. */
  trip: number;
  /** The leg that leads here, and the breaks taken on it. */
  distance: Metres;
  driving: Seconds;
  breaks: Pause[];
  /** The vehicle waits from `arrival` to `start`, and works until `departure`. */
  arrival: Seconds;
  start: Seconds;
  departure: Seconds;
  setup: Seconds;
  /** How long after its last window the visit starts, whether or not the rules allow that. */
  late: Seconds;
  delivered: Quantity[];
  pickedUp: Quantity[];
  /** On leaving: goods still to deliver, goods picked up, and their sum. */
  toDeliver: Quantity[];
  collected: Quantity[];
  load: Quantity[];
  /** On leaving, both kinds are on board, so the free-space limit applies. */
  mixed: boolean;
}

export interface Totals {
  distance: Metres;
  driving: Seconds;
  /** From leaving to returning. */
  duration: Seconds;
  late: Seconds;
  cost: Money;
}

export interface RouteEvaluation extends Totals {
  vehicleId: string;
  /** A start, the visits, and an end. */
  stops: Stop[];
  capacity: Quantity[];
  /** The most that a mixed leg may carry. */
  mixedLimit: Quantity[];
  /** The fullest leg's share of capacity in its tightest unit; 1 is full. */
  fullness: number;
  violations: Violation[];
}

export interface Unplanned {
  orderId: string;
  /** What is missing: all of it, or one of two visits. */
  part: VisitPart;
}

export interface Evaluation extends Totals {
  /** Those that serve an order, in the order of the vehicles. */
  routes: RouteEvaluation[];
  unplanned: Unplanned[];
  /** No route breaks a rule. Orders may still be unplanned. */
  valid: boolean;
}
