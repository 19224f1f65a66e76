import type { SolveControl, SolveOptions } from '../methods/method.ts';
import type { Plan } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import { search } from '../search/search.ts';
import type { Clock } from './clock.ts';

const STEPS_PER_ORDER = 150;
/** `iterations` counts linear programmes, and one takes about as long as this many steps. */
const STEPS_PER_PROGRAMME = 500;

/** A short run of the default search, for a plan to beat. It ends after its steps or with the clock. */
export async function firstPlan(
  problem: Problem,
  { seed, start, mode, iterations = Infinity }: SolveOptions,
  control: SolveControl,
  clock: Clock,
): Promise<Plan> {
  // Its steps are not used up in time on a large problem, and a search that is cut off before it cools is a poor one.
  const steps = Math.min(STEPS_PER_PROGRAMME * iterations, STEPS_PER_ORDER * problem.orders.length);
  const hurried = clock.left < Infinity && problem.orders.length > 60;
  const effort = hurried ? { seconds: control.elapsed() + clock.left } : { iterations: steps };
  const watched = { elapsed: control.elapsed, stopRequested: () => clock.isUp(), report() {} };
  return (await search(problem, { seed, start, mode, ...effort }, watched)).plan;
}
