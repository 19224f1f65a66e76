import { DEPOT } from './nodes.ts';

export type Leg = (from: number, to: number) => number;

/**
 * Shortest ways from the depot to each node (Dijkstra 1959). In a table a detour may be shorter than the direct leg,
 * so that leg is no lower bound.
 */
export function shortestFromDepot(size: number, leg: Leg): Float64Array {
  const reach = new Float64Array(size).fill(Infinity);
  const open = Int32Array.from({ length: size - 1 }, (_, index) => index + 1);
  let last = DEPOT;
  reach[DEPOT] = 0;
  for (let left = open.length; left > 0; left--) {
    let nearest = 0;
    for (let index = 0; index < left; index++) {
      const node = open[index];
      reach[node] = Math.min(reach[node], reach[last] + leg(last, node));
      if (reach[node] < reach[open[nearest]]) nearest = index;
    }
    last = open[nearest];
    open[nearest] = open[left - 1];
  }
  return reach;
}

export function shortestToDepot(size: number, leg: Leg): Float64Array {
  return shortestFromDepot(size, (from, to) => leg(to, from));
}
