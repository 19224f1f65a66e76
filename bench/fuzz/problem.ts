import { evaluate } from '../../app/evaluate/evaluate.ts';
import { orderVisit } from '../../app/model/plan.ts';
import type { Problem } from '../../app/model/problem.ts';

/** A problem that was read must be one that the judge can price. */
export function judgeAnyPlan(problem: Problem): true {
  const visits = problem.orders.map(({ id }) => orderVisit(id));
  const routes = problem.vehicles.slice(0, 1).map(({ id }) => ({ vehicleId: id, visits }));
  if (Number.isNaN(evaluate(problem, { routes }).cost)) throw new Error('The cost of a plan is not a number.');
  return true;
}
