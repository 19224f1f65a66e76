import { problemOf } from '../model/day-problem.ts';
import type { Day } from '../model/day.ts';
import type { Depot, Vehicle } from '../model/fleet.ts';
import type { Plan } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import { plannableOrders, type PlannableOrder } from '../model/split-orders.ts';
import { evaluate } from './evaluate.ts';
import type { Evaluation, Unplanned } from './evaluation.ts';
import { lookupOf } from './lookup.ts';
import { evaluateRoute } from './route.ts';

/** A day made ready to judge plans against. Worth keeping while only the plan changes. */
export interface PreparedDay {
  day: Day;
  problem: Problem;
  orders: Map<string, PlannableOrder>;
  vehicles: Map<string, Vehicle>;
  depots: Map<string, Depot>;
}

/** A judged plan beside the records that it names: all that the screen, the sheets and the command line show. */
export interface Report extends PreparedDay, Evaluation {
  plan: Plan;
}

export function prepareDay(day: Day): PreparedDay {
  const byId = <Item extends { id: string }>(items: Item[]): Map<string, Item> =>
    new Map(items.map((item) => [item.id, item]));
  const orders = byId(plannableOrders(day));
  return { day, problem: problemOf(day), orders, vehicles: byId(day.vehicles), depots: byId(day.depots) };
}

/** Its `unplanned` also holds the orders that have no place, which the problem leaves out. */
export function reportOn(prepared: PreparedDay, plan: Plan, judgeRoute = evaluateRoute): Report {
  const evaluation = evaluate(prepared.problem, plan, judgeRoute);
  const placed = lookupOf(prepared.problem).orders;
  const unplaced = [...prepared.orders.keys()]
    .filter((orderId) => !placed.has(orderId))
    .map((orderId): Unplanned => ({ orderId, part: 'whole' }));
  return { ...prepared, ...evaluation, plan, unplanned: [...unplaced, ...evaluation.unplanned] };
}
