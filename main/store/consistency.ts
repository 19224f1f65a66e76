import { labelOf, type Site } from '../../app/model/order.ts';
import { Refusal } from '../../app/model/refusal.ts';
import { plannableOrders } from '../../app/model/split-orders.ts';
import type { IsoDate } from '../../app/model/units.ts';
import { dayPart, type Records } from './records.ts';
import type { RowKey } from './rows.ts';
import { tidyPlan, withoutOtherVehicles } from './tidy-plan.ts';
import type { Writer } from './writer.ts';

/** Finishes an edit, so that no record is left naming one that has gone. */
export function keepConsistent(records: Records, writer: Writer): void {
  const touched = writer.touched();
  const inTable = (table: RowKey['table']): typeof touched => touched.filter(({ key }) => key.table === table);
  const [depots, vehicles, parts] = [inTable('depots'), inTable('vehicles'), inTable('day_parts')];
  const removedDepots = new Map(
    depots.flatMap(({ key, before, after }) => (after ? [] : [[key.id, labelOf(JSON.parse(before?.data as string))]])),
  );
  if (depots.length + vehicles.length > 0) requireDepots(records, removedDepots);
  for (const id of removedDepots.keys()) releaseFromDepot(records, writer, id);
  if (vehicles.some(({ after }) => !after)) forgetRemovedVehicles(records, writer);

  const dates = new Set([...inTable('orders'), ...parts].map(({ key }) => key.date));
  // The parts of a split order depend on the fleet, and on rules that later dates inherit.
  const rulesChanged = parts.some(({ key }) => key.id === 'rules');
  if (rulesChanged || vehicles.length + removedDepots.size > 0) {
    for (const date of records.datesWith('plan')) if (mayHoldParts(records, date)) dates.add(date);
  }
  for (const date of dates) tidyDate(records, writer, date);
}

function requireDepots(records: Records, removed: Map<string, string>): void {
  const known = new Set(records.depots().map(({ id }) => id));
  for (const vehicle of records.vehicles()) {
    const used = [vehicle.depotId, ...(vehicle.end.kind === 'depot' ? [vehicle.end.depotId] : [])];
    const missing = used.find((id) => !known.has(id));
    if (missing === undefined) continue;
    const name = labelOf(vehicle);
    throw new Refusal(
      removed.has(missing)
        ? `${removed.get(missing)} cannot be removed, as ${name} starts or ends there. Give ${name} another depot first.`
        : `${name} uses the depot "${missing}", which does not exist. Add that depot, or choose another.`,
    );
  }
}

function releaseFromDepot(records: Records, writer: Writer, depotId: string): void {
  const tied = records.sql<RowKey>(
    `SELECT 'orders' AS "table", date, id FROM orders WHERE data ->> '$.depotId' = @depotId
     UNION ALL SELECT 'customers', '', id FROM customers WHERE data ->> '$.depotId' = @depotId`,
  );
  for (const key of tied.all({ depotId })) writer.put(key, { ...records.record<Site>(key), depotId: null });
}

function forgetRemovedVehicles(records: Records, writer: Writer): void {
  const fleet = new Set(records.vehicles().map(({ id }) => id));
  for (const date of records.datesWith('plan')) {
    writer.put(dayPart(date, 'plan'), withoutOtherVehicles(records.plan(date), fleet));
  }
  for (const date of records.datesWith('vehicles-off')) {
    const stillOff = records.vehiclesOff(date).filter((id) => fleet.has(id));
    writer.put(dayPart(date, 'vehicles-off'), stillOff);
  }
}

/** Spares reading the orders of every stored day: the id of a part ends like `(1/3)`. */
function mayHoldParts(records: Records, date: IsoDate): boolean {
  return records.rules(date).splitLargeOrders || /\/\d+\)"/.test(records.read(dayPart(date, 'plan'))?.data as string);
}

function tidyDate(records: Records, writer: Writer, date: IsoDate): void {
  const plan = records.plan(date);
  if (plan.routes.length === 0) return;
  const day = records.day(date);
  const working = withoutOtherVehicles(plan, new Set(day.vehicles.map(({ id }) => id)));
  writer.put(dayPart(date, 'plan'), tidyPlan(working, plannableOrders(day)));
}
