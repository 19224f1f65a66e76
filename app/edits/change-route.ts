import { routeOf } from '../evaluate/openings.ts';
import type { Plan, Route, Visit } from '../model/plan.ts';

/** How many of the route's first visits are done, and so cannot change. */
export function drivenCount(route: Route): number {
  return route.driven?.visits ?? 0;
}

/** The plan with one vehicle's route replaced, or added. The other routes stay the same objects. */
export function changeRoute(plan: Plan, vehicleId: string, change: (route: Route) => Route): Plan {
  const before = routeOf(plan, vehicleId);
  const after = tidy(change(before));
  const routes = plan.routes.includes(before) ? plan.routes : [...plan.routes, before];
  const inUse = after.visits.length > 0 || after.driven !== undefined || after.locked === true;
  return { routes: routes.flatMap((route) => (route !== before ? route : inUse ? after : [])) };
}

/** Drops reloads that start or end no trip, and makes one visit of an order's two where they meet. */
function tidy(route: Route): Route {
  const done = drivenCount(route);
  const visits: Visit[] = route.visits.slice(0, done);
  for (const visit of route.visits.slice(done)) {
    const last = visits.at(-1);
    if (visit.kind === 'reload') {
      // A vehicle that has left may turn back for goods before its first stop.
      if (last ? last.kind === 'order' : route.driven) visits.push(visit);
    } else if (visits.length > done && last?.kind === 'order' && last.orderId === visit.orderId) {
      visits[visits.length - 1] = { ...last, ...visit, part: 'whole' };
    } else visits.push(visit);
  }
  if (visits.length > done && visits.at(-1)?.kind === 'reload') visits.pop();
  return { ...route, visits };
}
