import type { Instance } from './instance.ts';
import { leastBy, range, sortedBy, sumBy } from './lists.ts';
import { minimumSpanningTree } from './spanning-tree.ts';
import type { Tour } from './tour.ts';

/**
 * The 2MST heuristic. Anily and Mosheiov (1994), "The traveling salesman problem with delivery and backhauls",
 * Operations Research Letters 16, 11-18, Algorithm 3.1.
 * 1. Build a minimum spanning tree, rooted at the depot.
 * 2. Give each subtree its net demand: what it sends less what it takes.
 * 3. Walk round the tree, entering the subtree with the lowest net demand first. Serve a delivery customer on the way
 *    down, and a backhaul customer on the way back.
 * The load fits whenever both totals do, and the tour is at most twice the tree. O(N²).
 * As in the paper, a stop with both counts by its difference. Step 3 as printed resets a node's list of children on
 * each return, and would never end; we follow the text. One-way lengths count by their mean, which voids the bound.
 */
export function doubleTreeTour(instance: Instance, depot: number, stops: readonly number[]): Tour {
  const nodes = [depot, ...stops];
  const { parents, order } = minimumSpanningTree(nodes.length, (a, b) => instance.apart(nodes[a], nodes[b]));
  const own = [0, ...stops.map(netDemand(instance, stops))];
  const subtree = [...own];
  const children = nodes.map((): number[] => []);
  for (const node of order.slice(1).reverse()) {
    subtree[parents[node]] += subtree[node];
    children[parents[node]].unshift(node);
  }
  const served: number[] = [];
  const ahead = [{ node: 0, returning: false }];
  for (let next = ahead.pop(); next; next = ahead.pop()) {
    const { node, returning } = next;
    if (node > 0 && returning === own[node] > 0) served.push(nodes[node]);
    if (returning) continue;
    const below = sortedBy(children[node], (child) => subtree[child]).reverse();
    ahead.push({ node, returning: true }, ...below.map((child) => ({ node: child, returning: false })));
  }
  return instance.tour(depot, served);
}

/** What a stop adds to the load, in the unit in which these stops are most likely to overfill the vehicle. */
function netDemand({ details, fleet }: Instance, stops: readonly number[]): (stop: number) => number {
  const pressure = (unit: number): number => {
    const total = (kind: 'delivery' | 'pickup'): number => sumBy(stops, (stop) => details[stop][kind][unit]);
    const both = Math.min(total('delivery'), total('pickup')) > 0;
    return both ? (total('delivery') + total('pickup')) / fleet.capacity[unit] : 0;
  };
  const unit = leastBy(range(fleet.capacity.length), (each) => -pressure(each));
  return (stop) => (details[stop].pickup[unit] ?? 0) - (details[stop].delivery[unit] ?? 0);
}
