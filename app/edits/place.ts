import { evaluate } from '../evaluate/evaluate.ts';
import { lookupOf } from '../evaluate/lookup.ts';
import { bestOpenings, openingsOn, routeOf, type Opening } from '../evaluate/openings.ts';
import type { Plan } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import { Refusal } from '../model/refusal.ts';
import { changeRoute } from './change-route.ts';
import { unplan, visitsFor, type Goods } from './move.ts';

/** Gives the goods to a vehicle, each where it breaks the fewest rules and then costs the least. */
export function giveTo(problem: Problem, plan: Plan, goods: readonly Goods[], vehicleId: string): Plan {
  const vehicle = lookupOf(problem).vehicles.get(vehicleId);
  if (!vehicle) throw new Refusal('That vehicle does not work on this day.');
  const broken = ({ evaluation }: Opening): number => evaluation.violations.length;
  return visitsFor(plan, goods).reduce(
    (so, visit) => {
      // A lock binds planning, not the dispatcher.
      const openings = openingsOn(problem, vehicle, { ...routeOf(so, vehicleId), locked: false }, visit);
      const [best] = openings.sort((a, b) => broken(a) - broken(b) || a.addedCost - b.addedCost);
      return best ? changeRoute(so, vehicleId, (route) => ({ ...route, visits: best.route.visits })) : so;
    },
    unplan(plan, goods),
  );
}

/**
 * The cheapest place on each vehicle where the goods break no rule, cheapest first. `giveTo` takes one up.
 * What a place adds is counted against the plan as it is, so the place that the goods have now adds nothing.
 * An order that the problem lacks, as while its road times are on their way, has no places.
 */
export function bestPlaces(problem: Problem, plan: Plan, goods: Goods): Opening[] {
  if (!lookupOf(problem).orders.has(goods.orderId)) return [];
  const without = unplan(plan, [goods]);
  const best = new Map<string, Opening>();
  for (const opening of bestOpenings(problem, without, goods.orderId, goods.part)) {
    if (!best.has(opening.route.vehicleId)) best.set(opening.route.vehicleId, opening);
  }
  const [now, bare] = [evaluate(problem, plan), evaluate(problem, without)];
  return [...best.values()].map((opening) => ({
    ...opening,
    addedCost: opening.addedCost + bare.cost - now.cost,
    addedDistance: opening.addedDistance + bare.distance - now.distance,
    addedDuration: opening.addedDuration + bare.duration - now.duration,
  }));
}
