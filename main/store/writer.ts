import { isDeepStrictEqual } from 'node:util';
import type { Row, RowKey, Rows } from './rows.ts';

export interface Touched {
  key: RowKey;
  before: Row | undefined;
  after: Row | undefined;
}

/** The writes of one transaction. It remembers what each row was, for undo and for telling the windows. */
export class Writer {
  private readonly rows: Rows;
  private readonly byKey = new Map<string, Touched>();

  constructor(rows: Rows) {
    this.rows = rows;
  }

  /** Replaces a record in its place, or adds it at the end. */
  put(key: RowKey, record: object): void {
    const before = this.rows.read(key);
    const data = Buffer.isBuffer(record) ? record : JSON.stringify(record);
    this.write(key, { rank: before?.rank ?? this.rows.lastRank(key) + 1, data }, before);
  }

  remove(key: RowKey): void {
    this.write(key, undefined);
  }

  write(key: RowKey, after: Row | undefined, before = this.rows.read(key)): void {
    const name = `${key.table} ${key.date} ${key.id}`;
    this.byKey.set(name, { key, before, ...this.byKey.get(name), after });
    this.rows.write(key, after);
  }

  /** The rows that now differ from what they were. */
  touched(): Touched[] {
    return [...this.byKey.values()].filter(({ before, after }) => !isDeepStrictEqual(before, after));
  }
}
