import { Draft, KEEP_STRONG, KEEP_WEAK } from '../shared/draft.ts';
import type { Instance } from '../shared/instance.ts';
import type { Pace } from '../shared/pace.ts';
import { bestOf, type Steps } from '../shared/published.ts';
import { totalExcess, totalLength, type Tour } from '../shared/tour.ts';
import { construct, type Construction } from './construction.ts';
import { improve, makeStrong } from './phases.ts';

/** The λ whose results the paper reports. */
const PENALTY = 0.75;

/**
 * The integrated heuristic (IH). Nagy and Salhi (2005), "Heuristic algorithms for single and multiple depot vehicle
 * routing problems with pickups and deliveries", European Journal of Operational Research 162, 126-141.
 * A route is weakly feasible if its deliveries fit and its pickups fit, and strongly if the load fits on every leg.
 * 1. Cut five giant tours into weakly feasible routes, and keep the best. Borderline customers are inserted last.
 * 2. Shorten the routes, keeping them weakly feasible.
 * 3. Make them strongly feasible with the same routines, and with NECK, SPLIT and CREATE.
 * 4. Shorten them, keeping them strongly feasible.
 * The paper leaves three things open. We shorten each giant tour by local search before cutting it, without which
 * the three random ones could never win. Each routine runs until it finds no move. In step 3 the best move adds the
 * least length for the overload that it removes. Free space lowers the capacity of mixed legs, as section 8 suggests.
 */
export const integrated: Steps = (instance, pace, { seed }) => fourPhases(instance, pace, seed, 0);

/** PEN, section 5.1: IH with a first cut that leans towards strong feasibility. Its "(3)" must mean formula (4). */
export const penalty: Steps = (instance, pace, { seed }) => fourPhases(instance, pace, seed, PENALTY);

/**
 * ALT, section 5.2: after steps 1 and 2 of IH, makes the routes strongly feasible and shortens them by turns, each time
 * allowing half the overload of the time before, until a turn changes nothing. Step 6 as printed uses δ_new before it
 * is known: we take the overload that step 5 left. We return the shortest strongly feasible plan met on the way.
 */
export const alternating: Steps = async (instance, pace, { seed }) => {
  const draft = await weaklyFeasible(instance, pace, { stops: instance.stops, seed, strictness: 0 });
  const met: Tour[][] = [];
  for (let before = Infinity; ;) {
    const overload = totalExcess(draft.tours);
    await makeStrong(draft);
    met.push([...draft.tours]);
    const length = totalLength(draft.tours);
    if ((overload === 0 && Math.abs(length - before) <= instance.noise) || (await pace.over())) break;
    before = length;
    await improve(draft, overload / 2);
    // Routes that phase 3 cannot mend would keep the loop going.
    if (totalExcess(draft.tours) > overload / 2) break;
    pace.progress(1 - 1 / (met.length + 1));
  }
  return bestOf(instance, met);
};

/** Steps 1 and 2. */
export async function weaklyFeasible(instance: Instance, pace: Pace, construction: Construction): Promise<Draft> {
  const draft = new Draft(instance, pace, await construct(instance, pace, construction), KEEP_WEAK);
  pace.progress(0.25);
  await improve(draft, KEEP_WEAK);
  pace.progress(0.5);
  return draft;
}

async function fourPhases(instance: Instance, pace: Pace, seed: number, strictness: number): Promise<Tour[]> {
  const draft = await weaklyFeasible(instance, pace, { stops: instance.stops, seed, strictness });
  await makeStrong(draft);
  await improve(draft, KEEP_STRONG);
  return draft.tours;
}
