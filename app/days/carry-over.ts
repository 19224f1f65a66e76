import type { Report } from '../evaluate/report.ts';
import { newOrder, type Order } from '../model/order.ts';
import type { Plan, Visit } from '../model/plan.ts';
import { withFreeIds } from './ids.ts';

export interface CarryOver {
  /** To add to the other day. */
  carried: Order[];
  /** What becomes of this day's orders and plan. */
  put: Order[];
  remove: string[];
  plan: Plan;
}

/**
 * Moves the goods that the plan leaves unserved to a day that holds `present`. Of an order that is served in part, the
 * served part stays, on its route.
 */
export function carryOver({ orders, unplanned, plan }: Report, present: Order[]): CarryOver {
  const missing = new Map(unplanned.map(({ orderId, part }) => [orderId, part]));
  const touched = new Set(unplanned.map(({ orderId }) => orders.get(orderId)?.partOf ?? orderId));
  const carried: Order[] = [];
  const put: Order[] = [];
  for (const plannable of orders.values()) {
    if (!touched.has(plannable.partOf ?? plannable.id)) continue;
    // The parts of a split order become orders of their own: what is left of it would be cut differently.
    const order = newOrder(plannable);
    const part = missing.get(order.id);
    if (part === undefined) put.push(order);
    else if (part === 'whole') carried.push(order);
    else {
      carried.push({ ...order, [part === 'pickup' ? 'delivery' : 'pickup']: {} });
      put.push({ ...order, [part]: {} });
    }
  }
  const kept = new Set(put.map(({ id }) => id));
  const completed = (visit: Visit): Visit =>
    visit.kind === 'order' && missing.has(visit.orderId) ? { ...visit, part: 'whole' } : visit;
  return {
    carried: withFreeIds(carried, present),
    put,
    remove: [...touched].filter((id) => !kept.has(id)),
    plan: { routes: plan.routes.map((route) => ({ ...route, visits: route.visits.map(completed) })) },
  };
}
