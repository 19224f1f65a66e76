import type { OrderVisit, Plan, Route, VisitPart } from '../model/plan.ts';
import type { Problem, ProblemOrder } from '../model/problem.ts';
import { hasGoods } from '../model/units.ts';

/** What the search places or leaves out as one: an order, or half of one whose other half is locked. */
export interface Job {
  order: ProblemOrder;
  part: VisitPart;
  /** The vehicle that must serve it. */
  heldBy: string | null;
  /** Its delivery and its pickup may be two visits. */
  divisible: boolean;
  /** It is half of an order, where the rules allow no second visit. */
  forbidden: boolean;
}

/** Whether planning must leave this visit on its vehicle. */
export function isHeld({ locked, driven }: Route, visit: OrderVisit, index: number): boolean {
  if (locked || visit.pinned || index < (driven?.visits ?? 0)) return true;
  return visit.part !== 'pickup' && (driven?.onBoard.includes(visit.orderId) ?? false);
}

export function jobsOf({ orders, vehicles, rules }: Problem, start: Plan): Job[] {
  const working = new Set(vehicles.map(({ id }) => id));
  const holders = new Map<string, Map<VisitPart, string>>();
  const hold = (orderId: string, part: VisitPart, vehicleId: string): void => {
    holders.set(orderId, (holders.get(orderId) ?? new Map()).set(part, vehicleId));
  };
  const carriers = new Map<string, string>();
  for (const route of start.routes) {
    for (const orderId of route.driven?.onBoard ?? []) carriers.set(orderId, route.vehicleId);
    if (!working.has(route.vehicleId)) continue;
    route.visits.forEach((visit, index) => {
      if (visit.kind === 'order' && isHeld(route, visit, index)) hold(visit.orderId, visit.part, route.vehicleId);
    });
  }

  return orders.flatMap((order): Job[] => {
    const both = hasGoods(order.delivery) && hasGoods(order.pickup);
    const held = holders.get(order.id);
    const jobFor = (part: VisitPart): Job => {
      const carrier = part !== 'pickup' && hasGoods(order.delivery) ? carriers.get(order.id) : undefined;
      const heldBy = held?.get(part) ?? carrier ?? null;
      const divisible = both && part === 'whole' && rules.secondVisits && heldBy === null;
      return { order, part, heldBy, divisible, forbidden: both && part !== 'whole' && !rules.secondVisits };
    };
    if (!held || held.has('whole')) return [jobFor('whole')];
    return (['delivery', 'pickup'] as const).filter((part) => held.has(part) || hasGoods(order[part])).map(jobFor);
  });
}
