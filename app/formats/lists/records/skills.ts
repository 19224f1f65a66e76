import { columnName } from '../layout.ts';
import type { Row } from '../row.ts';

/** Those listed in one cell, and those ticked in a column each; `undefined` if the list has no column for any. */
export function skillsOf(row: Row): string[] | undefined {
  const { list } = row;
  const listed = row.update<'skills', string[] | undefined>('skills', undefined, []);
  if (!list.has('skill')) return listed;
  const ticked = list.columns('skill').filter((column) => row.valueIn(column));
  const names = ticked.map(({ unit, index }) => unit ?? columnName(list.table.headers, index).toLowerCase());
  return [...new Set([...(listed ?? []), ...names])];
}
