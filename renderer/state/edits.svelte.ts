import type { CallInput } from '../../app/api.ts';
import type { Update } from '../../app/api/records.ts';
import { call, listen } from './call.ts';
import { customers } from './customers.svelte.ts';
import { formatDay } from './dates.ts';
import { day, type DayChange } from './day.svelte.ts';
import { notices } from './notices.svelte.ts';
import { workspace } from './workspace.svelte.ts';
import { inTurn } from './write-queue.ts';

export type Edit = CallInput<'edit'>;

async function receive(update: Update): Promise<void> {
  await Promise.all([workspace, day, customers].map((replica) => replica.receive(update)));
}

/** Runs a call that answers with an `Update`, after the writes before it. Resolves to whether it was stored. */
export function write(send: () => Promise<Update | undefined>): Promise<boolean> {
  return inTurn(async () => {
    const update = await send();
    if (update) await receive(update);
    return update !== undefined;
  });
}

/** One transaction and one step of undo. `label` completes "Undo: ...". */
export function edit(label: string, changes: Edit['changes']): Promise<boolean> {
  return editLatest(() => ({ label, changes }));
}

/** Makes the edit only when its turn comes, so that quick edits build on each other. `null` is nothing to do. */
export function editLatest(make: () => Edit | null): Promise<boolean> {
  return write(async () => {
    const made = make();
    return made ? call('edit', $state.snapshot(made) as Edit) : undefined;
  });
}

/** As `editLatest`, but on screen at once, as storing a large day takes longer than a drop may. A refusal takes it back. */
export function editAtOnce(label: string, make: () => DayChange | null): Promise<boolean> {
  return write(async () => {
    const change = make();
    if (!change) return undefined;
    const takeBack = day.showAhead(change);
    const update = await call('edit', { label, changes: [change] });
    if (!update) takeBack();
    return update;
  });
}

export function travelInHistory(direction: 'undo' | 'redo'): Promise<boolean> {
  return write(async () => {
    const label = workspace.history[direction];
    const update = label === null ? undefined : await call(direction, null);
    if (!update) return undefined;
    // A step of another day changes nothing on screen, so it must say where it happened.
    const dates = (update.changes ?? []).flatMap((change) => ('date' in change ? change.date : []));
    const elsewhere = dates.length > 0 && !dates.includes(day.date) ? ` (${formatDay(dates[0])})` : '';
    notices.info(`${direction === 'undo' ? 'Undone' : 'Redone'}: ${label}${elsewhere}`);
    return update;
  });
}

export async function openRecords(): Promise<void> {
  listen('updated', receive);
  // The screen appears with the workspace, and must not offer an empty day in place of one that is still on its way.
  await day.load();
  await workspace.load();
}
