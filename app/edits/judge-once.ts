import type { RouteEvaluation } from '../evaluate/evaluation.ts';
import { evaluateRoute } from '../evaluate/route.ts';
import type { Route } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';

const judged = new WeakMap<Route, { problem: Problem; evaluation: RouteEvaluation | null }>();

/** As `evaluateRoute`, but remembered. An edit keeps the routes that it does not touch, so only the others are judged. */
export function judgeOnce(problem: Problem, route: Route): RouteEvaluation | null {
  let known = judged.get(route);
  if (known?.problem !== problem) judged.set(route, (known = { problem, evaluation: evaluateRoute(problem, route) }));
  // Judging a whole plan adds the rules that are broken between routes.
  return known.evaluation && { ...known.evaluation, violations: [...known.evaluation.violations] };
}
