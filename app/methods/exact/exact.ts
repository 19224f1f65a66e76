/**
 * Branch and cut on the model of Goetschalckx and Jacobs-Blecha (1989), section 2.1.
 * 1. Take a first plan from the default search.
 * 2. Look for any plan that ranks above it whatever it costs: one that serves more, or has a better number of routes.
 * 3. Once there is none, look for the cheapest among those that rank with it.
 * The plan is proven only if both searches ran out of branches. Unlike the paper's, the model has arcs for each kind of
 * vehicle and not each vehicle, takes every rule, and lets the judge price each whole-number solution.
 */
import { branchAndCut } from '../../bounds/branch-and-cut.ts';
import { Clock } from '../../bounds/clock.ts';
import { percentAbove } from '../../bounds/coverage.ts';
import { firstPlan } from '../../bounds/first-plan.ts';
import { lowerBound } from '../../bounds/lower-bound.ts';
import type { Scope } from '../../bounds/programme/model.ts';
import { isBetter } from '../../evaluate/compare.ts';
import { evaluate, lostWorth } from '../../evaluate/evaluate.ts';
import type { Plan } from '../../model/plan.ts';
import type { Problem } from '../../model/problem.ts';
import type { Money } from '../../model/units.ts';
import type { Method, SolveControl, SolveResult } from '../method.ts';

const USUAL_SECONDS = 30;

export const EXACT: Method = {
  id: 'exact',
  name: 'Exact',
  paper: 'After Goetschalckx and Jacobs-Blecha 1989',
  takes: 'Every rule but even hours, and no locks. Proves small problems; for larger ones it gives a plan and a bound.',
  parallel: false,
  refusal({ rules }, { start, mode }) {
    if (rules.goal === 'even-hours') return 'The exact method cannot weigh even hours. Choose another goal.';
    if (mode === 'fit') return 'The exact method plans the whole day, and cannot just fit in new orders.';
    const locked = start?.routes.some(
      (route) => route.locked || route.driven || route.visits.some((visit) => visit.kind === 'order' && visit.pinned),
    );
    return locked ? 'The exact method cannot keep locked stops or routes under way. Unlock them first.' : null;
  },
  async solve(problem, options, control) {
    const clock = Clock.of(control, options, USUAL_SECONDS);
    return proveFrom(problem, await firstPlan(problem, options, control, clock.share(0.25)), clock, control);
  },
};

/** Steps 2 and 3, from any valid plan. */
export async function proveFrom(
  problem: Problem,
  first: Plan,
  clock: Clock,
  control: Pick<SolveControl, 'report'>,
): Promise<SolveResult> {
  control.report(clock.done, first);
  const { plan, unbeaten } = await highestRanking(problem, first, clock.share(0.5));
  const onBound = (): void => control.report(clock.done);
  const evaluation = evaluate(problem, plan);
  const { cost, unplanned } = evaluation;
  const scope = scopesOf(problem, plan).level;
  if (!unbeaten || (unplanned.length === 0 && scope.mostRoutes === problem.vehicles.length)) {
    const bound = await lowerBound(problem, plan, clock, onBound);
    // The bound weighs cost alone, so its cheapest plan may take more vehicles where the goal is the fewest.
    const best = isBetter(problem, evaluation, evaluate(problem, bound.best.plan)) ? { plan, cost } : bound.best;
    return resultOf(best.plan, best.cost, bound.cost, unbeaten && bound.reached, false);
  }
  const { best, bound, proven } = await branchAndCut(problem, { scope, known: { plan, cost }, onBound }, clock);
  return resultOf(best?.plan ?? plan, best?.cost ?? cost, bound, proven, scope.mostRoutes < problem.vehicles.length);
}

async function highestRanking(problem: Problem, plan: Plan, clock: Clock): Promise<{ plan: Plan; unbeaten: boolean }> {
  for (const scope of scopesOf(problem, plan).above) {
    const { best, proven } = await branchAndCut(problem, { scope, known: null }, clock);
    if (best) return highestRanking(problem, best.plan, clock);
    if (!proven) return { plan, unbeaten: false };
  }
  return { plan, unbeaten: true };
}

/** The plans that rank above this one before cost counts, and those that rank no lower. Worths are whole numbers. */
function scopesOf(problem: Problem, plan: Plan): { above: Scope[]; level: Scope } {
  const { rules, vehicles } = problem;
  const evaluation = evaluate(problem, plan);
  const routes = evaluation.routes.length;
  const any = { mostLost: lostWorth(problem, evaluation), leastRoutes: 0, mostRoutes: vehicles.length };
  const withRoutes = (better: number): Scope =>
    rules.useAllVehicles ? { ...any, leastRoutes: routes + better } : { ...any, mostRoutes: routes - better };
  const routesCount = rules.useAllVehicles || rules.goal === 'vehicles';
  const above = [{ ...any, mostLost: any.mostLost - 1 }, ...(routesCount ? [withRoutes(1)] : [])];
  return {
    above: above.filter(
      ({ mostLost, leastRoutes, mostRoutes }) => mostLost >= 0 && Math.max(1, leastRoutes) <= mostRoutes,
    ),
    level: routesCount ? withRoutes(0) : any,
  };
}

function resultOf(plan: Plan, cost: Money, bound: Money, proven: boolean, fewVehicles: boolean): SolveResult {
  if (proven) return { plan, bound, proven, notes: ['Proven best: no better plan exists.'] };
  const percent = percentAbove(cost, bound);
  const floor = (Math.floor(bound * 100) / 100).toFixed(2);
  const gap = percent ? `, so this one is at most ${percent}% above the best possible` : '';
  const rivals = `No plan for these orders${fewVehicles ? ' on as few vehicles' : ''}`;
  return {
    plan,
    bound,
    proven,
    notes: [`Stopped without a proof. ${rivals} costs less than ${floor}${gap}.`],
  };
}
