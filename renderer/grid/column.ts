import type { Notation } from '../ui/notations.ts';

/** How a column is offered. */
export interface Presentation<Row> {
  label: string;
  /** In pixels. */
  width: number;
  unit?: string;
  hint?: string;
  /** What an empty value means. */
  placeholder?: string;
  /** The table says so too, where an empty cell would mislead. */
  showsPlaceholder?: boolean;
  /** The part of the editor that holds it. */
  group: string;
  /** Stays out of the table until some row has a value. */
  optional?: boolean;
  /** Its text can change while the row does not. */
  live?: boolean;
  /** Whether the row has such a value at all: overtime pay needs overtime. */
  applies?: (row: Row) => boolean;
  /** How many of the editor's four places in a line it takes; one if left out. */
  span?: number;
  /** A search passes it over. */
  unsearched?: boolean;
  /** What is wrong with the cell, if anything. */
  warning?: (row: Row) => string | undefined;
  /** The colour of a dot before the text. */
  dot?: (row: Row) => string | undefined;
}

/** One value of a record as text. The table, the editor and "change all" are all made from these. */
export interface Column<Row> extends Presentation<Row> {
  /** The label with its unit; unique in a table. */
  title: string;
  numeric?: boolean;
  choices?: string[];
  text: (row: Row) => string;
  /** `null` sorts last. */
  sortKey: (row: Row) => string | number | null;
  /** Returns the changed copy, or throws a `Refusal`. Missing where the column is only shown. */
  write?: (row: Row, text: string) => Row;
}

interface Access<Row, Value> extends Presentation<Row> {
  notation: Notation<Value>;
  get: (row: Row) => Value;
  /** The fields to change. */
  set?: (row: Row, value: Value) => Partial<Row>;
  sortKey?: Column<Row>['sortKey'];
}

export function column<Row, Value>({ notation, get, set, ...shown }: Access<Row, Value>): Column<Row> {
  const text = (row: Row): string => notation.format(get(row));
  const unit = shown.unit ?? notation.unit;
  return {
    unit,
    text,
    title: unit ? `${shown.label} (${unit})` : shown.label,
    numeric: notation.unit !== undefined,
    choices: notation.choices,
    sortKey(row) {
      const value = get(row);
      return typeof value === 'number' ? value : text(row) || null;
    },
    // What is written may be rounded, so an untouched text must not replace the exact value.
    write: set && ((row, typed) => (typed === text(row) ? row : { ...row, ...set(row, notation.parse(typed)) })),
    ...shown,
  };
}

/** The column of one of the record's own fields. */
export function field<Row, Key extends keyof Row>(
  key: Key,
  notation: Notation<Row[Key]>,
  shown: Presentation<Row> & Pick<Access<Row, Row[Key]>, 'sortKey'>,
): Column<Row> {
  const set = (_: Row, value: Row[Key]): Partial<Row> => ({ [key]: value }) as unknown as Partial<Row>;
  return column({ ...shown, notation, get: (row) => row[key], set });
}

export function columnsInUse<Row>(columns: Column<Row>[], rows: readonly Row[]): Column<Row>[] {
  return columns.filter(({ optional, text }) => !optional || rows.some((row) => text(row) !== ''));
}
