import { lookupOf } from '../evaluate/lookup.ts';
import type { Plan, Visit } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import { changeRoute } from './change-route.ts';

/** A saved plan as the working plan of today's problem: without the orders and vehicles that have gone since. */
export function takeOver(problem: Problem, saved: Plan): Plan {
  const { orders, vehicles } = lookupOf(problem);
  const remains = (visit: Visit): boolean => visit.kind === 'reload' || orders.has(visit.orderId);
  return saved.routes
    .filter(({ vehicleId }) => vehicles.has(vehicleId))
    .reduce<Plan>(
      (plan, route) => {
        const { driven, visits } = route;
        const done = driven && { driven: { ...driven, visits: visits.slice(0, driven.visits).filter(remains).length } };
        return changeRoute(plan, route.vehicleId, () => ({ ...route, ...done, visits: visits.filter(remains) }));
      },
      { routes: [] },
    );
}
