import { mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { BACKUP_REASONS, type Backup } from '../../app/api/backups.ts';
import { Refusal } from '../../app/model/refusal.ts';
import { PARTIAL } from './copy.ts';
import { surplusOf } from './thinning.ts';

const NAME = new RegExp(String.raw`^(\d{4}-\d\d-\d\dT\d\d-\d\d-\d\d\.\d{3}Z)-(${BACKUP_REASONS.join('|')})\.db$`);

/** Now, in a form that every file system takes as a name. */
export const timeStamp = (): string => new Date().toISOString().replaceAll(':', '-');

/** A file's name says when and why it was made. Files with other names are left alone. */
export class BackupFolder {
  private readonly folder: string;

  constructor(dataFolder: string) {
    this.folder = join(dataFolder, 'backups');
  }

  list(): Backup[] {
    return this.names().flatMap((id): Backup | [] => {
      const [, stamp, reason] = NAME.exec(id) ?? [];
      if (!stamp) return [];
      const madeAt = stamp.replace(/T(..)-(..)-/, 'T$1:$2:');
      return { id, madeAt, reason: reason as Backup['reason'], bytes: statSync(join(this.folder, id)).size };
    });
  }

  pathOf(id: string): string {
    if (!NAME.test(id) || !this.names().includes(id)) throw new Refusal('There is no such backup. Choose another.');
    return join(this.folder, id);
  }

  newPath(reason: Backup['reason']): string {
    mkdirSync(this.folder, { recursive: true });
    return join(this.folder, `${timeStamp()}-${reason}.db`);
  }

  /** Also clears away the copies that a crash cut short. */
  thin(): void {
    const unwanted = [
      ...surplusOf(this.list()).map(({ id }) => id),
      ...this.names().filter((name) => name.includes(PARTIAL)),
    ];
    for (const name of unwanted) rmSync(join(this.folder, name), { force: true });
  }

  private names(): string[] {
    return statSync(this.folder, { throwIfNoEntry: false })?.isDirectory()
      ? readdirSync(this.folder).sort().reverse()
      : [];
  }
}
