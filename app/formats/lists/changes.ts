import type { EditChange } from '../../api/records.ts';
import { formatCount } from '../../model/display.ts';
import { Refusal } from '../../model/refusal.ts';
import { ENTRY_NAMES } from './fields.ts';
import type { Reading } from './read-list.ts';
import { recordsOf } from './records/known.ts';

/** The one edit that stores a reading. It is refused while anything in the list is undecided or wrong. */
export function editOf(reading: Reading, leaveOutErrors: boolean): { label: string; changes: EditChange[] } {
  const { kind, questions, problems, orders, customers, vehicles, depots } = reading;
  const open = questions.find(({ chosen }) => chosen === null);
  const error = problems.find(({ severity, row }) => severity === 'error' && (row === null || !leaveOutErrors));
  if (open) throw new Refusal(`Nothing was imported. ${open.text}`);
  if (error) throw new Refusal(`Nothing was imported. ${error.row ? `Row ${error.row}: ` : ''}${error.message}`);
  if (reading[kind].length === 0) throw new Refusal('Nothing was imported: no row could be read.');
  const days = [...Map.groupBy(orders, ({ date }) => date)];
  const changes: (EditChange & { put: unknown[] })[] = [
    { kind: 'depots', put: recordsOf(depots) },
    { kind: 'vehicles', put: recordsOf(vehicles) },
    { kind: 'customers', put: recordsOf(customers) },
    ...days.map(([date, entries]) => ({ kind: 'orders' as const, date, put: recordsOf(entries) })),
  ];
  const label = `import ${formatCount(reading[kind].length, ENTRY_NAMES[kind])}`;
  return { label, changes: changes.filter(({ put }) => put.length > 0) };
}
