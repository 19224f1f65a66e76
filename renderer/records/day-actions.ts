import { carryOver as carry } from '../../app/days/carry-over.ts';
import { copiedOrders, copiedPlan } from '../../app/days/copy.ts';
import { keepCustomers } from '../../app/days/keep-customers.ts';
import { ordersFor, regularsOn, weekdayOf } from '../../app/days/usual-orders.ts';
import { formatCount } from '../../app/model/display.ts';
import type { Customer, Order } from '../../app/model/order.ts';
import type { IsoDate } from '../../app/model/units.ts';
import { store } from '../grid/store.ts';
import { changeRows } from '../grid/table.ts';
import { customers } from '../state/customers.svelte.ts';
import { formatDay } from '../state/dates.ts';
import { day } from '../state/day.svelte.ts';
import type { Edit } from '../state/edits.svelte.ts';
import { notices } from '../state/notices.svelte.ts';
import { weekdayName } from './columns/weekdays.ts';
import { storedDay } from './stored-days.ts';
import { vehicleTable } from './vehicles.svelte.ts';

interface Addition {
  orders: Order[];
  /** Other changes of the same step. */
  also?: Edit['changes'];
  /** What to say if there are no orders. */
  none: string;
}

/** Adds orders to a date as one step, and says what came of it. */
async function addOrders(date: IsoDate, [verb, done]: string[], make: () => Promise<Addition>): Promise<boolean> {
  let what = '';
  const stored = await store(async () => {
    const { orders, also = [], none } = await make();
    if (orders.length === 0) {
      notices.info(none);
      return null;
    }
    what = `${formatCount(orders.length, 'order')} to ${formatDay(date)}`;
    return { label: `${verb} ${what}`, changes: [{ kind: 'orders', date, put: orders }, ...also] };
  });
  const visit = { label: 'Go there', run: () => void day.open(date) };
  if (stored) notices.info(`${done} ${what}.`, date === day.date ? undefined : visit);
  return stored;
}

/** Gives each customer that has no order on the day on screen its usual one. */
export function orderFrom(chosen: Customer[]): Promise<boolean> {
  return addOrders(day.date, ['add', 'Added'], async () => ({
    orders: ordersFor(chosen, day.orders),
    none: `${chosen.length === 1 ? 'This customer has' : 'These customers have'} an order on ${formatDay(day.date)} already.`,
  }));
}

export async function fillDay(): Promise<boolean> {
  const regulars = regularsOn(day.date, await customers.need());
  if (regulars.length > 0) return orderFrom(regulars);
  const weekday = weekdayName(weekdayOf(day.date));
  notices.info(`No customer has a usual order on ${weekday}s. Set usual days and quantities under Customers.`);
  return false;
}

/** Makes customers of the day's orders that have none. */
export async function keepAsCustomers(): Promise<void> {
  let outcome = 'Every order of this day has its customer already.';
  const stored = await store(async () => {
    const known = await customers.need();
    const kept = keepCustomers(day.orders, known);
    if (kept.customers.length + kept.orders.length === 0) {
      notices.info(outcome);
      return null;
    }
    const added = formatCount(kept.customers.length, 'customer');
    outcome = `Added ${added}. Give them usual days, and they can fill a day.`;
    return {
      label: `keep ${added}`,
      changes: [
        { kind: 'customers', put: kept.customers },
        { kind: 'orders', date: day.date, put: kept.orders },
      ],
    };
  });
  if (stored) notices.info(outcome);
}

export interface Copying {
  from: IsoDate;
  to: IsoDate;
  /** All of them, if left out. */
  orderIds?: string[];
  /** Only a day without orders takes the routes. */
  withRoutes?: boolean;
}

export function copyOrders({ from, to, orderIds, withRoutes }: Copying): Promise<boolean> {
  return addOrders(to, ['copy', 'Copied'], async () => {
    const [source, target] = await Promise.all([storedDay(from), storedDay(to)]);
    const wanted = orderIds && new Set(orderIds);
    const orders = source.orders.filter(({ id }) => wanted?.has(id) ?? true);
    return {
      orders: copiedOrders(orders, target.orders),
      also: withRoutes && target.orders.length === 0 ? [{ kind: 'plan', date: to, plan: copiedPlan(source.plan) }] : [],
      none: orders.length > 0 ? `${formatDay(to)} has these orders already.` : `${formatDay(from)} has no orders.`,
    };
  });
}

/** Moves what is unplanned on the day on screen to another. */
export function carryOver(to: IsoDate): Promise<boolean> {
  return addOrders(to, ['carry', 'Carried'], async () => {
    const target = await storedDay(to);
    const { date, report } = day;
    const { carried, put, remove, plan } = carry(report, target.orders);
    return {
      orders: carried,
      also: [
        { kind: 'orders', date, put, remove },
        { kind: 'plan', date, plan },
      ],
      none: 'Every order is planned.',
    };
  });
}

export function setVehicleOff(vehicleIds: string[], off: boolean): Promise<boolean> {
  const verb = off ? 'give the day off to' : 'put back to work';
  return changeRows(vehicleTable, vehicleIds, verb, (row) => (row.off === off ? row : { ...row, off }));
}
