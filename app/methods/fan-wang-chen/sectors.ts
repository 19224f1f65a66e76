import type { Method } from '../method.ts';
import { allocate, insertBorderline, type Allocation } from '../shared/borderline.ts';
import { byKind, fillInTurn, withinHours } from '../shared/cluster.ts';
import { Draft, KEEP_WEAK } from '../shared/draft.ts';
import type { Instance } from '../shared/instance.ts';
import { leastBy, range, rotated, sortedBy } from '../shared/lists.ts';
import { exchange, shift, twoOpt, type Mobility } from '../shared/moves.ts';
import type { Pace } from '../shared/pace.ts';
import { bearing, pointsOf, type Points } from '../shared/points.ts';
import { bestOf, published } from '../shared/published.ts';
import { atMost, oneKindPerVisit } from '../shared/refusals.ts';
import { totalLength, type Tour } from '../shared/tour.ts';

/** The paper's γ₀ and Δ. It gives no γ_max, so we go up to 1, where no stop is borderline. */
export const GAMMAS = [0.7, 0.8, 0.9, 1];
/** Section 4.1: a stop is not tried at a depot that is this many times as far as its own. */
const TOO_FAR = 2;

/**
 * Fan, Wang and Chen, "A heuristic algorithm for multiple depots vehicle routing problem with backhauls".
 * For each γ:
 * 1. Give each stop to its nearest depot, unless nearest / second-nearest is above γ: that stop is borderline.
 * 2. Sweep each depot's stops into sectors that fill a vehicle. Visit linehauls outwards, then backhauls inwards.
 * 3. Insert each borderline stop where it adds least at its two depots, or on a new route.
 * 4. Improve by two-exchange within a route, and by one-move and one-exchange, within a depot and then between depots.
 * The reductions skip a γ that has the same borderline stops as the one before, and moves to a distant depot.
 * The paper does not say where a sweep starts or when step 4 ends: we start after the widest empty angle, and repeat
 * step 4 until it finds nothing. Its insertion cost is misprinted, and read as the usual detour. Working hours cap the
 * stops of a sector.
 */
export async function sectorTours(
  instance: Instance,
  pace: Pace,
  reductions: boolean,
  gammas = GAMMAS,
): Promise<Tour[]> {
  const points = pointsOf(instance);
  const plans: Tour[][] = [];
  let candidates = instance.stops;
  let allocation: Allocation = { own: instance.depots.map(() => []), borderline: new Map() };
  for (const gamma of gammas) {
    if (plans.length > 0 && (await pace.over())) break;
    const next = allocate(instance, candidates, gamma);
    if (reductions) {
      if (plans.length > 0 && next.borderline.size === allocation.borderline.size) continue;
      // A stop that is not borderline at one γ is not at any larger.
      next.own = next.own.map((stops, depot) => [...allocation.own[depot], ...stops].sort((a, b) => a - b));
      candidates = [...next.borderline.keys()];
    }
    allocation = next;
    const tours = allocation.own.flatMap((stops, depot) => sweep(instance, points, depot, stops));
    insertBorderline(instance, tours, allocation);
    const mobile = mobilityBetweenDepots(instance, reductions ? allocation : null);
    plans.push(await improved(new Draft(instance, pace, tours, KEEP_WEAK), mobile));
    pace.progress(plans.length / gammas.length);
  }
  return bestOf(instance, plans);
}

export const SECTORS: Method = published({
  id: 'sectors',
  name: 'Sectors',
  paper: 'Fan, Wang and Chen',
  takes: 'Up to 2,000 orders, any depots and vehicles of one capacity, without time windows. Deliveries come first.',
  shape: 'deliveries-first',
  checks: [oneKindPerVisit, atMost(2000)],
  steps: (instance, pace, { reductions = true }) => sectorTours(instance, pace, reductions),
});

/** Section 3.3. */
export function sweep(instance: Instance, points: Points, depot: number, stops: number[]): Tour[] {
  const angle = (stop: number): number => bearing(points, depot, stop);
  const around = sortedBy(stops, angle);
  const gapBefore = (at: number): number =>
    angle(around[at]) - angle(around.at(at - 1) as number) + (at ? 0 : 2 * Math.PI);
  const swept = rotated(around, leastBy(range(around.length), (at) => -gapBefore(at)) ?? 0);
  return withinHours((mostStops) =>
    fillInTurn(instance, swept, mostStops).map((sector) => {
      const [linehauls, backhauls] = byKind(
        instance,
        sortedBy(sector, (stop) => instance.apart(depot, stop)),
      );
      return instance.tour(depot, [...linehauls, ...backhauls.reverse()]);
    }),
  );
}

/** Given an allocation, the moves are reduced as in section 4.1. */
export function mobilityBetweenDepots(instance: Instance, allocation: Allocation | null): Mobility {
  return (stop, from, to) => {
    if (from.depot === to.depot) return false;
    if (!allocation || instance.apart(to.depot, stop) < TOO_FAR * instance.apart(from.depot, stop)) return true;
    const depots = allocation.borderline.get(stop);
    return depots !== undefined && depots.includes(from.depot) && depots.includes(to.depot);
  };
}

/** Section 3.5. */
async function improved(draft: Draft, betweenDepots: Mobility): Promise<Tour[]> {
  const { instance } = draft;
  const withinDepot: Mobility = (_, from, to) => from.depot === to.depot;
  for (let before = Infinity; totalLength(draft.tours) < before - instance.noise;) {
    before = totalLength(draft.tours);
    await twoOpt(draft);
    for (const mobile of [withinDepot, betweenDepots]) {
      await shift(draft, mobile);
      await exchange(draft, mobile);
    }
    draft.tours = draft.tours.filter(({ stops }) => stops.length > 0);
  }
  return draft.tours;
}
