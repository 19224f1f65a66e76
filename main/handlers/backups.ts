import { basename } from 'node:path';
import { z } from 'zod';
import type { BackupCalls } from '../../app/api/backups.ts';
import { idSchema } from '../../app/model/schemas.ts';
import { RECOVERY_KEY } from '../safety/open-data.ts';
import type { Context, Handlers } from './handler.ts';

const BACKUP_FILE = { title: 'Restore a Loadline backup', extensions: ['db'] };

export function backupHandlers({ backups, store, files, dataFolder }: Context): Handlers<BackupCalls> {
  return {
    'backups.list': { input: z.null(), run: () => ({ dataFolder, backups: backups.folder.list() }) },
    'backups.make': {
      input: z.null(),
      async run() {
        const path = await backups.make('by-hand');
        return files.save({ name: `Loadline backup ${basename(path).split('T')[0]}.db`, path });
      },
    },
    'backups.restore': {
      input: z.object({ id: idSchema.nullable() }),
      run: ({ id }) =>
        id === null
          ? files.pick(BACKUP_FILE, ({ path }) => backups.restore(path))
          : backups.restore(backups.folder.pathOf(id)),
    },
    'recovery.open': { input: z.null(), run: () => backups.recovery() },
    'recovery.dismiss': {
      input: z.null(),
      run() {
        store.kept.remove(RECOVERY_KEY);
        return null;
      },
    },
  };
}
