import type { Update } from './records.ts';

export const BACKUP_REASONS = ['daily', 'by-hand', 'before-update', 'before-restore'] as const;

export interface Backup {
  id: string;
  /** ISO 8601. */
  madeAt: string;
  reason: (typeof BACKUP_REASONS)[number];
  bytes: number;
}

/** The database was damaged or had gone, and Loadline has started afresh. */
export interface Recovery {
  /** The folder that now holds the damaged file; `null` if there was no file. */
  setAsideIn: string | null;
  /** The newest that passes its check. */
  backup: Backup | null;
}

export interface BackupCalls {
  /** Newest first. */
  'backups.list'(input: null): { dataFolder: string; backups: Backup[] };
  /** Makes a backup, and offers to save a copy elsewhere. Answers with the copy's name, if one was saved. */
  'backups.make'(input: null): string | null;
  /** Backs up the present data, then replaces it. With no id the user picks a file; `null` if she cancels. */
  'backups.restore'(input: { id: string | null }): Update | null;
  'recovery.open'(input: null): Recovery | null;
  'recovery.dismiss'(input: null): null;
}

export interface BackupEvents {
  /** Damage came to light while the app was open. */
  'recovery.needed': null;
}
