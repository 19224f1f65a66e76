<!-- The addresses in doubt, one after the other. -->
<script lang="ts">
  import { VList } from 'virtua/svelte';
  import { addressText } from '../../app/addresses/address.ts';
  import { formatCount } from '../../app/model/display.ts';
  import { labelOf } from '../../app/model/order.ts';
  import { roads } from '../roads/roads.svelte.ts';
  import WorkProgress from '../roads/WorkProgress.svelte';
  import { customers } from '../state/customers.svelte.ts';
  import { screen } from '../state/screen.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { doubts } from './doubts.ts';
  import { locating } from './locating.svelte.ts';
  import ReviewPlace from './ReviewPlace.svelte';

  let { onclose }: { onclose: () => void } = $props();
  const list = $derived(doubts());
  /** One that is settled leaves the list, and the next takes its place. */
  let index = $state(0);
  const current = $derived(list.at(Math.min(index, list.length - 1)));
  void customers.need();

  function openSettings(): void {
    screen.current = 'settings';
    onclose();
  }
</script>

<Dialog
  title="Check addresses"
  description={current &&
    `${formatCount(list.length, 'address has', 'addresses have')} no sure place. A place that you choose is never moved again.`}
  width={current ? 1040 : 480}
  {onclose}
>
  {#if current}
    <div class="sides">
      <nav aria-label="Addresses in doubt">
        <VList data={list} getKey={({ key }) => key}>
          {#snippet children({ key, site }, at)}
            <button type="button" aria-current={key === current.key} onclick={() => (index = at)}>
              <span class="truncate">{labelOf(site)}</span>
              <span class="muted truncate">{addressText(site) || 'No address'}</span>
            </button>
          {/snippet}
        </VList>
      </nav>
      {#key current.key}<ReviewPlace doubt={current} />{/key}
    </div>
  {:else}
    <EmptyState title="Every address has its place" text="Nothing is left to check." />
  {/if}
  {#snippet footer()}
    <div class="aside">
      {#if roads.progress.addresses !== null}<WorkProgress work="addresses" />
      {:else if current && roads.findsAddresses}<Button onclick={() => locating.find()}>Look them all up again</Button>
      {:else if current}<Button onclick={openSettings}>Choose a map file to find addresses</Button>{/if}
    </div>
    <Button onclick={onclose}>Done</Button>
  {/snippet}
</Dialog>

<style>
  .sides {
    display: grid;
    grid-template: min(520px, 100vh - 220px) / 250px minmax(0, 1fr);
    gap: var(--space-4);
  }
  nav {
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  nav button {
    display: grid;
    width: 100%;
    padding: 6px var(--space-3);
    border: 0;
    outline-offset: -2px;
    background: none;
    text-align: left;
    cursor: pointer;
  }
  nav button:hover {
    background: var(--hover);
  }
  nav button[aria-current='true'] {
    background: var(--selected);
  }
  .aside {
    flex: 1;
  }
</style>
