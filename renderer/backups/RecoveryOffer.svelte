<script lang="ts">
  import { onMount } from 'svelte';
  import type { Recovery } from '../../app/api/backups.ts';
  import { call, listen } from '../state/call.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { restore, whenMade } from './actions.ts';

  let recovery = $state.raw<Recovery | null>(null);
  let working = $state(false);

  async function ask(): Promise<void> {
    recovery = (await call('recovery.open', null)) ?? null;
  }

  async function accept({ backup }: Recovery): Promise<void> {
    working = true;
    if (await restore(backup)) recovery = null;
    working = false;
  }

  async function decline(): Promise<void> {
    await call('recovery.dismiss', null);
    recovery = null;
  }

  onMount(() => {
    void ask();
    return listen('recovery.needed', ask);
  });
</script>

{#if recovery}
  {@const offer = recovery}
  <Dialog
    title={offer.setAsideIn ? 'Your data file is damaged' : 'Your data file is missing'}
    onclose={() => (recovery = null)}
  >
    {#if offer.backup}
      <p>The last good backup is from <b>{whenMade(offer.backup)}</b>. Changes made after that are not in it.</p>
    {:else}
      <p>There is no good backup on this computer. If you saved a copy elsewhere, restore that.</p>
    {/if}
    {#if offer.setAsideIn}<p class="muted aside">The damaged file has been kept, in {offer.setAsideIn}</p>{/if}
    {#snippet footer()}
      <Button disabled={working} onclick={decline}>Start without it</Button>
      <Button variant="primary" disabled={working} onclick={() => accept(offer)}>
        {offer.backup ? 'Restore this backup' : 'Restore from a file…'}
      </Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  .aside {
    margin-top: var(--space-3);
    overflow-wrap: anywhere;
  }
</style>
