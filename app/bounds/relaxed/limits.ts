import type { Kind } from './kind.ts';
import { shortestFromDepot, shortestToDepot, type Leg } from './shortest.ts';

/** Wider than the judge's own allowance for sums of fractional times. */
export const SLACK = 1e-5;

/** Something that adds up along a route and has a ceiling: time, driving or distance. */
export interface Limit {
  most: number;
  use: Leg;
  /** The least that a trip has used on leaving a node, and the least that it will use after. */
  before: Float64Array;
  after: Float64Array;
}

/** Something that the nodes of one trip share: a unit of deliveries, a unit of pickups, or the number of stops. */
export interface Burden {
  most: number;
  weights: Float64Array;
}

function limitOf({ nodes: { size } }: Kind, most: number, leg: Leg): Limit {
  // Paths, cuts and the model each read every arc, and a leg on the globe is slow to work out.
  const table = new Float64Array(size * size).map((_, arc) => leg(Math.floor(arc / size), arc % size));
  const use: Leg = (from, to) => table[from * size + to];
  return { most: most + SLACK, use, before: shortestFromDepot(size, use), after: shortestToDepot(size, use) };
}

/** Also without a ceiling, since it says how early a node can be reached. */
export function timeLimitOf(kind: Kind): Limit {
  return limitOf(kind, kind.limits.shift, (from, to) => kind.driving(from, to) + kind.work(from, to));
}

export function travelLimitsOf(kind: Kind): Limit[] {
  const { driving, distance } = kind.limits;
  return [
    ...(driving < Infinity ? [limitOf(kind, driving, (from, to) => kind.driving(from, to))] : []),
    ...(distance < Infinity ? [limitOf(kind, distance, (from, to) => kind.metres(from, to))] : []),
  ];
}

/** A trip leaves with all its deliveries and returns with all its pickups, so each must fit by itself. */
export function burdensOf({ nodes, capacity, limits }: Kind): Burden[] {
  return [
    ...capacity.map((most, unit) => ({ most, weights: nodes.column(({ delivery }) => delivery[unit]) })),
    ...capacity.map((most, unit) => ({ most, weights: nodes.column(({ pickup }) => pickup[unit]) })),
    { most: limits.stops, weights: nodes.column(({ part }) => Number(part !== 'pickup')) },
  ].filter(({ most, weights }) => most > 0 && most < Infinity && weights.some((weight) => weight > 0));
}

/** How many of `most` it takes to hold `amount`, erring low. */
export function howMany(amount: number, most: number): number {
  return Math.ceil(amount / most - 1e-9);
}
