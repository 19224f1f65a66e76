import type { Order } from '../model/order.ts';
import type { Plan } from '../model/plan.ts';
import { amountOf, type Load } from '../model/units.ts';
import { withFreeIds } from './ids.ts';

function sameLoad(a: Load, b: Load): boolean {
  return [...Object.keys(a), ...Object.keys(b)].every((unit) => amountOf(a, unit) === amountOf(b, unit));
}

/** What to add to a day that holds `present`. An order that is there already is left out, so copying twice does no harm. */
export function copiedOrders(orders: Order[], present: Order[]): Order[] {
  const unmatched = Map.groupBy(present, ({ name, address }) => `${name}\n${address}`);
  const missing = orders.filter(({ name, address, delivery, pickup }) => {
    const namesakes = unmatched.get(`${name}\n${address}`) ?? [];
    const twin = namesakes.findIndex((other) => sameLoad(other.delivery, delivery) && sameLoad(other.pickup, pickup));
    // Each stands for one order only: a customer can have two that are alike.
    if (twin >= 0) namesakes.splice(twin, 1);
    return twin < 0;
  });
  return withFreeIds(missing, present);
}

/** The same routes and locks, on a day when nothing has been driven yet. */
export function copiedPlan({ routes }: Plan): Plan {
  return { routes: routes.map(({ vehicleId, visits, locked }) => ({ vehicleId, visits, ...(locked && { locked }) })) };
}
