import { dirname } from 'node:path';
import type { Database } from 'better-sqlite3';
import { inspect } from '../store/database.ts';
import { readMigrations } from '../store/migrate.ts';
import { copyDatabase, refuseIfNewer } from './copy.ts';
import { explainStorageError, isDamage } from './errors.ts';

const APPLICATION_ID = 0x4c444c4e;

/** Reads the whole database, and copies it only if it is sound. Returns whether it is. */
export function run({ from, to }: { from: string; to?: string }): boolean {
  try {
    return inspect(from, (database) => {
      if (database.pragma('application_id', { simple: true }) !== APPLICATION_ID) return false;
      refuseIfNewer(database, readMigrations().length);
      if (database.pragma('integrity_check(1)', { simple: true }) !== 'ok' || hasGarbledRecord(database)) return false;
      if (to) copyDatabase(database, to);
      return true;
    });
  } catch (error) {
    if (isDamage(error)) return false;
    throw explainStorageError(error, dirname(to ?? from));
  }
}

/** SQLite checks its own structure, not what the rows hold. */
function hasGarbledRecord(database: Database): boolean {
  const tables = database.prepare<[], string>(
    `SELECT format('"%w"', t.name) FROM sqlite_schema t, pragma_table_info(t.name) c WHERE c.name = 'data' AND c.type = 'TEXT'`,
  );
  const garbled = (table: string): unknown =>
    database.prepare(`SELECT 1 FROM ${table} WHERE NOT json_valid(data)`).get();
  return tables.pluck().all().some(garbled);
}
