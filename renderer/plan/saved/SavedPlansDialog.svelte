<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import type { SavedPlanSummary } from '../../../app/api/records.ts';
  import { changesSince } from '../../../app/edits/differences.ts';
  import { formatCount } from '../../../app/model/display.ts';
  import { call } from '../../state/call.ts';
  import { formatDay } from '../../state/dates.ts';
  import { day } from '../../state/day.svelte.ts';
  import { write } from '../../state/edits.svelte.ts';
  import { shown } from '../../state/shown.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Menu, { type MenuItem } from '../../ui/Menu.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { distance, money } from '../words.ts';
  import RenameDialog from './RenameDialog.svelte';
  import { savedCopies } from './saved-copies.ts';

  let { onclose, oncompare }: { onclose: () => void; oncompare: () => void } = $props();
  let name = $state('');
  let renaming = $state.raw<SavedPlanSummary | null>(null);
  const copyOf = savedCopies();
  const suggestion = $derived(`Plan ${day.savedPlans.length + 1}`);
  const canSave = $derived(shown.editable && day.report.routes.length > 0);

  async function save(): Promise<void> {
    if (canSave && (await write(() => call('saved.create', { date: day.date, name: name.trim() || suggestion }))))
      name = '';
  }

  async function open(id: string): Promise<void> {
    await shown.openSaved(id);
    onclose();
  }

  function actions(saved: SavedPlanSummary): MenuItem[] {
    const { id, final } = saved;
    return [
      {
        label: final ? 'No longer final' : 'Mark as final',
        onselect: () => write(() => call('saved.setFinal', { id, final: !final })),
      },
      { label: 'Rename…', onselect: () => (renaming = saved) },
      { label: 'Duplicate', onselect: () => write(() => call('saved.duplicate', { id })) },
      { label: 'Delete', danger: true, onselect: () => write(() => call('saved.remove', { id })) },
    ];
  }
</script>

<Dialog
  title="Saved plans for {formatDay(day.date)}"
  description="Your work is always stored. Save a plan under a name to keep it as it is now."
  width={600}
  {onclose}
  onsubmit={save}
>
  <div class="inline new">
    <TextField label="Name for the working plan" placeholder={suggestion} disabled={!canSave} bind:value={name} />
    <Button type="submit" variant="primary" disabled={!canSave}>Save</Button>
  </div>
  <ul>
    {#each day.savedPlans as saved (saved.id)}
      <li class="inline">
        <div>
          <strong>{saved.name}</strong>
          {#if saved.final}<span class="final fine-print">Final</span>{/if}
          <p class="muted fine-print">
            {formatCount(saved.routes, 'route')} · {distance(saved.distance)} · cost {money(saved.cost)}
            {#if saved.unplanned > 0}· {saved.unplanned} unplanned{/if}
          </p>
          {#await copyOf(saved.id) then copy}<p class="caution fine-print">
              {copy && changesSince(copy.day, day)}
            </p>{/await}
        </div>
        <Button aria-label="Open {saved.name}" onclick={() => open(saved.id)}>Open</Button>
        <Menu icon={Ellipsis} label="More for {saved.name}" align="end" items={actions(saved)} />
      </li>
    {/each}
  </ul>
  {#snippet footer()}
    <Button disabled={day.savedPlans.length === 0} onclick={oncompare}>Compare two…</Button>
    <Button onclick={onclose}>Done</Button>
  {/snippet}
</Dialog>
{#if renaming}<RenameDialog saved={renaming} onclose={() => (renaming = null)} />{/if}

<style>
  .new {
    align-items: end;
  }
  .new > :global(:first-child),
  li > div {
    flex: 1;
    overflow-wrap: anywhere;
  }
  ul {
    margin: var(--space-3) 0 calc(-1 * var(--space-3));
    padding: 0;
  }
  li {
    padding: var(--space-2) 0;
    border-top: 1px solid var(--border);
  }
  .final {
    margin-left: var(--space-1);
    padding: 1px 6px;
    border-radius: 9px;
    background: var(--success-soft);
    color: var(--success);
  }
</style>
