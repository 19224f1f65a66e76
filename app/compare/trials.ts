import type { Problem } from '../model/problem.ts';
import { hasGoods } from '../model/units.ts';

/** One run of a solver on the day, or on a variant of it. */
export type Trial =
  | { kind: 'method'; id: string }
  /** For the lowest cost, whatever the day's goal. */
  | { kind: 'lowest-cost' }
  /** With this free space on every vehicle. */
  | { kind: 'free-space'; percent: number }
  /** With only these goods, on the whole fleet. */
  | { kind: 'goods'; goods: 'both' | 'delivery' | 'pickup' };

/** Strictest first: each plan is then a valid start for the next, so less free space never comes out dearer by chance. */
export const FREE_SPACE_TRIALS = [100, 80, 60, 40, 20, 0].map((percent) => ({ kind: 'free-space' as const, percent }));

export const GOODS_TRIALS = (['both', 'delivery', 'pickup'] as const).map((goods) => ({
  kind: 'goods' as const,
  goods,
}));

export function trialKey(trial: Trial): string {
  if (trial.kind === 'lowest-cost') return trial.kind;
  return `${trial.kind} ${trial.kind === 'method' ? trial.id : trial.kind === 'goods' ? trial.goods : trial.percent}`;
}

export function problemOfTrial(problem: Problem, trial: Trial): Problem {
  if (trial.kind === 'lowest-cost') return { ...problem, rules: { ...problem.rules, goal: 'cost' } };
  if (trial.kind === 'free-space') {
    return { ...problem, vehicles: problem.vehicles.map((vehicle) => ({ ...vehicle, freeSpace: trial.percent })) };
  }
  if (trial.kind === 'method' || trial.goods === 'both') return problem;
  const nothing = problem.units.map(() => 0);
  // A stop without goods goes on the delivery run.
  const orders =
    trial.goods === 'pickup'
      ? problem.orders.filter(({ pickup }) => hasGoods(pickup)).map((order) => ({ ...order, delivery: nothing }))
      : problem.orders
          .filter(({ delivery, pickup }) => hasGoods(delivery) || !hasGoods(pickup))
          .map((order) => ({ ...order, pickup: nothing }));
  return { ...problem, orders, rules: { ...problem.rules, pickupOnlyRoutes: true } };
}
