import { routeOf } from '../evaluate/openings.ts';
import type { Plan } from '../model/plan.ts';
import { Refusal } from '../model/refusal.ts';
import { changeRoute, drivenCount } from './change-route.ts';

/** Reverses what is not driven yet. */
export function reverseRoute(plan: Plan, vehicleId: string): Plan {
  return changeRoute(plan, vehicleId, (route) => {
    const done = drivenCount(route);
    return { ...route, visits: [...route.visits.slice(0, done), ...route.visits.slice(done).reverse()] };
  });
}

export function swapRoutes(plan: Plan, oneId: string, otherId: string): Plan {
  if (routeOf(plan, oneId).driven || routeOf(plan, otherId).driven) {
    throw new Refusal('A vehicle that has left cannot swap its route: the goods are on board.');
  }
  return {
    routes: plan.routes.map((route) => {
      if (route.vehicleId === oneId) return { ...route, vehicleId: otherId };
      return route.vehicleId === otherId ? { ...route, vehicleId: oneId } : route;
    }),
  };
}

/** Unplans what is not driven yet. */
export function clearRoute(plan: Plan, vehicleId: string): Plan {
  return changeRoute(plan, vehicleId, ({ visits, driven }) =>
    driven ? { vehicleId, driven, visits: visits.slice(0, driven.visits) } : { vehicleId, visits: [] },
  );
}
