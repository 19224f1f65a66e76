import { isDeepStrictEqual } from 'node:util';
import type { List, Row, RowKey, Rows } from './rows.ts';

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

  /** As `put`, for many records of one list that are JSON already and differ in id. */
  putAll(list: List, records: [id: string, data: string][]): void {
    const [{ table, date }, rows] = [list, this.rows.inList(list)];
    let lastRank = this.rows.lastRank(list);
    const isEmpty = lastRank === 0;
    const changed: [string, Row][] = [];
    for (const [id, data] of records) {
      const before = isEmpty ? undefined : rows.read(id);
      if (before?.data === data) continue;
      const after = { rank: before?.rank ?? ++lastRank, data };
      this.note({ table, date, id }, before, after);
      changed.push([id, after]);
    }
    rows.writeAll(changed);
  }

  remove(key: RowKey): void {
    this.write(key, undefined);
  }

  write(key: RowKey, after: Row | undefined, before = this.rows.read(key)): void {
    this.note(key, before, after);
    this.rows.write(key, after);
  }

  private note(key: RowKey, before: Row | undefined, after: Row | undefined): void {
    const name = `${key.table} ${key.date} ${key.id}`;
    const earlier = this.byKey.get(name);
    if (earlier) earlier.after = after;
    else this.byKey.set(name, { key, before, after });
  }

  /** The rows that now differ from what they were. */
  touched(): Touched[] {
    return [...this.byKey.values()].filter(({ before, after }) => !isDeepStrictEqual(before, after));
  }
}
