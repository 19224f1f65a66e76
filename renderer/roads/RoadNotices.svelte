<!-- Beside the plan: what is not right yet about the day's road times and addresses. -->
<script lang="ts">
  import { isInDoubt } from '../../app/addresses/address.ts';
  import { formatCount } from '../../app/model/display.ts';
  import { roadTroubles } from '../../app/roads/trouble.ts';
  import { locating } from '../addresses/locating.svelte.ts';
  import { day } from '../state/day.svelte.ts';
  import { screen } from '../state/screen.svelte.ts';
  import { selection } from '../state/selection.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import { roadTimes } from './road-times.svelte.ts';
  import { roads } from './roads.svelte.ts';
  import WorkProgress from './WorkProgress.svelte';

  const MOST_NAMED = 3;
  const doubtful = $derived(day.orders.filter(isInDoubt).length);
  const troubles = $derived(roadTroubles(day.prepared.day, workspace.settings));
  const consequence = $derived(
    day.report.day.roads ? 'New places have no road times.' : 'The figures shown are estimates.',
  );
</script>

<WorkProgress work="addresses" />
<WorkProgress work="tables" />
{#if roadTimes.failure}
  <Notice tone="danger">
    <p>{roadTimes.failure} <strong>{consequence}</strong></p>
    <div class="inline below">
      <Button small onclick={() => roadTimes.refresh()}>Try again</Button>
      <Button small onclick={() => (screen.current = 'settings')}>Settings</Button>
    </div>
  </Notice>
{:else if roadTimes.waiting && !day.roads && roads.progress.tables === null}
  <p class="muted">Waiting for road times…</p>
{/if}
{#if doubtful > 0 && roads.progress.addresses === null}
  <Notice tone="warning">
    <div class="inline apart">
      {formatCount(doubtful, 'order has', 'orders have')} no sure place.
      <Button small onclick={() => (locating.reviewing = true)}>Check addresses</Button>
    </div>
  </Notice>
{/if}
{#if troubles.length > 0}
  <Notice tone="warning">
    {#each troubles.slice(0, MOST_NAMED) as { orderId, name, message } (orderId)}
      <p><button class="name" onclick={() => selection.selectOrders([orderId])}>{name}</button> {message}</p>
    {/each}
    {#if troubles.length > MOST_NAMED}
      <button class="name" onclick={() => selection.selectOrders(troubles.map(({ orderId }) => orderId))}>
        Select all {troubles.length} that are off the road
      </button>
    {/if}
  </Notice>
{/if}

<style>
  .below {
    margin-top: var(--space-2);
  }
  .apart {
    justify-content: space-between;
  }
  .name {
    padding: 0;
    border: 0;
    background: none;
    text-decoration: underline;
    cursor: pointer;
  }
</style>
