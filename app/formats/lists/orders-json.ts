import { unitsOf } from '../../model/day.ts';
import type { TimeWindow } from '../../model/order.ts';
import { amountOf, fromQuantity, MINUTE, type Load, type Seconds } from '../../model/units.ts';
import { formatClock } from '../../model/display.ts';
import { recordsOf } from './records/known.ts';
import type { OrderEntry } from './records/orders.ts';

const clock = (time: Seconds | null | undefined): string | null =>
  typeof time === 'number' ? formatClock(time) : null;
const ends = (window?: TimeWindow): object => ({ from: clock(window?.from), until: clock(window?.until) });

/** The orders of `read --json`. Each names every unit of the list; `from` and `until` are those of its first window. */
export function ordersJson(entries: OrderEntry[]): object[] {
  const units = unitsOf({ vehicles: [], orders: recordsOf(entries) }).sort();
  const amounts = (load: Load): object =>
    Object.fromEntries(units.map((unit) => [unit, fromQuantity(amountOf(load, unit))]));
  return entries.map(({ record: order, date }) => ({
    id: order.id,
    name: order.name || null,
    address: order.address || null,
    postcode: order.postcode || null,
    city: order.city || null,
    latitude: order.position?.latitude ?? null,
    longitude: order.position?.longitude ?? null,
    delivery: amounts(order.delivery),
    pickup: amounts(order.pickup),
    serviceMinutes: order.service === null ? null : order.service / MINUTE,
    ...ends(order.windows[0]),
    windows: order.windows.map(ends),
    setupMinutes: order.setup / MINUTE,
    skills: order.skills,
    priority: order.priority,
    depot: order.depotId,
    customerId: order.customerId,
    date: date || null,
    phone: order.phone || null,
    notes: order.notes || null,
  }));
}
