import type { EditChange, ListChange } from '../../app/api/records.ts';
import { dayPart, SETTINGS, type Records } from './records.ts';
import { standing, type List } from './rows.ts';
import { keepConsistent } from './consistency.ts';
import type { Writer } from './writer.ts';

/** Makes the changes in order, then all that follows from them. */
export function applyChanges(records: Records, writer: Writer, changes: EditChange[]): void {
  const changeList = (list: List, { put = [], remove = [] }: ListChange<{ id: string }>): void => {
    for (const id of remove) writer.remove({ ...list, id });
    for (const record of put) writer.put({ ...list, id: record.id }, record);
  };
  for (const change of changes) {
    if (change.kind === 'settings') writer.put(SETTINGS, change.settings);
    else if (change.kind === 'plan') writer.put(dayPart(change.date, 'plan'), change.plan);
    else if (change.kind === 'rules') writer.put(dayPart(change.date, 'rules'), change.rules);
    else if (change.kind === 'vehicles-off') writer.put(dayPart(change.date, 'vehicles-off'), change.vehicleIds);
    else if (change.kind === 'orders') changeList({ table: 'orders', date: change.date }, change);
    else changeList(standing(change.kind), change);
  }
  keepConsistent(records, writer);
}
