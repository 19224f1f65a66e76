import type { Evaluation } from '../evaluate/evaluation.ts';
import { lookupOf } from '../evaluate/lookup.ts';
import type { Plan } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import type { Money } from '../model/units.ts';

/** A proof holds to this share of the cost. */
export const PROOF_TOLERANCE = 1e-8;

export interface Bound {
  /** No valid plan with the same `coverage` costs less. */
  cost: Money;
  /** Some plan costs exactly that. */
  reached: boolean;
  coverage: string;
}

/** Equal for the plans of a problem that one bound speaks of. */
export function coverageOf(problem: Problem, plan: Plan, { unplanned, routes }: Evaluation): string {
  const placed = lookupOf(problem).orders;
  return JSON.stringify([
    unplanned.filter(({ orderId }) => placed.has(orderId)).map(({ orderId, part }) => [orderId, part]),
    problem.rules.useAllVehicles ? routes.length : 0,
    [...leftEarly(problem, plan)].sort(),
    // The screen estimates travel until road times arrive, and a bound on one says nothing of the other.
    problem.travel.some(({ kind }) => kind === 'estimated'),
  ]);
}

/** The problem of serving just what the plan serves. Its locks are left out, which can only lower a bound. */
export function servedProblem(problem: Problem, plan: Plan, { unplanned }: Evaluation): Problem {
  const missing = new Map(unplanned.map(({ orderId, part }) => [orderId, part]));
  const early = leftEarly(problem, plan);
  const nothing = problem.units.map(() => 0);
  return {
    ...problem,
    orders: problem.orders.flatMap((order) => {
      const part = missing.get(order.id);
      return part === 'whole' ? [] : part ? { ...order, [part]: nothing } : order;
    }),
    vehicles: problem.vehicles.map((vehicle) => ({
      ...vehicle,
      hours: { ...vehicle.hours, from: early.get(vehicle.id) ?? vehicle.hours.from },
    })),
  };
}

/** When the vehicles left that are on the road since before their hours. */
function leftEarly(problem: Problem, { routes }: Plan): Map<string, number> {
  const { vehicles } = lookupOf(problem);
  return new Map(
    routes.flatMap(({ vehicleId, driven }) =>
      driven && driven.leftAt < (vehicles.get(vehicleId)?.hours.from ?? 0) ? [[vehicleId, driven.leftAt]] : [],
    ),
  );
}

/** How far a cost is above a bound, in percent rounded up to a tenth. 0 is a proof, and `null` is no statement. */
export function percentAbove(cost: Money, bound: Money): number | null {
  if (Math.abs(cost - bound) <= 2 * PROOF_TOLERANCE * cost) return 0;
  return bound > 0 && bound < cost ? Math.ceil((cost / bound - 1) * 1000) / 10 : null;
}
