import { closeSync, fsyncSync, openSync, renameSync, rmSync } from 'node:fs';
import type { Database } from 'better-sqlite3';
import { Refusal } from '../../app/model/refusal.ts';
import { versionOf } from '../store/migrate.ts';

export const PARTIAL = '.part';

/** A consistent copy, which appears whole or not at all. */
export function copyDatabase(database: Database, path: string): void {
  const partial = `${path}.${process.pid}${PARTIAL}`;
  try {
    database.prepare('VACUUM INTO ?').run(partial);
    const file = openSync(partial, 'r+');
    try {
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renameSync(partial, path);
  } finally {
    rmSync(partial, { force: true });
  }
}

export function refuseIfNewer(database: Database, knownVersion: number): void {
  if (versionOf(database) <= knownVersion) return;
  throw new Refusal(
    'This data is from a newer version of Loadline, and has been left untouched. Install that version.',
  );
}
