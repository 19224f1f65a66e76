import { folded } from '../ui/folded.ts';
import type { Column } from './column.ts';

export interface Sorting {
  title: string;
  descending: boolean;
}

const ALPHABET = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });

/** A search for rows that hold every word, whatever its case and accents. It remembers each row's text. */
export function searcher<Row extends object>(columns: Column<Row>[]): (rows: Row[], query: string) => Row[] {
  const own = columns.filter(({ numeric, live, unsearched }) => !numeric && !live && !unsearched);
  const outside = columns.filter(({ live }) => live);
  const join = (row: Row, some: Column<Row>[]): string => folded(some.map(({ text }) => `${text(row)}\n`).join(''));
  const texts = new WeakMap<Row, string>();
  const textOf = (row: Row): string => {
    const text = texts.get(row) ?? join(row, own);
    texts.set(row, text);
    return outside.length === 0 ? text : text + join(row, outside);
  };
  return (rows, query) => {
    const words = folded(query).split(/\s+/).filter(Boolean);
    return words.length === 0 ? rows : rows.filter((row) => words.every((word) => textOf(row).includes(word)));
  };
}

/** Empty cells come last in both directions, and equal ones keep the order of `rows`. */
export function sorter<Row extends { id: string }>(column: Column<Row>, descending: boolean): (rows: Row[]) => Row[] {
  const direction = descending ? -1 : 1;
  let lastRanks = new Map<string, number>();
  return (rows) => {
    const ranked = rows
      .map((row, index) => ({ row, index, key: column.sortKey(row), rank: lastRanks.get(row.id) ?? rows.length }))
      // Comparing texts is slow. After an edit the last order is nearly right, and then few comparisons are needed.
      .sort((a, b) => a.rank - b.rank)
      .sort((a, b) => compare(a.key, b.key, direction) || a.index - b.index);
    lastRanks = new Map(ranked.map(({ row }, rank) => [row.id, rank]));
    return ranked.map(({ row }) => row);
  };
}

function compare(a: string | number | null, b: string | number | null, direction: number): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  return direction * (typeof a === 'number' && typeof b === 'number' ? a - b : ALPHABET.compare(String(a), String(b)));
}
