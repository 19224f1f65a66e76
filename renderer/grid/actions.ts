import { Refusal } from '../../app/model/refusal.ts';
import { attempt } from '../ui/attempt.ts';
import { copiedText, hasHeader, pastedCells, pastedColumns, pastedRows } from './clipboard.ts';
import { ROW_HEAD, type Sheet } from './sheet.svelte.ts';
import { putRows, removeRows, writeCells, type Named } from './table.ts';

const idsOf = (rows: Named[]): string[] => rows.map(({ id }) => id);

/**
 * Writes a typed text into the cursor's column, or returns why it cannot be.
 * With no rows it adds one, or hands it to `complete` if it needs more than that text.
 */
export function enter<Row extends Named>(
  sheet: Sheet<Row>,
  rows: Row[],
  text: string,
  complete: (draft: Row) => void,
): Refusal | undefined {
  if (rows.length === 0 && text === '') return;
  const column = sheet.columns[sheet.column];
  const tried = attempt(() =>
    (rows.length > 0 ? rows : [sheet.blankRow()]).map((row) => column.write?.(row, text) ?? row),
  );
  if (tried instanceof Refusal) return tried;
  if (rows.length > 0) void writeCells(sheet.table, idsOf(rows), column, text);
  else if (sheet.table.lacks?.(tried[0])) complete(tried[0]);
  else void sheet.add(tried[0]);
}

export function erase<Row extends Named>(sheet: Sheet<Row>): void {
  const { table, targets } = sheet;
  if (targets.length === 0 || table.readOnly) return;
  if (sheet.column === ROW_HEAD) void removeRows(table, targets);
  else void writeCells(table, idsOf(targets), sheet.columns[sheet.column], '');
}

export function copy<Row extends Named>(sheet: Sheet<Row>): string {
  return copiedText(sheet.targets, sheet.column === ROW_HEAD ? sheet.columns : [sheet.columns[sheet.column]]);
}

/** Pastes from the cursor on, adding rows past the end; one line fills every chosen row. False leaves it to Import. */
export function paste<Row extends Named>(sheet: Sheet<Row>, text: string): boolean {
  const cells = pastedCells(text);
  if (sheet.table.readOnly || cells.length === 0 || hasHeader(cells)) return false;
  const { table, targets } = sheet;
  const fill = cells.length === 1 && targets.length > 1;
  const lines = fill ? targets.map(() => cells[0]) : cells;
  const ids = idsOf(fill ? targets : sheet.rows.slice(sheet.line, sheet.line + lines.length));
  const first = Math.max(0, sheet.column);
  const { columns } = sheet;
  void putRows(table, 'paste', () => {
    const stored = new Map(table.rows.map((row) => [row.id, row]));
    const present = ids.flatMap((id) => stored.get(id) ?? []);
    const kept = lines.filter((line, index) => index < present.length || line.some(Boolean));
    const added = kept.length > present.length ? table.create(kept.length - present.length) : [];
    return pastedRows(kept, [...present, ...added], pastedColumns(kept, columns, first));
  });
  return true;
}
