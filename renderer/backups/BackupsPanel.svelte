<script lang="ts">
  import Button from '../ui/Button.svelte';
  import { backUp } from './actions.ts';
  import RestoreDialog from './RestoreDialog.svelte';

  let working = $state(false);
  let restoring = $state(false);

  async function backUpNow(): Promise<void> {
    working = true;
    await backUp();
    working = false;
  }
</script>

<div class="panel">
  <p class="muted">A backup is made on this computer each day. Keep a copy on another disk too.</p>
  <div class="actions">
    <Button disabled={working} onclick={backUpNow}>Back up and save a copy</Button>
    <Button onclick={() => (restoring = true)}>Restore a backup…</Button>
  </div>
</div>
{#if restoring}<RestoreDialog onclose={() => (restoring = false)} />{/if}

<style>
  .panel {
    display: grid;
    gap: var(--space-3);
  }

  .actions {
    display: flex;
    gap: var(--space-2);
  }
</style>
