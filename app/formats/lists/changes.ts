import { formatCount } from '../../model/display.ts';
import { Refusal } from '../../model/refusal.ts';
import type { IsoDate } from '../../model/units.ts';
import { ENTRY_NAMES, type ListKind } from './fields.ts';
import type { Reading } from './read-list.ts';
import { recordsOf } from './records/known.ts';

/** Records to add or replace. Only orders have a date. */
export interface Put {
  kind: ListKind;
  date: IsoDate;
  records: { id: string }[];
}

/** The one edit that stores a reading. It is refused while anything in the list is undecided or wrong. */
export function editOf(reading: Reading, leaveOutErrors: boolean): { label: string; puts: Put[] } {
  const { kind, questions, problems, orders, customers, vehicles, depots } = reading;
  const open = questions.find(({ chosen }) => chosen === null);
  const error = problems.find(({ severity, row }) => severity === 'error' && (row === null || !leaveOutErrors));
  if (open) throw new Refusal(`Nothing was imported. ${open.text}`);
  if (error) throw new Refusal(`Nothing was imported. ${error.row ? `Row ${error.row}: ` : ''}${error.message}`);
  if (reading[kind].length === 0) throw new Refusal('Nothing was imported: no row could be read.');
  const days = [...Map.groupBy(orders, ({ date }) => date)];
  const puts: Put[] = [
    { kind: 'depots', date: '', records: recordsOf(depots) },
    { kind: 'vehicles', date: '', records: recordsOf(vehicles) },
    { kind: 'customers', date: '', records: recordsOf(customers) },
    ...days.map(([date, entries]) => ({ kind: 'orders' as const, date, records: recordsOf(entries) })),
  ];
  return { label: `import ${formatCount(reading[kind].length, ENTRY_NAMES[kind])}`, puts };
}
