import type { Problem } from '../model/problem.ts';
import { unevennessSurcharge } from '../model/rules.ts';
import { lostWorth } from './evaluate.ts';
import type { Evaluation } from './evaluation.ts';

/** Differences in cost below this share are rounding. */
const SAME_COST = 1e-10;

/** Whether `a` is strictly the better plan: by the orders that it serves, then by the plan's goal, then by cost. */
export function isBetter(problem: Problem, a: Evaluation, b: Evaluation): boolean {
  const { rules } = problem;
  const perVehicle = rules.useAllVehicles ? -1 : Number(rules.goal === 'vehicles');
  const ahead = lostWorth(problem, b) - lostWorth(problem, a) || perVehicle * (b.routes.length - a.routes.length);
  if (ahead !== 0) return ahead > 0;
  const score = ({ cost, routes }: Evaluation): number =>
    cost *
    (1 +
      unevennessSurcharge(
        rules,
        routes.map(({ duration }) => duration),
      ));
  return score(a) < score(b) * (1 - SAME_COST);
}
