import { evaluateRoute } from '../evaluate/route.ts';
import type { Plan, Route, Visit } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import { hasGoods, type Seconds } from '../model/units.ts';
import { changeRoute, drivenCount } from './change-route.ts';
import { carries, type Goods } from './move.ts';

export function lockRoute(plan: Plan, vehicleId: string, locked: boolean): Plan {
  return changeRoute(plan, vehicleId, ({ visits, driven }) => ({
    ...{ vehicleId, visits },
    ...(driven && { driven }),
    ...(locked && { locked }),
  }));
}

/** Locks goods to the vehicles that have them, or frees them. */
export function pin(plan: Plan, goods: readonly Goods[], pinned: boolean): Plan {
  const marked = (visit: Visit): Visit => {
    if (visit.kind !== 'order' || !goods.some((each) => carries(visit, each))) return visit;
    return { kind: 'order', orderId: visit.orderId, part: visit.part, ...(pinned && { pinned }) };
  };
  return { routes: plan.routes.map((route) => ({ ...route, visits: route.visits.map(marked) })) };
}

/** The vehicle has left, and has done this many visits. `null` takes that back. */
export function markDriven(problem: Problem, plan: Plan, vehicleId: string, visits: number | null): Plan {
  return changeRoute(plan, vehicleId, (route): Route => {
    const { driven: before, ...atDepot } = route;
    const stops = evaluateRoute(problem, route)?.stops;
    if (visits === null || !stops) return atDepot;
    const tripAfter = (done: number): number =>
      route.visits.slice(0, done).filter(({ kind }) => kind === 'reload').length;
    const deliveriesOn = (first: number, last: number): string[] =>
      stops
        .filter(({ trip, delivered }) => trip >= first && trip <= last && hasGoods(delivered))
        .map(({ id }) => id as string);
    // What was loaded stays loaded: a delivery added after the vehicle left does not come on board by driving on.
    const loadedTrips = before ? tripAfter(before.visits) + 1 : 0;
    const trip = tripAfter(visits);
    const notLoadedYet = deliveriesOn(trip + 1, Infinity);
    const kept = (before?.onBoard ?? []).filter((id) => trip + 1 >= loadedTrips || !notLoadedYet.includes(id));
    const onBoard = [...new Set([...kept, ...deliveriesOn(loadedTrips, trip)])];
    return { ...atDepot, driven: { visits, leftAt: before?.leftAt ?? stops[0].departure, onBoard } };
  });
}

/** Every vehicle that should have left by then has, and has done the visits that should have begun. Nothing is taken back. */
export function markDrivenUntil(problem: Problem, plan: Plan, time: Seconds): Plan {
  return plan.routes.reduce((so, route) => {
    const stops = evaluateRoute(problem, route)?.stops;
    if (!stops || stops[0].departure > time) return so;
    const last = stops.findLast(({ visit, start }) => visit !== null && start <= time)?.visit ?? -1;
    return markDriven(problem, so, route.vehicleId, Math.max(last + 1, drivenCount(route)));
  }, plan);
}
