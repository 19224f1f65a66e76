<script lang="ts">
  import type { Backup } from '../../app/api/backups.ts';
  import { call } from '../state/call.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { restore, whenMade } from './actions.ts';

  const REASONS: Record<Backup['reason'], string> = {
    daily: 'Daily',
    'by-hand': 'Made by you',
    'before-update': 'Before an update',
    'before-restore': 'Before a restore',
  };

  let { onclose }: { onclose: () => void } = $props();
  let chosen = $state.raw<Backup | null>(null);
  let working = $state(false);
  const listing = call('backups.list', null);

  async function restoreAndClose(backup: Backup | null): Promise<void> {
    working = true;
    if (await restore(backup)) onclose();
    working = false;
  }
</script>

<Dialog
  title="Restore a backup"
  description="The backup replaces all your data. What you have now is backed up first, so you can come back to it."
  {onclose}
>
  {#await listing then listed}
    <div class="list" role="radiogroup" aria-label="Backups">
      {#each listed?.backups ?? [] as backup (backup.id)}
        <label>
          <input type="radio" name="backup" onchange={() => (chosen = backup)} />
          {whenMade(backup)}
          <span class="muted">{REASONS[backup.reason]}, {Math.max(0.1, backup.bytes / 1e6).toFixed(1)} MB</span>
        </label>
      {:else}
        <p>There is no backup on this computer yet.</p>
      {/each}
    </div>
    {#if listed}<p class="muted folder">Your data and its backups are in {listed.dataFolder}</p>{/if}
  {/await}
  {#snippet footer()}
    <Button style="margin-right: auto" disabled={working} onclick={() => restoreAndClose(null)}>From a file…</Button>
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" disabled={working || !chosen} onclick={() => restoreAndClose(chosen)}>Restore</Button>
  {/snippet}
</Dialog>

<style>
  .list {
    overflow: auto;
    max-height: 320px;
  }

  label {
    display: flex;
    gap: var(--space-2);
    align-items: center;
    height: var(--control-height);
    padding: 0 var(--space-2);
    border-radius: var(--radius);
    font-variant-numeric: tabular-nums;
    cursor: pointer;
  }

  label:has(:checked) {
    background: var(--selected);
  }

  span {
    margin-left: auto;
  }

  .folder {
    margin-top: var(--space-3);
    font-size: var(--text-small);
    overflow-wrap: anywhere;
  }
</style>
