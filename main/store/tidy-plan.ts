import type { Order } from '../../app/model/order.ts';
import type { OrderVisit, Plan, Route, Visit } from '../../app/model/plan.ts';
import { hasGoods } from '../../app/model/units.ts';

export function withoutOtherVehicles({ routes }: Plan, vehicleIds: Set<string>): Plan {
  return { routes: routes.filter(({ vehicleId }) => vehicleIds.has(vehicleId)) };
}

/** Takes out the visits that have nothing left to serve. A route that loses none stays exactly as it is. */
export function tidyPlan({ routes }: Plan, orders: Order[]): Plan {
  const byId = new Map(orders.map((order) => [order.id, order]));
  return { routes: routes.flatMap((route) => tidyRoute(route, byId)) };
}

function tidyRoute(route: Route, orders: Map<string, Order>): Route | [] {
  const tidied = route.visits.map((visit) => (visit.kind === 'order' ? tidyVisit(visit, orders) : visit));
  if (tidied.includes(null)) dropIdleReloads(tidied);
  const visits = tidied.filter((visit) => visit !== null);
  if (visits.length === 0 && route.visits.length > 0) return [];
  if (!route.driven) return { ...route, visits };
  const done = tidied.slice(0, route.driven.visits).filter((visit) => visit !== null).length;
  const onBoard = route.driven.onBoard.filter((id) => orders.has(id));
  return { ...route, visits, driven: { ...route.driven, visits: done, onBoard } };
}

/** Of an order's two visits only one remains, as the whole, once the order has one kind of goods. */
function tidyVisit(visit: OrderVisit, orders: Map<string, Order>): OrderVisit | null {
  const order = orders.get(visit.orderId);
  if (!order) return null;
  if (visit.part === 'whole' || (hasGoods(order.delivery) && hasGoods(order.pickup))) return visit;
  return visit.part === (hasGoods(order.pickup) ? 'pickup' : 'delivery') ? { ...visit, part: 'whole' } : null;
}

/** A reload needs a stop on each side of it. */
function dropIdleReloads(visits: (Visit | null)[]): void {
  const lastStop = visits.findLastIndex((visit) => visit?.kind === 'order');
  let afterStop = false;
  for (const [index, visit] of visits.entries()) {
    if (visit?.kind === 'reload' && (!afterStop || index > lastStop)) visits[index] = null;
    if (visit) afterStop = visit.kind === 'order';
  }
}
