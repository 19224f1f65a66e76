import { Refusal } from '../../app/model/refusal.ts';
import { explainFileError } from '../files.ts';

const NOT_WRITABLE = 'it is read-only, or permission is denied. Check who may use that folder';

const CAUSES: Record<string, string> = {
  FULL: 'the disk is full. Free some space and try again',
  IOERR: 'the disk is full or failing. Free some space, or check the disk, and try again',
  READONLY: NOT_WRITABLE,
  CANTOPEN: NOT_WRITABLE,
  PERM: NOT_WRITABLE,
  BUSY: 'another program is using the database. Close that program and try again',
};

/** `IOERR` for `SQLITE_IOERR_WRITE`. */
export function sqliteCode(error: unknown): string {
  return /^SQLITE_([A-Z]+)/.exec(String((error as { code?: unknown } | null)?.code))?.[1] ?? '';
}

export function isDamage(error: unknown): boolean {
  return ['CORRUPT', 'NOTADB'].includes(sqliteCode(error));
}

/** An error of the disk or the folder, as a `Refusal`. Any other error comes back as it is. */
export function explainStorageError(error: unknown, folder: string): unknown {
  const cause = CAUSES[sqliteCode(error)];
  if (!cause) return explainFileError(error, 'write', folder);
  return new Refusal(`Cannot write to ${folder}: ${cause}. What was stored before is safe.`);
}
