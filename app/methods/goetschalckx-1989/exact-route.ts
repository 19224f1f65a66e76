import type { Metres } from '../../model/units.ts';
import { byKind } from '../shared/cluster.ts';
import type { Instance } from '../shared/instance.ts';
import { leastBy, range } from '../shared/lists.ts';
import type { Tour } from '../shared/tour.ts';
import { betterOf } from './routing.ts';

/** Time and memory double with each stop of one kind. The paper's largest cluster has 15. */
export const MOST_EXACT = 16;

interface Path {
  /** From the depot outwards. */
  nodes: number[];
  length: Metres;
}

/**
 * Section 4.4: the shortest deliveries-first tour through a tour's stops, over every link between the two parts.
 * Held and Karp's recursion takes the place of the paper's branch and bound. A part with more than `MOST_EXACT` stops
 * keeps its order.
 */
export function exactRoute(instance: Instance, tour: Tour): Tour {
  const [linehauls, backhauls] = byKind(instance, tour.stops);
  const outward = shortestPaths(tour.depot, linehauls, (from, to) => instance.leg(from, to));
  const homeward = shortestPaths(tour.depot, backhauls.reverse(), (from, to) => instance.leg(to, from));
  const end = ({ nodes }: Path): number => nodes[nodes.length - 1];
  const pairs = outward.flatMap((out) => homeward.map((home) => [out, home]));
  const [out, home] = leastBy(pairs, ([a, b]) => a.length + instance.leg(end(a), end(b)) + b.length);
  return betterOf(tour, tour.with([...out.nodes.slice(1), ...home.nodes.slice(1).reverse()]));
}

/** For each stop, the shortest path from the depot through all the stops that ends there. */
function shortestPaths(depot: number, stops: number[], leg: (from: number, to: number) => Metres): Path[] {
  const count = stops.length;
  if (count === 0 || count > MOST_EXACT) return [{ nodes: [depot, ...stops], length: 0 }];
  const into = Float64Array.from(stops.flatMap((to) => stops.map((from) => leg(from, to))));
  const all = (1 << count) - 1;
  const lengths = new Float64Array((all + 1) * count);
  const previous = new Int8Array(lengths.length);
  const lowest = (set: number): number => 31 - Math.clz32(set & -set);
  for (let set = 1; set <= all; set++) {
    for (let ends = set; ends > 0; ends &= ends - 1) {
      const last = lowest(ends);
      const rest = set ^ (1 << last);
      let best = rest === 0 ? leg(depot, stops[last]) : Infinity;
      for (let others = rest; others > 0; others &= others - 1) {
        const before = lowest(others);
        const length = lengths[rest * count + before] + into[last * count + before];
        if (length >= best) continue;
        best = length;
        previous[set * count + last] = before;
      }
      lengths[set * count + last] = best;
    }
  }
  return range(count).map((end) => {
    const nodes: number[] = [];
    for (let set = all, last = end; set > 0;) {
      nodes.unshift(stops[last]);
      [set, last] = [set ^ (1 << last), previous[set * count + last]];
    }
    return { nodes: [depot, ...nodes], length: lengths[all * count + end] };
  });
}
