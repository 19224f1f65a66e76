import type { Column } from './column.ts';

export interface Sorting {
  title: string;
  descending: boolean;
}

const ALPHABET = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });

const folded = (text: string): string => text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '');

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

/** Empty cells come last in both directions. */
export function sorted<Row>(rows: Row[], column: Column<Row>, descending: boolean): Row[] {
  return rows
    .map((row) => ({ row, key: column.sortKey(row) }))
    .sort(({ key: a }, { key: b }) => {
      if (a === null || b === null) return Number(a === null) - Number(b === null);
      const order = typeof a === 'number' && typeof b === 'number' ? a - b : ALPHABET.compare(String(a), String(b));
      return descending ? -order : order;
    })
    .map(({ row }) => row);
}
