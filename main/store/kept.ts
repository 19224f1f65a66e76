import type { Rows } from './rows.ts';

/** What a feature remembers for itself, as JSON under a key of its own. Backups hold it; undo leaves it alone. */
export class Kept {
  private readonly rows: () => Rows;

  constructor(rows: () => Rows) {
    this.rows = rows;
  }

  get<Value>(key: string): Value | undefined {
    const row = this.rows().sql<{ data: string }>('SELECT data FROM kept WHERE key = ?').get(key);
    return row && JSON.parse(row.data);
  }

  set(key: string, value: unknown): void {
    this.rows().sql('INSERT OR REPLACE INTO kept VALUES (?, ?)').run(key, JSON.stringify(value));
  }

  remove(key: string): void {
    this.rows().sql('DELETE FROM kept WHERE key = ?').run(key);
  }
}
