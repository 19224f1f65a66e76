import { orderVisit, type Plan, type Route, type Visit, type VisitPart } from '../model/plan.ts';
import type { Problem, ProblemVehicle } from '../model/problem.ts';
import type { Metres, Money, Seconds } from '../model/units.ts';
import type { RouteEvaluation } from './evaluation.ts';
import { evaluateRoute } from './route.ts';

/** One way to add a visit to a vehicle's route, which may break a rule. */
export interface Opening {
  /** The route with the visit in it, and a reload beside it if one was added. */
  route: Route;
  /** Where the visit is in `route.visits`. */
  index: number;
  evaluation: RouteEvaluation;
  addedCost: Money;
  addedDistance: Metres;
  addedDuration: Seconds;
}

export function routeOf(plan: Plan, vehicleId: string): Route {
  return plan.routes.find((route) => route.vehicleId === vehicleId) ?? { vehicleId, visits: [] };
}

export function fits(opening: Opening): boolean {
  return opening.evaluation.violations.length === 0;
}

/** Every way to add the visit to the route, after the part already driven. A locked route has none. */
export function openingsOn(problem: Problem, vehicle: ProblemVehicle, route: Route, visit: Visit): Opening[] {
  if (route.locked) return [];
  const before = evaluateRoute(problem, route) ?? { cost: 0, distance: 0, duration: 0 };
  const trips = route.visits.filter(({ kind }) => kind === 'reload').length + 1;
  const reload: Visit = { kind: 'reload' };
  const additions = [[visit]];
  if (trips < (vehicle.reloads?.mostTrips ?? 1)) additions.push([visit, reload], [reload, visit]);

  const openings: Opening[] = [];
  for (let at = route.driven?.visits ?? 0; at <= route.visits.length; at++) {
    for (const added of additions) {
      const changed = { ...route, visits: route.visits.toSpliced(at, 0, ...added) };
      const evaluation = evaluateRoute(problem, changed);
      if (!evaluation) continue;
      openings.push({
        route: changed,
        index: at + added.indexOf(visit),
        evaluation,
        addedCost: evaluation.cost - before.cost,
        addedDistance: evaluation.distance - before.distance,
        addedDuration: evaluation.duration - before.duration,
      });
    }
  }
  return openings;
}

/** The places where a visit that is not in the plan fits, cheapest first. */
export function bestOpenings(problem: Problem, plan: Plan, orderId: string, part: VisitPart = 'whole'): Opening[] {
  return problem.vehicles
    .flatMap((vehicle) => openingsOn(problem, vehicle, routeOf(plan, vehicle.id), orderVisit(orderId, part)))
    .filter(fits)
    .sort((a, b) => a.addedCost - b.addedCost);
}
