import { unitsOf } from '../../../model/day.ts';
import type { Customer } from '../../../model/order.ts';
import { quote } from '../findings.ts';
import type { List } from '../row.ts';
import { Ids, writtenIds } from './ids.ts';
import { knownPlaces, type Entry, type Known } from './known.ts';
import { Loads } from './loads.ts';
import { hasPlaceColumns, likenessOf, NO_PLACE_COLUMNS, Sites } from './sites.ts';

export function readCustomers(list: List, known: Known): Entry<Customer>[] {
  const sites = new Sites(list, known.depots, knownPlaces(known));
  const loads = new Loads(list, unitsOf({ vehicles: known.vehicles, orders: [] }));
  const ids = new Ids(known.customers, writtenIds(list), likenessOf);
  const hasPlaces = hasPlaceColumns(list);
  if (!hasPlaces && (!list.has('id') || known.customers.length === 0)) {
    list.findings.error(null, null, NO_PLACE_COLUMNS);
    return [];
  }

  const entries: Entry<Customer>[] = [];
  for (const row of list.rows()) {
    const cells = sites.cellsOf(row);
    const own = row.get('id');
    const id = own ? ids.claim(row, own, 'id') : ids.invent(row, likenessOf(cells));
    const stored = ids.find(id);
    if (!stored && !hasPlaces)
      row.error(
        'id',
        `There is no stored customer ${quote(own ?? '')}, and the row has no address. Add one, or correct the id.`,
      );
    const site = sites.merge(row, cells, stored);
    const { delivery, pickup } = loads.read(row, { delivery: stored?.usualDelivery, pickup: stored?.usualPickup });
    const weekdays = row.update('weekdays', stored?.weekdays ?? [], []);
    const record = Object.assign(site, { id, usualDelivery: delivery, usualPickup: pickup, weekdays });
    if (!row.failed) entries.push({ row: row.line.number, updates: Boolean(stored), record });
  }
  sites.finish();
  return entries;
}
