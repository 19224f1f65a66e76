import type { Metres } from '../../model/units.ts';
import type { Method } from '../method.ts';
import { byKind, vehicleLoads, withinHours } from '../shared/cluster.ts';
import { cheapestInsertionCycle } from '../shared/cycles.ts';
import { doubleTreeTour } from '../shared/double-tree.ts';
import type { Instance } from '../shared/instance.ts';
import { leastBy, rotated, sortedBy } from '../shared/lists.ts';
import { twoOptPath } from '../shared/paths.ts';
import { pointsOf, type Points } from '../shared/points.ts';
import { published, type Steps } from '../shared/published.ts';
import { oneDepot, oneKindPerVisit } from '../shared/refusals.ts';
import { curvePositions } from '../shared/spacefilling.ts';
import type { Tour } from '../shared/tour.ts';
import { closestPair, pairRegions, type Pair, type Pairing } from './pairing.ts';
import { regionsOf } from './partition.ts';

/** Tours take time in the square of their stops. A larger region is toured along a spacefilling curve. */
const MOST_TOURED = 1000;

/**
 * Circular regional partitioning with delivery and back haul (CRPDB). Anily (1996), "The vehicle-routing problem with
 * delivery and back-haul options", Naval Research Logistics 43, 415-434.
 * 1. Cut the deliveries, and the pickups, into sectors and then rings, so that each region fills a vehicle. The two
 *    regions that do not are served together.
 * 2. Find a tour of each region, by cheapest insertion (α = 1) and 2-opt.
 * 3. Pair delivery regions with pickup regions by a cheapest matching on the distance between their closest stops.
 * 4. Enter the delivery region at its stop nearest the depot, follow its tour, cross to the pickup region's closest
 *    stop, follow that tour, and return. Remark 2: take the 1994 doubled tree of both regions if it is shorter and fits.
 * Section 5 cuts an order where a region is full. We keep it whole and start the next region, so Theorem 4 is only sure
 * to hold for equal orders. Beyond 400 regions of a kind the matching is approximate. Working hours cap a region's stops.
 */
const steps: Steps = async (instance, pace) => {
  const tours = withinHours((mostStops) => crpdb(instance, mostStops).tours);
  for (const [index, tour] of tours.entries()) {
    if (tour.stops.length > MOST_TOURED || (await pace.over())) continue;
    const walked = doubleTreeTour(instance, tour.depot, tour.stops);
    if (walked.strong && walked.length < tour.length) tours[index] = walked;
  }
  return tours;
};

export const REGIONS: Method = published({
  id: 'regions',
  name: 'Circular regions',
  paper: 'Anily 1996',
  takes: 'Any number of orders, one depot and vehicles of one capacity, without time windows.',
  shape: 'split-orders',
  checks: [oneDepot, oneKindPerVisit],
  steps,
});

/** Steps 1 to 4, with the cost of the matching, which Theorems 2 to 4 speak of. */
export function crpdb(instance: Instance, mostStops = Infinity): { tours: Tour[]; matching: Metres | null } {
  const points = pointsOf(instance);
  const { pairs, cost } = pairedRegions(instance, points, mostStops);
  let onCurve: number[] | undefined;
  const cycleOf = (region: number[]): number[] => {
    if (region.length > MOST_TOURED)
      return sortedBy(region, (stop) => (onCurve ??= curvePositions(instance, points))[stop]);
    const cycle = cheapestInsertionCycle(instance, region);
    return twoOptPath(instance, [...cycle, ...cycle.slice(0, 1)]).slice(0, region.length);
  };
  return { tours: pairs.map((pair) => tourOf(instance, pair, cycleOf)), matching: cost };
}

function pairedRegions(instance: Instance, points: Points, mostStops: number): Pairing {
  const kinds = byKind(instance, instance.stops);
  const regions = kinds.map((stops) => regionsOf(instance, points, stops, mostStops));
  const partial = regions.map((each) => each.length > 0 && vehicleLoads(instance, each[each.length - 1]) < 1);
  const larger = Number(vehicleLoads(instance, kinds[1]) > vehicleLoads(instance, kinds[0]));
  // A part load of the smaller kind takes the larger kind's last region along, even if that is full.
  const [deliveries, pickups] = regions.map((each, kind) =>
    partial[kind] || partial[1 - larger] ? (each.pop() ?? []) : [],
  );
  const { pairs, cost } = pairRegions(instance, points, regions[0], regions[1]);
  return { pairs: deliveries.length + pickups.length > 0 ? [...pairs, { deliveries, pickups }] : pairs, cost };
}

/** The paper gives the tours no direction, so we take the better. */
function tourOf(instance: Instance, pair: Pair, cycleOf: (region: number[]) => number[]): Tour {
  const entries = [leastBy(pair.deliveries, (stop) => instance.leg(0, stop)), closestPair(instance, pair)[1]];
  const [outward, homeward] = [pair.deliveries, pair.pickups].map((region, kind) => {
    const cycle = cycleOf(region);
    return [cycle, cycle.toReversed()].map((stops) => rotated(stops, stops.indexOf(entries[kind])));
  });
  const tours = outward.flatMap((out) => homeward.map((home) => instance.tour(0, [...out, ...home])));
  return leastBy(tours, (tour) => tour.length);
}
