import { formatCount } from '../../app/model/display.ts';
import { labelOf } from '../../app/model/order.ts';
import { Refusal } from '../../app/model/refusal.ts';
import type { Edit } from '../state/edits.svelte.ts';
import { notices } from '../state/notices.svelte.ts';
import type { Column } from './column.ts';
import { store } from './store.ts';

export interface Named {
  id: string;
  name: string;
}

/** One kind of record, as the grid and the editor see it. `rows` and `columns` follow the stored data. */
export interface Table<Row extends Named> {
  /** `customer`; an s makes the plural. */
  noun: string;
  readonly rows: Row[];
  readonly columns: Column<Row>[];
  /** Names the id, where the user may choose that of a new record. */
  idLabel?: string;
  readOnly?: boolean;
  /** What the user should check about a record's place. */
  doubt?(row: Row): string | undefined;
  /** What a new record still needs before it can be stored. */
  lacks?(row: Row): string | undefined;
  /** Blank records with unused ids. May refuse. */
  create(count: number): Row[];
  /** May refuse. */
  changes(list: { put?: Row[]; remove?: string[] }): Edit['changes'] | Promise<Edit['changes']>;
}

/** `Bakery`, or `3 customers`. */
export function nameOf(rows: Named[], noun: string): string {
  return rows.length === 1 ? labelOf(rows[0]) : formatCount(rows.length, noun);
}

/** Stores what `make` returns when its turn comes, so that quick edits build on each other. */
export function putRows<Row extends Named>(table: Table<Row>, verb: string, make: () => Row[]): Promise<boolean> {
  return store(async () => {
    const put = make();
    const lack = put.map((row) => table.lacks?.(row)).find(Boolean);
    if (lack) throw new Refusal(lack);
    if (put.length === 0) return null;
    return { label: `${verb} ${nameOf(put, table.noun)}`, changes: await table.changes({ put }) };
  });
}

export function changeRows<Row extends Named>(
  table: Table<Row>,
  ids: Iterable<string>,
  verb: string,
  change: (row: Row) => Row,
): Promise<boolean> {
  const wanted = new Set(ids);
  const changed = (row: Row): Row[] => [change(row)].filter((result) => result !== row);
  return putRows(table, verb, () => table.rows.filter(({ id }) => wanted.has(id)).flatMap(changed));
}

export function writeCells<Row extends Named>(
  table: Table<Row>,
  ids: Iterable<string>,
  { label, write }: Column<Row>,
  text: string,
): Promise<boolean> {
  return changeRows(table, ids, `change "${label}" of`, (row) => write?.(row, text) ?? row);
}

export async function removeRows<Row extends Named>(table: Table<Row>, rows: Row[]): Promise<boolean> {
  const name = nameOf(rows, table.noun);
  const remove = rows.map(({ id }) => id);
  const removed = await store(async () => ({ label: `remove ${name}`, changes: await table.changes({ remove }) }));
  if (removed) notices.info(`Removed ${name}. Undo takes that back.`);
  return removed;
}
