import { evaluate, lostWorth } from '../evaluate/evaluate.ts';
import type { Plan } from '../model/plan.ts';
import type { Problem, ProblemOrder } from '../model/problem.ts';
import { branchAndCut } from './branch-and-cut.ts';
import type { Clock } from './clock.ts';
import { coverageOf, type Bound } from './coverage.ts';
import { lowerBound, type FullBound } from './lower-bound.ts';

/**
 * A cost that the problem's best plan does not beat. Where `plan` leaves orders out, the best one may leave out others
 * that are dearer to serve, so the bound then covers every plan that loses no more worth.
 */
export async function problemBound(
  problem: Problem,
  plan: Plan,
  clock: Clock,
  onBound?: (bound: Bound) => void,
): Promise<FullBound> {
  if (servesAllThatFit(problem, plan)) return lowerBound(problem, plan, clock, onBound);
  const evaluation = evaluate(problem, plan);
  const scope = { mostLost: lostWorth(problem, evaluation), leastRoutes: 0, mostRoutes: problem.vehicles.length };
  const known = { plan, cost: evaluation.cost };
  // A plan that serves more would rank higher at any cost, so nothing is proven best here.
  const about = { reached: false, coverage: coverageOf(problem, plan, evaluation) };
  const quest = { scope, known, onBound: (cost: number) => onBound?.({ ...about, cost }) };
  const { bound: cost, best } = await branchAndCut(problem, quest, clock);
  return { ...about, cost, parts: [{ name: 'Branch and cut', cost }], best: best ?? known };
}

/** Whatever the plan leaves out, every plan does. */
export function servesAllThatFit(problem: Problem, plan: Plan): boolean {
  const missing = new Set(evaluate(problem, plan).unplanned.map(({ orderId }) => orderId));
  return !problem.orders.some((order) => missing.has(order.id) && fitsAVehicle(problem, order));
}

function fitsAVehicle({ vehicles }: Problem, { delivery, pickup, skills }: ProblemOrder): boolean {
  return [delivery, pickup].every((goods) =>
    vehicles.some(
      (vehicle) =>
        skills.every((skill) => vehicle.skills.includes(skill)) &&
        goods.every((amount, unit) => amount <= vehicle.capacity[unit]),
    ),
  );
}
