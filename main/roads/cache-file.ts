import { mkdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';

/** A database of things that can be fetched again. If it is damaged or the disk is full, work goes on without it. */
export class CacheFile {
  private readonly path: string;
  private readonly schema: string;
  private database?: Database.Database;
  private isClosed = false;

  constructor(path: string, schema: string) {
    [this.path, this.schema] = [path, schema];
  }

  /** One transaction. After a failure the file starts afresh, or else lives in memory. */
  use<Result>(work: (database: Database.Database) => Result): Result {
    const attempt = (path: string): Result => {
      const database = (this.database ??= this.open(path));
      return database.transaction(work).immediate(database);
    };
    if (this.isClosed) return this.once(work);
    try {
      return attempt(this.path);
    } catch (error) {
      const { code } = error as { code?: string };
      if (!code) throw error;
      this.database?.close();
      this.database = undefined;
      if (/^SQLITE_(CORRUPT|NOTADB)/.test(code))
        for (const end of ['', '-wal', '-shm']) rmSync(this.path + end, { force: true });
      return attempt(':memory:');
    }
  }

  close(): void {
    this.isClosed = true;
    this.database?.close();
  }

  /** For work that was under way when the file was closed. */
  private once<Result>(work: (database: Database.Database) => Result): Result {
    const database = this.open(':memory:');
    try {
      return work(database);
    } finally {
      database.close();
    }
  }

  private open(path: string): Database.Database {
    if (path === this.path) mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    const database = new Database(path);
    try {
      return database.exec(`PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; ${this.schema}`);
    } catch (error) {
      database.close();
      throw error;
    }
  }
}
