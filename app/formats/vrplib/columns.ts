import { Refusal } from '../../model/refusal.ts';
import { numberAt, refusalAt, type Row, type VrplibText } from './sections.ts';

/** Reads a file's fields and sections by name, and knows which of them nobody has read. */
export class Columns {
  private readonly file: VrplibText;
  private readonly read = new Set<string>();

  constructor(file: VrplibText) {
    this.file = file;
  }

  text(name: string): string | undefined {
    this.read.add(name);
    return this.file.fields.get(name)?.text;
  }

  count(name: string, most: number): number | undefined {
    const value = this.number(name);
    if (value === undefined || (Number.isInteger(value) && value >= 1 && value <= most)) return value;
    throw refusalAt(this.lineOf(name), `${name} must be a whole number from 1 to ${most}, not ${value}.`);
  }

  rows(name: string): Row[] | undefined {
    this.read.add(name);
    return this.file.sections.get(name)?.rows;
  }

  /** A section with a row for each of `count` nodes or vehicles: its number, then `width` values. */
  table(name: string, count: number, width: number): Row[] | undefined {
    const rows = this.rows(name);
    if (rows && rows.length !== count) {
      throw refusalAt(
        this.lineOf(name),
        `${name} has ${rows.length} rows and needs ${count}. Check that the file is whole.`,
      );
    }
    return rows?.map(({ line, values: [number, ...values] }, index) => {
      if (number !== index + 1) throw refusalAt(line, `The rows of ${name} must count from 1: expected ${index + 1}.`);
      if (values.length !== width) throw refusalAt(line, `A row of ${name} needs ${width + 1} numbers.`);
      return { line, values };
    });
  }

  /** One value for each, from `NAME_SECTION`, else the field `NAME`, else the fallback. None may be negative. */
  each(name: string, count: number, fallback: number, most = Infinity): number[] {
    const checked = (line: number, value: number): number => {
      if (value < 0) throw refusalAt(line, `${name} cannot be negative.`);
      if (value > most) throw refusalAt(line, `${name} cannot be more than ${most}.`);
      return value;
    };
    const shared = this.number(name);
    const rows = this.table(`${name}_SECTION`, count, 1);
    if (rows) return rows.map(({ line, values }) => checked(line, values[0]));
    return Array<number>(count).fill(shared === undefined ? fallback : checked(this.lineOf(name), shared));
  }

  /** A rule that was passed over would give a plan that only looks right. */
  refuseUnread(): void {
    const unread = [...this.file.fields.keys(), ...this.file.sections.keys()].filter((name) => !this.read.has(name));
    if (unread.length === 0) return;
    throw new Refusal(
      `Line ${this.lineOf(unread[0])}: Loadline cannot honour ${unread.join(', ')}. Remove it to plan without.`,
    );
  }

  lineOf(name: string): number {
    return (this.file.fields.get(name) ?? this.file.sections.get(name))?.line ?? 1;
  }

  private number(name: string): number | undefined {
    const text = this.text(name);
    return text === undefined ? undefined : numberAt(this.lineOf(name), text);
  }
}
