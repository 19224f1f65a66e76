import { existsSync } from 'node:fs';
import Sqlite, { type Database } from 'better-sqlite3';
import { migrate, readMigrations } from './migrate.ts';

/** Opens or creates the database, and brings it to the current version. */
export function openDatabase(path: string, migrations = readMigrations()): Database {
  const database = new Sqlite(path);
  try {
    database.pragma('journal_mode = WAL');
    // With less than FULL, a power cut can take back an edit that was confirmed. macOS needs fullfsync for the same.
    database.pragma('synchronous = FULL');
    database.pragma('fullfsync = ON');
    database.pragma('foreign_keys = ON');
    migrate(database, migrations);
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

/** Looks at a database without changing it. */
export function inspect<Result>(path: string, look: (database: Database) => Result): Result {
  // A journal is left by a crash while the file was being created, and only a writer can roll it back.
  const database = new Sqlite(path, { readonly: !existsSync(`${path}-journal`) });
  try {
    return look(database);
  } finally {
    database.close();
  }
}
