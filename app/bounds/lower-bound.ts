import { evaluate } from '../evaluate/evaluate.ts';
import type { Plan } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import type { Metres, Money } from '../model/units.ts';
import { anilyBound } from './anily.ts';
import { branchAndCut, type Priced } from './branch-and-cut.ts';
import type { Clock } from './clock.ts';
import { coverageOf, servedProblem, type Bound } from './coverage.ts';
import { costOfDistance } from './quick.ts';
import { spanningTreeBound } from './spanning-tree.ts';

export interface FullBound extends Bound {
  /** What each argument gave, of those that there was time for. */
  parts: { name: string; cost: Money }[];
  /** The plan given, or a cheaper one that turned up. */
  best: Priced;
}

const DISTANCE_BOUNDS: [string, (problem: Problem) => Metres][] = [
  ['Spanning tree', spanningTreeBound],
  ['Anily 1996', anilyBound],
];

/**
 * A cost that no valid plan beats which serves the same orders as `plan`, a valid one. Where all vehicles are to be
 * used, it speaks of plans with at least as many routes. `onBound` is called as the bound rises.
 */
export async function lowerBound(
  whole: Problem,
  plan: Plan,
  clock: Clock,
  onBound?: (bound: Bound) => void,
): Promise<FullBound> {
  const evaluation = evaluate(whole, plan);
  const problem = servedProblem(whole, plan, evaluation);
  const known = { plan, cost: evaluation.cost };
  const bound: Bound = { cost: 0, reached: false, coverage: coverageOf(whole, plan, evaluation) };
  const parts: FullBound['parts'] = [];
  if (problem.orders.length === 0) return { ...bound, reached: true, parts, best: known };
  const raise = (cost: Money): void => {
    if (cost <= bound.cost) return;
    bound.cost = cost;
    onBound?.({ ...bound });
  };

  const leastRoutes = problem.rules.useAllVehicles ? evaluation.routes.length : 0;
  const price = costOfDistance(problem, leastRoutes);
  for (const [name, distanceBound] of DISTANCE_BOUNDS) {
    if (parts.length > 0 && (await clock.isUp())) break;
    parts.push({ name, cost: price(distanceBound(problem)) });
  }
  raise(Math.max(...parts.map(({ cost }) => cost)));

  const scope = { mostLost: 0, leastRoutes, mostRoutes: problem.vehicles.length };
  const found = await branchAndCut(problem, { scope, known, onBound: raise }, clock);
  if (found.bound > 0) parts.push({ name: 'Branch and cut', cost: found.bound });
  return { ...bound, cost: Math.max(bound.cost, found.bound), reached: found.proven, parts, best: found.best ?? known };
}
