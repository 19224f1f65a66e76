import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { Refusal } from '../../app/model/refusal.ts';
import { sqliteCode } from './errors.ts';

export class AlreadyOpen extends Refusal {}

/** Returns the way to unlock. SQLite's lock is the operating system's, so it goes with the process however that ends. */
export function lockFolder(folder: string): () => void {
  const lock = new Sqlite(join(folder, 'lock'), { timeout: 0 });
  try {
    lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    return () => lock.close();
  } catch (error) {
    lock.close();
    if (sqliteCode(error) !== 'BUSY') throw error;
    throw new AlreadyOpen(`Loadline is already open with the data in ${folder}. Use that one, or close it first.`);
  }
}
