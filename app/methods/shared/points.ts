import type { Instance } from './instance.ts';
import { leastBy } from './lists.ts';

/** By node. */
export interface Points {
  x: number[];
  y: number[];
}

/** Where the nodes lie. From a table alone they are laid out by FastMap, which is exact for lengths in a plane. */
export function pointsOf(instance: Instance): Points {
  const { points } = instance.problem;
  const { places } = instance;
  if (points) return { x: places.map((place) => points.x[place]), y: places.map((place) => points.y[place]) };
  const x = axisOf(instance, (a, b) => instance.apart(a, b) ** 2);
  return { x, y: axisOf(instance, (a, b) => instance.apart(a, b) ** 2 - (x[a] - x[b]) ** 2) };
}

/** From -π to π. */
export function bearing({ x, y }: Points, depot: number, stop: number): number {
  return Math.atan2(y[stop] - y[depot], x[stop] - x[depot]);
}

/** Projects every node on the line between two that are far apart, by the law of cosines. */
function axisOf({ depots, stops, places }: Instance, squared: (a: number, b: number) => number): number[] {
  const nodes = [...depots, ...stops];
  const from = leastBy(nodes, (node) => -squared(0, node));
  const to = leastBy(nodes, (node) => -squared(from, node));
  const span = squared(from, to);
  return places.map((_, node) =>
    span > 0 ? (squared(from, node) + span - squared(to, node)) / (2 * Math.sqrt(span)) : 0,
  );
}
