import { byKind, vehicleLoads, withinHours } from '../shared/cluster.ts';
import type { Instance } from '../shared/instance.ts';
import { range, sortedBy } from '../shared/lists.ts';
import type { Pace } from '../shared/pace.ts';
import { threeOptPath, twoOptPath } from '../shared/paths.ts';
import { pointsOf } from '../shared/points.ts';
import { bestOf } from '../shared/published.ts';
import { curvePositions } from '../shared/spacefilling.ts';
import type { Tour } from '../shared/tour.ts';
import type { Clustering } from './clustering.ts';
import { exactRoute } from './exact-route.ts';
import { linked, resequenced } from './routing.ts';

/** The grid of points at which the curve is cut open. */
const STARTS = 16;

/** A clustering rule, with how many routes it is given beyond the least that the loads need. */
export type Variant = readonly [Clustering, number];

/**
 * The spacefilling curve heuristics. Goetschalckx and Jacobs-Blecha (1989), "The vehicle routing problem with
 * backhauls", European Journal of Operational Research 42, 39-51.
 * 1. Sort the linehauls, and the backhauls, by their position on a spacefilling curve.
 * 2. Cluster each list, greedily or round K medians.
 * 3. Visit each cluster in curve order, and link it to the matching cluster of the other kind and to the depot.
 * 4. Improve both parts by 2-opt and 3-opt, then replace each route by the exact one for its cluster.
 * Section 5 proposes a search over the curve's start and a better rule for each clustering: every rule is run from
 * each start, and the plan that is shortest after 2-opt goes on to step 4.
 * The paper shows its curve only in a figure: we use Sierpiński's, which is closed as it requires.
 * Where route T + 1 is full too, a K-median stop goes on to T + 2. Working hours cap the stops of a cluster.
 */
export async function curveTours(instance: Instance, pace: Pace, variants: readonly Variant[]): Promise<Tour[]> {
  const positions = curvePositions(instance, pointsOf(instance));
  const plans: Tour[][] = [];
  for (const step of range(STARTS)) {
    for (const variant of variants) {
      if (plans.length > 0 && (await pace.over())) break;
      const toursWith = (mostStops: number): Tour[] =>
        initialTours(instance, positions, step / STARTS, variant, mostStops);
      plans.push(withinHours((most) => toursWith(most).map((tour) => resequenced(instance, tour, twoOptPath))));
    }
    pace.progress((step + 1) / (STARTS + 1));
  }
  const tours: Tour[] = [];
  for (const tour of bestOf(instance, plans)) {
    tours.push((await pace.over()) ? tour : exactRoute(instance, resequenced(instance, tour, threeOptPath)));
  }
  return tours;
}

/** Steps 1 to 3, with the curve cut open at `start`. */
export function initialTours(
  instance: Instance,
  onCurve: number[],
  start: number,
  [clustering, extraRoutes]: Variant,
  mostStops = Infinity,
): Tour[] {
  const positions = onCurve.map((position) => (position + 1 - start) % 1);
  const kinds = byKind(
    instance,
    sortedBy(instance.stops, (stop) => positions[stop]),
  );
  const [linehauls, backhauls] = clustering(
    { instance, positions, kinds, mostStops },
    leastRoutes(instance) + extraRoutes,
  );
  return range(Math.max(linehauls.length, backhauls.length))
    .map((route) => linked(instance, linehauls[route] ?? [], backhauls[route] ?? []))
    .filter(({ stops }) => stops.length > 0);
}

/** The paper's R_min. */
export function leastRoutes(instance: Instance): number {
  return Math.max(1, Math.ceil(vehicleLoads(instance, instance.stops)));
}
