import { allocate, insertBorderline } from '../shared/borderline.ts';
import { Cluster } from '../shared/cluster.ts';
import { cheapestInsertionCycle, nearestNeighbourCycle } from '../shared/cycles.ts';
import type { Instance } from '../shared/instance.ts';
import { leastBy, range, sortedBy } from '../shared/lists.ts';
import type { Pace } from '../shared/pace.ts';
import { threeOptPath } from '../shared/paths.ts';
import { seededRandom } from '../shared/random.ts';
import { totalLength, withinLimits, type Tour } from '../shared/tour.ts';

/** The paper's ρ. */
const BORDERLINE = 0.9;
const RANDOM_TOURS = 3;

export interface Construction {
  stops: readonly number[];
  seed: number;
  /** The paper's λ: 0 asks only for weak feasibility, 1 for strong. */
  strictness: number;
}

/** Phase 1, with section 6 for several depots: weakly feasible tours from the best of five giant tours at each. */
export async function construct(
  instance: Instance,
  pace: Pace,
  { stops, seed, strictness }: Construction,
): Promise<Tour[]> {
  const random = seededRandom(seed);
  const allocation = allocate(instance, stops, BORDERLINE);
  const tours: Tour[] = [];
  for (const [depot, own] of allocation.own.entries()) {
    const giantTours = [
      () => nearestNeighbourCycle(instance, [depot, ...own]),
      () => cheapestInsertionCycle(instance, [depot, ...own]),
      ...range(RANDOM_TOURS).map(() => () => [depot, ...sortedBy(own, random)]),
    ];
    const plans: Tour[][] = [];
    for (const giantTour of giantTours) {
      if (plans.length > 0 && (await pace.over())) break;
      plans.push(partition(instance, depot, threeOptPath(instance, [...giantTour(), depot]).slice(1, -1), strictness));
    }
    tours.push(...leastBy(plans, totalLength));
  }
  insertBorderline(instance, tours, allocation);
  return tours;
}

/** The shortest path through the cost network, in which an arc is a feasible run of the giant tour. */
export function partition(instance: Instance, depot: number, giant: number[], strictness: number): Tour[] {
  const lengths = [0, ...giant.map(() => Infinity)];
  const cuts = lengths.map((_, end) => end - 1);
  for (let first = 0; first < giant.length; first++) {
    const run = new Cluster(instance, Infinity);
    let [length, driving, work] = [0, 0, 0];
    for (let last = first; last < giant.length && run.takes(giant[last]); last++) {
      const [from, stop] = [last === first ? depot : giant[last - 1], giant[last]];
      run.add(stop);
      length += instance.leg(from, stop);
      driving += instance.driving(from, stop);
      work += instance.details[stop].work;
      const home = { length: length + instance.leg(stop, depot), driving: driving + instance.driving(stop, depot) };
      if (last > first && !withinLimits(instance.fleet, { ...home, work, stops: run.stops.length })) break;
      if (lengths[first] + home.length >= lengths[last + 1]) continue;
      if (strictness > 0 && !passes(instance, depot, run, strictness)) continue;
      lengths[last + 1] = lengths[first] + home.length;
      cuts[last + 1] = first;
    }
  }
  const tours: Tour[] = [];
  for (let end = giant.length; end > 0; end = cuts[end])
    tours.unshift(instance.tour(depot, giant.slice(cuts[end], end)));
  return tours;
}

/** Formula (4), in whichever direction is better: λ maxload + (1 - λ) max(P, Q) ≤ C. */
function passes(instance: Instance, depot: number, { stops, load }: Cluster, strictness: number): boolean {
  const fits = (order: number[]): boolean =>
    strictness * instance.tour(depot, order).peak + (1 - strictness) * (load - 1) <= 0;
  return fits(stops) || fits(stops.toReversed());
}
