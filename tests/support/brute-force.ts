import { evaluateRoute } from '../../app/evaluate/route.ts';
import { orderVisit, type Visit } from '../../app/model/plan.ts';
import type { Problem, ProblemVehicle } from '../../app/model/problem.ts';

export interface Optimum {
  lost: number;
  routes: number;
  cost: number;
}

/**
 * Tries every sequence on every vehicle, as the judge prices it, and then every way to share the orders out.
 * A route that breaks a rule is given up, unless `detoursHelp`: on some tables a further stop makes it shorter.
 */
export function bruteForce(problem: Problem, { detoursHelp = false } = {}): Optimum {
  // An order that may take two visits has a bit for each.
  const visits: { visit: Visit; bits: number }[] = [];
  let next = 1;
  const orders = problem.orders.map(({ id, worth, delivery, pickup }) => {
    const two = problem.rules.secondVisits && delivery.some(Boolean) && pickup.some(Boolean);
    const bits = two ? 3 * next : next;
    visits.push({ visit: orderVisit(id), bits });
    if (two)
      visits.push(
        { visit: orderVisit(id, 'delivery'), bits: next },
        { visit: orderVisit(id, 'pickup'), bits: 2 * next },
      );
    next *= two ? 4 : 2;
    return { bits, worth };
  });

  const perRoute = problem.rules.useAllVehicles ? -1 : Number(problem.rules.goal === 'vehicles');
  const ranks = (a: Optimum, b: Optimum) => a.lost - b.lost || perRoute * (a.routes - b.routes) || a.cost - b.cost;
  let best = new Map<number, Optimum>([[0, { lost: 0, routes: 0, cost: 0 }]]);
  for (const vehicle of problem.vehicles) {
    const extended = new Map(best);
    for (const [bits, cost] of cheapestRoutes(problem, vehicle, visits, detoursHelp)) {
      for (const [served, before] of best) {
        if (served & bits) continue;
        const after = { lost: 0, routes: before.routes + 1, cost: before.cost + cost };
        if (!extended.has(served | bits) || ranks(after, extended.get(served | bits)!) < 0)
          extended.set(served | bits, after);
      }
    }
    best = extended;
  }
  return [...best]
    .filter(([served]) => orders.every(({ bits }) => [0, bits].includes(served & bits)))
    .map(([served, plan]) => ({
      ...plan,
      lost: orders.reduce((sum, { bits, worth }) => sum + (served & bits ? 0 : worth), 0),
    }))
    .sort(ranks)[0];
}

/** Rules that a further visit may yet satisfy. Any other fault stays, however the route goes on. */
const CURABLE = ['pickup-only', 'ends-loaded'];

function cheapestRoutes(
  problem: Problem,
  vehicle: ProblemVehicle,
  choices: { visit: Visit; bits: number }[],
  detoursHelp: boolean,
) {
  const cheapest = new Map<number, number>();
  const extend = (visits: Visit[], served: number, reloadsLeft: number) => {
    const route = evaluateRoute(problem, { vehicleId: vehicle.id, visits });
    if (!detoursHelp && route?.violations.some(({ kind }) => !CURABLE.includes(kind))) return;
    if (route?.violations.length === 0) cheapest.set(served, Math.min(route.cost, cheapest.get(served) ?? Infinity));
    for (const { visit, bits } of choices) if (!(served & bits)) extend([...visits, visit], served | bits, reloadsLeft);
    if (reloadsLeft > 0 && visits.at(-1)?.kind === 'order')
      extend([...visits, { kind: 'reload' }], served, reloadsLeft - 1);
  };
  extend([], 0, (vehicle.reloads?.mostTrips ?? 1) - 1);
  return cheapest;
}
