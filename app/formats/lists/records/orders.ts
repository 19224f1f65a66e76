import { unitsOf } from '../../../model/day.ts';
import type { Customer, Order } from '../../../model/order.ts';
import type { IsoDate } from '../../../model/units.ts';
import { readDate } from '../../values/dates.ts';
import { quote } from '../findings.ts';
import type { List, Row } from '../row.ts';
import { Ids, writtenIds } from './ids.ts';
import { knownPlaces, type Entry, type Known } from './known.ts';
import { Loads } from './loads.ts';
import { hasPlaceColumns, likenessOf, NO_PLACE_COLUMNS, Sites, type SiteCells } from './sites.ts';

export type OrderEntry = Entry<Order> & { date: IsoDate };

/** Finds the stored customer that a row means: by its customer id, its own id, or, with no place given, its name. */
function customerFinder(list: List, customers: Customer[]): (row: Row, cells: SiteCells) => Customer | undefined {
  const byId = new Map(customers.map((customer) => [customer.id, customer]));
  const hasPlaces = hasPlaceColumns(list);
  const byName = Map.groupBy(hasPlaces ? [] : customers, ({ name }) => name.toLowerCase());
  return (row, { name = '' }) => {
    if (list.has('customerId')) return byId.get(row.get('customerId') ?? '');
    const sameId = byId.get(row.get('id') ?? '');
    // Order 17 need not be for customer 17.
    if (sameId && (name ? name.toLowerCase() === sameId.name.toLowerCase() : !hasPlaces)) return sameId;
    const sameName = name ? byName.get(name.toLowerCase()) : undefined;
    return sameName?.length === 1 ? sameName[0] : byId.get(hasPlaces ? '' : name);
  };
}

/** The day of a time such as `2026-12-22 08:00`. It counts only in a list that runs over several days. */
function dateInTimes(row: Row): IsoDate | null {
  const time = row.cell('from') || row.cell('until');
  return typeof time === 'string' && /^20\d\d-\d\d-\d\d[T ]/.test(time) ? readDate(time) : null;
}

export async function readOrders(list: List, known: Known): Promise<OrderEntry[]> {
  const today = await known.ordersOn(known.date);
  const sites = new Sites(list, known.depots, knownPlaces(known, today));
  const loads = new Loads(list, unitsOf({ vehicles: known.vehicles, orders: known.vehicles.length > 0 ? today : [] }));
  const customerOf = customerFinder(list, known.customers);
  const [hasPlaces, hasLoads] = [hasPlaceColumns(list), list.has('delivery', 'pickup', 'quantity')];
  const written = writtenIds(list);
  const timesHaveDates = !list.has('date') && new Set([...list.rows().map(dateInTimes), null]).size > 2;
  const days = new Map<IsoDate, Ids<Order>>();
  if (!hasPlaces && (!list.has('id', 'customerId', 'name') || known.customers.length + today.length === 0)) {
    list.findings.error(null, null, NO_PLACE_COLUMNS);
    return [];
  }

  const entries: OrderEntry[] = [];
  for (const row of list.rows()) {
    const date = row.get('date') ?? (timesHaveDates ? dateInTimes(row) : null) ?? known.date;
    const ids =
      days.get(date) ?? new Ids(date === known.date ? today : await known.ordersOn(date), written, likenessOf);
    days.set(date, ids);
    const cells = sites.cellsOf(row);
    const customer = customerOf(row, cells);
    const [own, named] = [row.get('id'), row.get('customerId')];
    const borrowed = named ?? customer?.id;
    const id = own
      ? ids.claim(row, own, 'id')
      : borrowed
        ? ids.claim(row, borrowed, null)
        : ids.invent(row, likenessOf(cells));
    const found = ids.find(id);
    // An order that has gone to another customer keeps nothing of the first.
    const stored = borrowed && found?.customerId && found.customerId !== borrowed ? undefined : found;
    if (!hasPlaces && !customer && !stored) {
      const field = named ? 'customerId' : list.has('id') && !cells.name ? 'id' : 'name';
      row.error(
        field,
        `There is no stored customer ${quote(row.cell(field))}, and the row has no address. Import the customers first, or correct it.`,
      );
    }
    const isBare = customer !== undefined && !cells.position && !cells.address && !cells.city;
    const site = sites.merge(row, cells, stored ?? customer, isBare);
    const usual = hasLoads ? {} : { delivery: customer?.usualDelivery, pickup: customer?.usualPickup };
    const { delivery, pickup } = loads.read(row, stored ?? usual);
    const customerId = named === undefined ? (customer?.id ?? stored?.customerId ?? null) : named;
    if (!row.failed)
      entries.push({
        row: row.line.number,
        date,
        updates: Boolean(found),
        record: Object.assign(site, { id, customerId, delivery, pickup }),
      });
  }
  sites.finish();
  return entries;
}
