import type { Database, Statement } from 'better-sqlite3';
import type { IsoDate } from '../../app/model/units.ts';

const DATED_TABLES = ['orders', 'day_parts', 'saved_plans'] as const;
const ROWS_AT_A_TIME = 50;

export type DatedTable = (typeof DATED_TABLES)[number];
export type StandingTable = 'settings' | 'depots' | 'vehicles' | 'customers' | 'saved_copies';

/** A whole standing table, whose date is empty, or one date of a dated table. */
export interface List {
  table: DatedTable | StandingTable;
  date: IsoDate;
}

export interface RowKey extends List {
  id: string;
}

export interface Row {
  rank: number;
  data: string | Buffer;
}

export const standing = (table: StandingTable): List => ({ table, date: '' });

const isDated = ({ table }: List): boolean => DATED_TABLES.includes(table as DatedTable);
const within = (list: List): string => `${list.table} WHERE ${isDated(list) ? 'date = @date' : 'true'}`;

/** Every table of records has one shape, so one set of statements reads and writes them all. */
export class Rows {
  readonly database: Database;
  private readonly statements = new Map<string, Statement>();

  constructor(database: Database) {
    this.database = database;
  }

  sql<Result>(source: string): Statement<unknown[], Result> {
    if (!this.statements.has(source)) this.statements.set(source, this.database.prepare(source));
    return this.statements.get(source) as Statement<unknown[], Result>;
  }

  read(key: RowKey): Row | undefined {
    return this.sql<Row>(`SELECT rank, data FROM ${within(key)} AND id = @id`).get(key);
  }

  /** Without a row, removes the one that is there. */
  write(key: RowKey, row: Row | undefined): void {
    if (!row) return void this.sql(`DELETE FROM ${within(key)} AND id = @id`).run(key);
    const [column, value] = isDated(key) ? ['date, ', '@date, '] : ['', ''];
    this.sql(
      `INSERT INTO ${key.table} (${column}id, rank, data) VALUES (${value}@id, @rank, @data)
       ON CONFLICT DO UPDATE SET rank = excluded.rank, data = excluded.data`,
    ).run({ ...key, ...row });
  }

  /** Runs a statement on many rows at a time, as each run costs more than a row does. `source` gets their placeholders. */
  runOnAll<Item>(source: (values: string) => string, items: Item[], valuesOf: (item: Item) => unknown[]): void {
    if (items.length === 0) return;
    const one = `(${valuesOf(items[0]).map(() => '?')})`;
    const bulk = items.length - (items.length % ROWS_AT_A_TIME);
    const many = this.sql(source(Array(ROWS_AT_A_TIME).fill(one).join()));
    for (let start = 0; start < bulk; start += ROWS_AT_A_TIME) {
      const values: unknown[] = [];
      for (let index = start; index < start + ROWS_AT_A_TIME; index++) values.push(...valuesOf(items[index]));
      many.run(...values);
    }
    for (const item of items.slice(bulk)) this.sql(source(one)).run(...valuesOf(item));
  }

  /** As `read` and `write`, for many rows of one list: binding by name takes longer than the statement itself. */
  inList(list: List): { read(id: string): Row | undefined; writeAll(rows: [id: string, row: Row][]): void } {
    const [dates, column, value] = isDated(list) ? [[list.date], 'date, ', '?, '] : [[], '', ''];
    const reading = this.sql<Row>(`SELECT rank, data FROM ${list.table} WHERE (${column}id) = (${value}?)`);
    const writing = (values: string): string =>
      `INSERT INTO ${list.table} (${column}id, rank, data) VALUES ${values}
       ON CONFLICT DO UPDATE SET rank = excluded.rank, data = excluded.data`;
    return {
      read: (id) => reading.get(...dates, id),
      writeAll: (rows) => this.runOnAll(writing, rows, ([id, { rank, data }]) => [...dates, id, rank, data]),
    };
  }

  lastRank(list: List): number {
    return this.sql<{ last: number | null }>(`SELECT max(rank) AS last FROM ${within(list)}`).get(list)?.last ?? 0;
  }

  countFrom(list: List, rank: number): number {
    const counting = this.sql<{ count: number }>(`SELECT count(*) AS count FROM ${within(list)} AND rank >= @rank`);
    return counting.get({ ...list, rank })?.count ?? 0;
  }

  record<Item>(key: RowKey): Item | undefined {
    const row = this.read(key);
    return row && JSON.parse(row.data as string);
  }

  records<Item>(list: List): Item[] {
    const texts = this.sql<string>(`SELECT data FROM ${within(list)} ORDER BY rank`).pluck();
    return texts.all(list).map((text) => JSON.parse(text));
  }
}
