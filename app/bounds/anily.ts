import { range, sumBy } from '../methods/shared/lists.ts';
import { cheapestShipments } from '../methods/shared/transportation.ts';
import type { Problem } from '../model/problem.ts';
import type { Metres, Quantity } from '../model/units.ts';
import { shortestFromDepot } from './relaxed/shortest.ts';
import { siteGraphOf, type SiteGraph } from './site-graph.ts';

/** The matching takes time in the cube of its places, and shortest ways from the depot in the square. */
const MOST_MATCHED = 450;
const MOST_SEARCHED = 12_000;

/**
 * No plan that serves every order drives less than this. Anily (1996), Theorem 1: a route that delivers one unit at i
 * and picks one up at j is at least r(i) + d(i, j) + r(j) long, and it does so for at most q units. So
 * q × distance ≥ the radial distances of all units + the cheapest matching of delivered to picked-up units, where the
 * depot makes up the difference. Unequal orders turn the matching into a transportation problem (her section 5).
 *
 * The proof needs the triangle inequality, so tables and rounded lengths are replaced by shortest ways. With too many
 * places, the matching is replaced by its own lower bound, the difference between the two radial sums.
 */
export function anilyBound(problem: Problem): Metres {
  const { orders, vehicles, units, travel } = problem;
  const graph = siteGraphOf(problem);
  const metric = travel.every((way) => way.kind === 'estimated' || (way.kind === 'plane' && way.rounding === 'none'));
  if (!metric && graph.size > MOST_SEARCHED) return 0;
  const radii = metric
    ? range(graph.size).map((node) => graph.edge(0, node))
    : [...shortestFromDepot(graph.size, graph.edge)];
  if (!radii.every(Number.isFinite)) return 0;
  const ways = graph.size <= MOST_MATCHED ? allWays(graph, metric) : null;

  const bounds = units.map((_, unit) => {
    const capacity = vehicles.reduce((most, vehicle) => Math.max(most, vehicle.capacity[unit]), 0);
    if (capacity === 0 || capacity === Infinity) return 0;
    const [deliveries, pickups] = (['delivery', 'pickup'] as const).map((kind) => {
      const amounts = radii.map(() => 0);
      orders.forEach((order, index) => (amounts[graph.nodes[index]] += order[kind][unit]));
      return amounts;
    });
    const [out, back] = [deliveries, pickups].map((amounts) => sum(amounts.map((each, node) => each * radii[node])));
    return (out + back + (ways ? matchingCost(deliveries, pickups, ways) : Math.abs(out - back))) / capacity;
  });
  // A route with an open end is at least half as long as the round trip.
  const open = vehicles.some(({ start, end }) => start === null || end === null);
  return Math.max(0, ...bounds) / (open ? 2 : 1);
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function matchingCost(deliveries: Quantity[], pickups: Quantity[], ways: Float64Array[]): number {
  const surplus = sum(deliveries) - sum(pickups);
  const [from, to] = [deliveries.with(0, Math.max(0, -surplus)), pickups.with(0, Math.max(0, surplus))].map((amounts) =>
    amounts.flatMap((amount, node) => (amount > 0 ? { amount, node } : [])),
  );
  const [supplies, demands] = [from, to].map((zones) => zones.map(({ amount }) => amount));
  const shipments = cheapestShipments(supplies, demands, (row, column) => ways[from[row].node][to[column].node]);
  return sumBy(shipments, ({ amount, price }) => amount * price);
}

/** Floyd's algorithm. Where lengths are metric, only the merged depots can be a short cut. */
function allWays({ size, edge }: SiteGraph, metric: boolean): Float64Array[] {
  const ways = Array.from({ length: size }, (_, from) => new Float64Array(size).map((_, to) => edge(from, to)));
  for (let via = 0; via < (metric ? 1 : size); via++) {
    const onward = ways[via];
    for (const row of ways) {
      const there = row[via];
      for (let to = 0; to < size; to++) if (there + onward[to] < row[to]) row[to] = there + onward[to];
    }
  }
  return ways;
}
