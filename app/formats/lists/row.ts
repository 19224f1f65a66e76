import type { Cell } from '../tables/table.ts';
import { isBlank, READERS, type ValueOf } from './cells/readers.ts';
import type { Choices } from './choices.ts';
import { FIELDS, type Field, type ListKind, type Role, type ValueType } from './fields.ts';
import { quote, type Findings, type Option } from './findings.ts';
import { columnName, type Table } from './layout.ts';
import type { Line } from './lines.ts';

export type FieldValue<Name extends Field> = ValueOf<(typeof FIELDS)[Name]['type']>;

/** The types whose cells repeat often and are slow to read. */
const WORTH_REMEMBERING: ValueType[] = ['clock', 'windows', 'date', 'direction', 'weekdays', 'placement', 'priority'];

/** The types that have no format to decide. */
const SAME_IN_ANY_COLUMN: ValueType[] = ['text', 'code', 'coordinate', 'pair'];

export interface Column<Name extends Field = Field> extends Role {
  field: Name;
  type: ValueType;
  index: number;
  /** `null` for a cell that cannot be read. */
  read(cell: Cell): FieldValue<Name> | null;
}

/** A table whose columns have their roles and formats. */
export class List {
  readonly kind: ListKind;
  readonly table: Table;
  readonly choices: Choices;
  readonly findings: Findings;
  private readonly byField = new Map<Field, Column[]>();

  constructor(kind: ListKind, table: Table, roles: (Role | null)[], choices: Choices, findings: Findings) {
    [this.kind, this.table, this.choices, this.findings] = [kind, table, choices, findings];
    roles.forEach((role, index) => {
      if (role) this.byField.set(role.field, [...this.columns(role.field), this.prepare(role, index, roles)]);
    });
  }

  columns<Name extends Field>(field: Name): Column<Name>[] {
    return (this.byField.get(field) ?? []) as Column<Name>[];
  }

  column<Name extends Field>(field: Name): Column<Name> | undefined {
    return this.byField.get(field)?.[0] as Column<Name> | undefined;
  }

  /** Whether there is a column for any of the fields. */
  has(...fields: Field[]): boolean {
    return fields.some((field) => this.byField.has(field));
  }

  *rows(): Generator<Row> {
    for (const line of this.table.entries) yield new Row(this, line);
  }

  private cellsIn(index: number): Cell[] {
    const cells: Cell[] = [];
    for (const line of this.table.entries) {
      const cell = line.cells[index] ?? '';
      if (cell !== '') cells.push(cell);
    }
    return cells;
  }

  private prepare(role: Role, index: number, roles: (Role | null)[]): Column {
    const { table, choices, findings } = this;
    const { field, unit } = role;
    const { type } = FIELDS[field];
    const cells = SAME_IN_ANY_COLUMN.includes(type) ? [] : this.cellsIn(index);
    const isClock = (other: Role | null): boolean => other !== null && FIELDS[other.field].type === 'clock';
    const alike = isClock(role)
      ? roles.flatMap((other, at) => (isClock(other) ? [...new Set(this.cellsIn(at))] : []))
      : cells;
    const [header, name] = [table.headers[index], columnName(table.headers, index)];
    const read: Column['read'] = READERS[type].prepare({ index, header, name, cells, alike, choices, findings });
    if (!WORTH_REMEMBERING.includes(type)) return { field, unit, type, index, read };
    const seen = new Map<Cell, ReturnType<typeof read>>();
    return { field, unit, type, index, read: (cell) => seen.get(cell) ?? seen.set(cell, read(cell)).get(cell) ?? null };
  }
}

/** One entry's cells, as values. A cell that cannot be read is reported, and reads as empty. */
export class Row {
  readonly list: List;
  readonly line: Line;

  constructor(list: List, line: Line) {
    this.list = list;
    this.line = line;
  }

  get failed(): boolean {
    return this.list.findings.failedRows.has(this.line.number);
  }

  cell(field: Field): Cell {
    const column = this.list.column(field);
    return (column && this.line.cells[column.index]) ?? '';
  }

  /** `undefined` if the list has no such column, `null` if the cell is empty. */
  get<Name extends Field>(field: Name): FieldValue<Name> | null | undefined {
    const column = this.list.column(field);
    return column && this.valueIn(column);
  }

  /** A column that is missing keeps what is `stored`; an empty cell sets `empty`. */
  update<Name extends Field, Stored>(field: Name, stored: Stored, empty: Stored): FieldValue<Name> | Stored {
    const value = this.get(field);
    return value === undefined ? stored : (value ?? empty);
  }

  valueIn<Name extends Field>(column: Column<Name>): FieldValue<Name> | null {
    const cell = this.line.cells[column.index] ?? '';
    const { type } = column;
    if (isBlank(cell, type)) return null;
    const value = column.read(cell);
    if (value === null) this.error(column, `${quote(cell)} is not ${READERS[type].expected}`);
    return value;
  }

  error(where: Field | Column | null, message: string, fix?: Option): void {
    this.list.findings.error(this.line.number, this.indexOf(where), message, fix);
  }

  warn(where: Field | Column | null, message: string, fix?: Option): void {
    this.list.findings.warn(this.line.number, this.indexOf(where), message, fix);
  }

  private indexOf(where: Field | Column | null): number | null {
    return (typeof where === 'string' ? this.list.column(where) : where)?.index ?? null;
  }
}
