import { erase } from './actions.ts';
import { ROW_HEAD, type Sheet } from './sheet.svelte.ts';
import type { Named } from './table.ts';

export interface KeyContext {
  /** Rows in sight. */
  page: number;
  /** Opens the cursor's cell, with `typed` in place of its text. */
  edit(typed?: string): void;
  /** Opens the row's editor. */
  open(): void;
}

/** Does what a spreadsheet does for the key. Returns whether it was one of ours. */
export function press<Row extends Named>(sheet: Sheet<Row>, event: KeyboardEvent, context: KeyContext): boolean {
  const { key, shiftKey, altKey } = event;
  const { line, column, row, rows, columns } = sheet;
  // AltGr, which types letters on many keyboards, arrives as Ctrl with Alt.
  const command = (event.ctrlKey || event.metaKey) && !altKey;
  const lines: Record<string, number> = {
    ArrowUp: command ? 0 : line - 1,
    ArrowDown: command ? rows.length - 1 : line + 1,
    PageUp: line - context.page,
    PageDown: line + context.page,
    ...(command && { Home: 0, End: rows.length - 1 }),
  };
  const across: Record<string, number> = {
    ArrowLeft: column - 1,
    ArrowRight: column + 1,
    Home: 0,
    End: columns.length,
  };

  if (altKey && key === 'ArrowDown' && column !== ROW_HEAD) sheet.sortBy(columns[column]);
  else if (key in lines && column === ROW_HEAD && !shiftKey) sheet.point(lines[key]);
  else if (key in lines) sheet.goTo(lines[key], column, shiftKey);
  else if (key in across && !altKey) sheet.point(line, across[key]);
  else if (command && key.toLowerCase() === 'a') sheet.chooseAll();
  else if (key === 'Escape' && sheet.chosen.length > 0) sheet.choice.ids = [];
  else if (key === 'Delete' || key === 'Backspace') erase(sheet);
  else if (key === 'Enter' && (shiftKey || column === ROW_HEAD)) context.open();
  else if (key === 'Enter' || key === 'F2') context.edit();
  else if (key === ' ' && row) sheet.toggle(row);
  else if (key.length === 1 && !command) context.edit(key);
  else return false;
  return true;
}
