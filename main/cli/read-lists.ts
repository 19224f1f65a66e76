import { nothingKnown, recordsOf, type Known } from '../../app/formats/lists/records/known.ts';
import type { Day } from '../../app/model/day.ts';
import { Refusal } from '../../app/model/refusal.ts';
import { dateSchema } from '../../app/model/schemas.ts';
import type { IsoDate } from '../../app/model/units.ts';
import type { OpenMap } from '../roads/open-map.ts';
import { problemLines, readListFile, type ListFile } from './list-file.ts';
import type { ListFlags } from './list-flags.ts';
import { locateRows } from './locate-rows.ts';

/** Stands for the date of orders when neither the list nor a flag gives one. */
const NO_DATE = '';

export function knownFrom({ date }: ListFlags): Known {
  if (date === undefined || dateSchema.safeParse(date).success) return nothingKnown(date ?? NO_DATE);
  throw new Refusal(`--date takes a date such as 2026-12-22, not "${date}".`);
}

/** The orders of `read` and `plan` alike. A row with no coordinates that the map does not find has `position: null`. */
export async function readOrderFile(path: string, known: Known, flags: ListFlags, map?: OpenMap): Promise<ListFile> {
  const file = await readListFile(path, 'orders', known, flags);
  if (flags.date === undefined) return locateRows(file, map);
  const orders = file.orders.filter(({ date }) => date === flags.date);
  if (orders.length === 0 && file.orders.length > 0)
    throw new Refusal(`${file.name} has no orders for ${flags.date}. Check --date.`);
  return locateRows({ ...file, orders }, map);
}

/** Refuses a file with any bad row: a plan that silently lacks an order is worse than none. */
function warningsOf(file: ListFile): string[] {
  const errors = file.problems.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new Refusal(problemLines(file, errors).join('\n'));
  return [...file.notes, ...problemLines(file, file.problems)];
}

export async function readDayLists(
  ordersPath: string,
  fleetPath: string,
  flags: ListFlags,
  map?: OpenMap,
): Promise<Pick<Day, 'orders' | 'vehicles' | 'depots'> & { date: IsoDate | null; warnings: string[] }> {
  const known = knownFrom(flags);
  const fleet = await readListFile(fleetPath, 'vehicles', known, flags, 'fleet-');
  const fleetWarnings = warningsOf(fleet);
  const [vehicles, depots] = [recordsOf(fleet.vehicles), recordsOf(fleet.depots)];
  const file = await readOrderFile(ordersPath, { ...known, vehicles, depots }, flags, map);
  const warnings = [...fleetWarnings, ...warningsOf(file)];
  const dates = [...new Set(file.orders.map(({ date }) => date))].filter((date) => date !== NO_DATE).sort();
  if (dates.length > 1)
    throw new Refusal(
      `${file.name} has orders for ${dates.length} dates, from ${dates[0]} to ${dates.at(-1)}. Choose one with --date.`,
    );
  return { orders: recordsOf(file.orders), vehicles, depots, date: dates[0] ?? null, warnings };
}
