import { newOrder, newSite, type Customer, type Order } from '../model/order.ts';
import { hasGoods, type IsoDate } from '../model/units.ts';
import { withFreeIds } from './ids.ts';

/** 1 is Monday, 7 is Sunday. */
export function weekdayOf(date: IsoDate): number {
  return new Date(date).getUTCDay() || 7;
}

/** An order at the customer's site, for the usual quantities. */
export function orderFor(customer: Customer): Order {
  const { id, usualDelivery: delivery, usualPickup: pickup } = customer;
  return newOrder({ ...newSite(customer), id, customerId: id, delivery, pickup });
}

/** An order for each of the customers that has none among `present`. */
export function ordersFor(customers: Customer[], present: Order[]): Order[] {
  const served = new Set(present.map(({ customerId }) => customerId));
  return withFreeIds(customers.filter(({ id }) => !served.has(id)).map(orderFor), present);
}

/** The customers that usually have goods on the date's weekday. */
export function regularsOn(date: IsoDate, customers: Customer[]): Customer[] {
  const weekday = weekdayOf(date);
  return customers.filter(
    ({ weekdays, usualDelivery, usualPickup }) =>
      weekdays.includes(weekday) && (hasGoods(usualDelivery) || hasGoods(usualPickup)),
  );
}
