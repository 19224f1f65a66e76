import type { Backup } from '../../app/api/backups.ts';
import { call } from '../state/call.ts';
import { write } from '../state/edits.svelte.ts';
import { notices } from '../state/notices.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';
import { afterWrites } from '../state/write-queue.ts';

export async function backUp(): Promise<void> {
  await afterWrites();
  const name = await call('backups.make', null);
  if (name !== undefined) notices.info(name === null ? 'Backed up.' : `Backed up, with a copy as ${name}.`);
}

/** With no backup, asks for a file. Resolves to whether the data was replaced. */
export async function restore(backup: Backup | null): Promise<boolean> {
  const restored = await write(async () => (await call('backups.restore', { id: backup?.id ?? null })) ?? undefined);
  if (restored) notices.info(backup ? `Restored the backup of ${whenMade(backup)}.` : 'Restored the backup.');
  return restored;
}

export function whenMade({ madeAt }: Backup): string {
  const hourCycle = workspace.settings.clock === '24h' ? 'h23' : 'h12';
  return new Date(madeAt).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short', hourCycle });
}
