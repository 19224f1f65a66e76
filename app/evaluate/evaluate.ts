import type { Plan, VisitPart } from '../model/plan.ts';
import type { Problem, ProblemOrder } from '../model/problem.ts';
import { hasGoods } from '../model/units.ts';
import type { Evaluation, RouteEvaluation, Totals, Unplanned } from './evaluation.ts';
import { lookupOf } from './lookup.ts';
import { evaluateRoute } from './route.ts';

/** The one judge of a plan: its loads, times and costs, the rules that it breaks, and the orders that it leaves out. */
export function evaluate(problem: Problem, plan: Plan, judgeRoute = evaluateRoute): Evaluation {
  const routeByVehicle = new Map(plan.routes.map((route) => [route.vehicleId, route]));
  const routes = problem.vehicles.flatMap(({ id }) => {
    const route = routeByVehicle.get(id);
    return (route && judgeRoute(problem, route)) ?? [];
  });
  const served = markServed(routes);
  markLoadedElsewhere(plan, routes);
  const unplanned = problem.orders.flatMap((order): Unplanned | [] => {
    const part = missingPart(order, served.delivery.has(order.id), served.pickup.has(order.id));
    return part ? { orderId: order.id, part } : [];
  });
  const total = (field: keyof Totals): number => routes.reduce((sum, route) => sum + route[field], 0);
  return {
    routes,
    unplanned,
    valid: routes.every((route) => route.violations.length === 0),
    distance: total('distance'),
    driving: total('driving'),
    duration: total('duration'),
    late: total('late'),
    cost: total('cost'),
  };
}

/** What the unplanned orders are worth together. Of two plans, the one that loses less is the better. */
export function lostWorth(problem: Problem, { unplanned }: Evaluation): number {
  const { orders } = lookupOf(problem);
  return unplanned.reduce((sum, { orderId }) => sum + (orders.get(orderId)?.worth ?? 0), 0);
}

function markServed(routes: RouteEvaluation[]): Record<'delivery' | 'pickup', Set<string | null>> {
  const served = { delivery: new Set<string | null>(), pickup: new Set<string | null>() };
  for (const { stops, violations } of routes) {
    stops.forEach(({ kind, id, part }, stop) => {
      if (kind !== 'order') return;
      const covered = part === 'whole' ? [served.delivery, served.pickup] : [served[part]];
      if (covered.some((ids) => ids.has(id))) violations.push({ kind: 'served-twice', stop });
      for (const ids of covered) ids.add(id);
    });
  }
  return served;
}

/** Goods that left on one vehicle cannot be delivered by another. */
function markLoadedElsewhere(plan: Plan, routes: RouteEvaluation[]): void {
  const carriers = new Map<string | null, string>();
  for (const { vehicleId, driven } of plan.routes) for (const id of driven?.onBoard ?? []) carriers.set(id, vehicleId);
  if (carriers.size === 0) return;
  for (const { vehicleId, stops, violations } of routes) {
    stops.forEach(({ id, delivered }, stop) => {
      if (!hasGoods(delivered) || (carriers.get(id) ?? vehicleId) === vehicleId) return;
      if (violations.some((known) => known.kind === 'not-on-board' && known.stop === stop)) return;
      violations.push({ kind: 'not-on-board', stop });
    });
  }
}

function missingPart(order: ProblemOrder, delivered: boolean, collected: boolean): VisitPart | null {
  if (!delivered && !collected) return 'whole';
  if (!delivered && hasGoods(order.delivery)) return 'delivery';
  if (!collected && hasGoods(order.pickup)) return 'pickup';
  return null;
}
