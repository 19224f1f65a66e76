import type { TimeWindow } from '../../../model/order.ts';
import { HOUR } from '../../../model/units.ts';
import { writeClock } from '../../values/times.ts';
import { endsNextDay, readWindows } from '../../values/windows.ts';
import { quote } from '../findings.ts';
import type { Row } from '../row.ts';

type Ends = ['from', 'until'] | ['from2', 'until2'] | ['breakFrom', 'breakUntil'];

/** The window that two columns give, if any. The first may hold a whole window. */
export function windowIn(row: Row, ...[opens, closes]: Ends): TimeWindow[] {
  const first = row.cell(opens);
  const whole = typeof first === 'string' && /[-–] ?\d/.test(first) && row.cell(closes) === '' && readWindows(first);
  if (whole) return whole;
  const [from, written] = [row.get(opens) ?? null, row.get(closes) ?? null];
  // Accounting systems fill both ends with 00:00 for "any time".
  if (written === 0 && !from) return [];
  const isNextDay =
    written === 0 || (from !== null && written !== null && endsNextDay(from, written, String(row.cell(closes))));
  const until = written !== null && isNextDay ? written + 24 * HOUR : written;
  if (from === null || until === null) return from === until ? [] : [{ from, until }];
  if (from > until) {
    const remedy = `Exchange the two times, or write ${writeClock(until + 24 * HOUR)} for the next day.`;
    row.error(closes, `${writeClock(until)} is before the start, ${writeClock(from)}. ${remedy}`);
  }
  return [{ from, until }];
}

/** "1-3" is read as it stands, but whoever means the night usually writes 03:00. */
function warnOfNight(row: Row, field: 'until' | 'windows'): void {
  const cell = row.cell(field);
  const hour = /^(?:[1-4](?::\d\d)? ?- ?)?([1-5])(?::\d\d)?$/.exec(String(cell))?.[1];
  if (hour && !row.failed)
    row.warn(field, `${quote(cell)} is at night. For the afternoon, write ${Number(hour) + 12}:00.`);
}

/** All the windows of a row; `undefined` if the list has no column for any. */
export function windowsOf(row: Row): TimeWindow[] | undefined {
  if (!row.list.has('from', 'until', 'from2', 'until2', 'windows', 'windows2')) return undefined;
  const windows = windowIn(row, 'from', 'until');
  if (row.list.has('from2', 'until2')) windows.push(...windowIn(row, 'from2', 'until2'));
  windows.push(...(row.get('windows') ?? []), ...(row.get('windows2') ?? []));
  warnOfNight(row, 'until');
  warnOfNight(row, 'windows');
  return windows;
}
