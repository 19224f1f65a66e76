import type { Change } from '../../app/api/records.ts';
import type { DayPart, Records } from './records.ts';
import type { List, Row, RowKey } from './rows.ts';
import type { Touched } from './writer.ts';

/** Beyond this many rows a window is quicker to load what it shows than to hear of them all. */
const MOST_ROWS_SENT = 5000;

/** What a window must do to its copy after these writes, or `null` if it should load afresh. */
export function changesOf(records: Records, touched: Touched[]): Change[] | null {
  if (touched.length > MOST_ROWS_SENT) return null;
  const groups = Map.groupBy(touched, ({ key }) => `${key.table} ${key.date} ${key.table === 'day_parts' && key.id}`);
  const changes: Change[] = [];
  for (const group of groups.values()) {
    const { key } = group[0];
    const { table, date } = key;
    if (table === 'settings') changes.push({ kind: 'settings', settings: records.settings() });
    else if (table === 'day_parts') changes.push(partChange(records, key));
    else if (table === 'saved_plans') changes.push({ kind: 'saved-plans', date, plans: records.savedPlans(date) });
    else if (table !== 'saved_copies') {
      if (!keepsOrder(records, key, group)) return null;
      const written = group.flatMap(({ after }) => after ?? []).sort((a, b) => a.rank - b.rank);
      const put = written.map(({ data }) => JSON.parse(data as string));
      const remove = group.filter(({ after }) => !after).map((row) => row.key.id);
      changes.push(table === 'orders' ? { kind: table, date, put, remove } : { kind: table, put, remove });
    }
  }
  return changes;
}

function partChange(records: Records, { date, id }: RowKey): Change {
  const kind = id as DayPart;
  if (kind === 'plan') return { kind, date, plan: records.plan(date) };
  if (kind === 'rules') return { kind, date, rules: records.rules(date) };
  return { kind, date, vehicleIds: records.vehiclesOff(date) };
}

/** A change can only add at the end of a list, while undo brings a record back to where it was. */
function keepsOrder(records: Records, list: List, group: Touched[]): boolean {
  if (group.some(({ before, after }) => before && after && before.rank !== after.rank)) return false;
  const added = group.flatMap(({ before, after }): Row | [] => (before ? [] : (after ?? [])));
  return added.length === 0 || records.countFrom(list, Math.min(...added.map(({ rank }) => rank))) === added.length;
}
