import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Backup, Recovery } from '../../app/api/backups.ts';
import type { Update } from '../../app/api/records.ts';
import { Refusal } from '../../app/model/refusal.ts';
import type { Jobs } from '../jobs/jobs.ts';
import { openDatabase } from '../store/database.ts';
import type { Store } from '../store/store.ts';
import { takingTurns } from '../turns.ts';
import { BackupFolder } from './backup-folder.ts';
import { copyDatabase } from './copy.ts';
import { COMPANION_SUFFIXES, DATABASE_FILE, RECOVERY_KEY } from './open-data.ts';

interface Parts {
  dataFolder: string;
  store: Store;
  jobs: Jobs;
  /** The open database has failed its check. Returns what to tell the user. */
  onDamage(): Refusal;
}

export const SET_ASIDE = 'The database is damaged, and has been set aside.';

const localDate = (time: string | number): string => new Date(time).toDateString();

/** Copies and checks run in another process, and one at a time, so that a large database never holds up the screen. */
export class Backups {
  readonly folder: BackupFolder;
  private readonly parts: Parts;
  private readonly livePath: string;
  private readonly inTurn = takingTurns();

  constructor(parts: Parts) {
    this.parts = parts;
    this.folder = new BackupFolder(parts.dataFolder);
    this.livePath = join(parts.dataFolder, DATABASE_FILE);
  }

  /** Resolves to the backup's path. */
  make(reason: Backup['reason']): Promise<string> {
    return this.inTurn(async () => {
      const { database } = this.parts.store.records;
      const to = this.folder.newPath(reason);
      if (!(await this.parts.jobs.run('backup', { from: this.livePath, to }))) {
        // A read may have met the damage meanwhile. The database that is open then is a new one, and sound.
        throw database.open ? this.parts.onDamage() : new Refusal(SET_ASIDE);
      }
      this.folder.thin();
      return to;
    });
  }

  /** An empty database gets none, which would only push a useful one out. */
  async makeDaily(): Promise<void> {
    const today = localDate(Date.now());
    const done = this.folder.list().some(({ reason, madeAt }) => reason === 'daily' && localDate(madeAt) === today);
    if (!done && !this.parts.store.records.isEmpty()) await this.make('daily');
  }

  /** The backup is checked, copied and migrated beside the live file, which is replaced only as the last step. */
  restore(from: string): Promise<Update> {
    return this.inTurn(async () => {
      const staged = join(this.parts.dataFolder, 'restoring.db');
      removeCompanions(staged);
      if (!(await this.parts.jobs.run('backup', { from, to: staged }))) {
        throw new Refusal('That file is damaged, or is not a Loadline backup. Nothing was changed. Choose another.');
      }
      try {
        openDatabase(staged).close();
        return this.replaceWith(staged);
      } finally {
        rmSync(staged, { force: true });
      }
    });
  }

  async recovery(): Promise<Recovery | null> {
    const offer = this.parts.store.kept.get<Pick<Recovery, 'setAsideIn'>>(RECOVERY_KEY);
    if (!offer) return null;
    for (const backup of this.folder.list()) {
      const checking = this.parts.jobs.run('backup', { from: this.folder.pathOf(backup.id) });
      if (await checking.catch(() => false)) return { ...offer, backup };
    }
    return { ...offer, backup: null };
  }

  private replaceWith(staged: string): Update {
    const { store } = this.parts;
    const { database } = store.records;
    if (!store.records.isEmpty()) copyDatabase(database, this.folder.newPath('before-restore'));
    database.pragma('wal_checkpoint(TRUNCATE)');
    database.close();
    let update: Update;
    try {
      removeCompanions(this.livePath);
      renameSync(staged, this.livePath);
    } finally {
      update = store.switchTo(openDatabase(this.livePath));
    }
    store.kept.remove(RECOVERY_KEY);
    return update;
  }
}

/** SQLite would replay an old write-ahead log into whatever file next has the name. */
function removeCompanions(path: string): void {
  for (const suffix of COMPANION_SUFFIXES) rmSync(path + suffix, { force: true });
}
