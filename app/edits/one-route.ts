import { lookupOf } from '../evaluate/lookup.ts';
import { routeOf } from '../evaluate/openings.ts';
import { evaluateRoute } from '../evaluate/route.ts';
import type { OrderVisit, Plan, Visit } from '../model/plan.ts';
import type { Problem, ProblemOrder } from '../model/problem.ts';
import { Refusal } from '../model/refusal.ts';
import { changeRoute } from './change-route.ts';

/** One vehicle's stops as a problem of their own, so that a solver can reorder them and change nothing else. */
export interface OneRoute {
  problem: Problem;
  start: Plan;
  /** The whole plan with the solver's order of stops; `null` if the solver left one out. */
  merge(solved: Plan): Plan | null;
}

export function isolateRoute(whole: Problem, plan: Plan, vehicleId: string): OneRoute {
  const { orders, vehicles } = lookupOf(whole);
  const vehicle = vehicles.get(vehicleId);
  const route = routeOf(plan, vehicleId);
  if (!vehicle || !evaluateRoute(whole, route)) throw new Refusal('That vehicle has no stops to put in order.');

  // Each visit becomes an order named by its index, which keeps an order's two visits apart.
  const visits = new Map<string, OrderVisit>();
  const alone: ProblemOrder[] = [];
  const onBoard: string[] = [];
  const renamed = route.visits.map((visit, index): Visit => {
    if (visit.kind === 'reload') return visit;
    const [id, order] = [String(index), orders.get(visit.orderId)];
    if (!order) throw new Refusal('This route has a stop with no place. Place or unplan it first.');
    const nothing = whole.units.map(() => 0);
    const delivery = visit.part === 'pickup' ? nothing : order.delivery;
    alone.push({ ...order, id, delivery, pickup: visit.part === 'delivery' ? nothing : order.pickup });
    visits.set(id, visit);
    if (visit.part !== 'pickup' && route.driven?.onBoard.includes(order.id)) onBoard.push(id);
    return { kind: 'order', orderId: id, part: 'whole' };
  });
  const driven = route.driven && { driven: { ...route.driven, onBoard } };
  return {
    problem: {
      ...whole,
      orders: alone,
      vehicles: [vehicle],
      rules: { ...whole.rules, secondVisits: false, goal: 'cost' },
    },
    start: { routes: [{ vehicleId, visits: renamed, ...driven }] },
    merge(solved) {
      const ordered = routeOf(solved, vehicleId).visits.map((visit) =>
        visit.kind === 'order' ? (visits.get(visit.orderId) as OrderVisit) : visit,
      );
      if (ordered.filter(({ kind }) => kind === 'order').length < visits.size) return null;
      return changeRoute(plan, vehicleId, () => ({ ...route, visits: ordered }));
    },
  };
}
