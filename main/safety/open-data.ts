import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import type { Database } from 'better-sqlite3';
import { inspect, openDatabase } from '../store/database.ts';
import { Kept } from '../store/kept.ts';
import { readMigrations, versionOf } from '../store/migrate.ts';
import { Rows } from '../store/rows.ts';
import { BackupFolder, timeStamp } from './backup-folder.ts';
import { copyDatabase, refuseIfNewer } from './copy.ts';
import { isDamage } from './errors.ts';

export const DATABASE_FILE = 'loadline.db';
export const COMPANION_SUFFIXES = ['-wal', '-shm', '-journal'];
/** In `Kept`, until the user has answered the offer of a backup. */
export const RECOVERY_KEY = 'recovery';

/** Refuses data from a newer version, backs up data from an older one, and sets damaged data aside. */
export function openData(folder: string, migrations = readMigrations()): Database {
  const path = join(folder, DATABASE_FILE);
  const backups = new BackupFolder(folder);
  const prepare = (database: Database): number => {
    refuseIfNewer(database, migrations.length);
    database.prepare('SELECT count(*) FROM sqlite_schema').get();
    const version = versionOf(database);
    if (version > 0 && version < migrations.length) copyDatabase(database, backups.newPath('before-update'));
    return version;
  };
  try {
    const version = existsSync(path) ? inspect(path, prepare) : 0;
    const database = openDatabase(path, migrations);
    return version === 0 && backups.list().length > 0 ? withOffer(database, null) : database;
  } catch (error) {
    if (!isDamage(error)) throw error;
    return startAfresh(folder);
  }
}

/** Moves the closed database to a folder of its own, and opens an empty one. */
export function startAfresh(folder: string): Database {
  const aside = join(folder, 'damaged', timeStamp());
  mkdirSync(aside, { recursive: true });
  for (const name of [...COMPANION_SUFFIXES, ''].map((suffix) => DATABASE_FILE + suffix)) {
    if (existsSync(join(folder, name))) renameSync(join(folder, name), join(aside, name));
  }
  return withOffer(openDatabase(join(folder, DATABASE_FILE)), aside);
}

function withOffer(database: Database, setAsideIn: string | null): Database {
  new Kept(() => new Rows(database)).set(RECOVERY_KEY, { setAsideIn });
  return database;
}
