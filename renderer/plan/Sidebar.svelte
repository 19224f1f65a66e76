<script lang="ts">
  import PlanQuality from '../compare/PlanQuality.svelte';
  import RoadNotices from '../roads/RoadNotices.svelte';
  import { planning } from '../state/planning.svelte.ts';
  import { shown } from '../state/shown.svelte.ts';
  import TextField from '../ui/TextField.svelte';
  import AddOrder from './AddOrder.svelte';
  import { focusList } from './focus.ts';
  import { list } from './list/list.svelte.ts';
  import RouteList from './list/RouteList.svelte';
  import PlanningOutcome from './PlanningOutcome.svelte';
  import PlanningProgress from './PlanningProgress.svelte';
  import SavedBanner from './saved/SavedBanner.svelte';
  import SavedPlans from './saved/SavedPlans.svelte';
  import Totals from './Totals.svelte';
  import Warnings from './Warnings.svelte';

  let finder: HTMLFormElement;

  /** The browser's own search cannot see rows that are not drawn. */
  function onkeydown(event: KeyboardEvent): void {
    if (
      event.key !== 'f' ||
      !(event.ctrlKey || event.metaKey) ||
      event.defaultPrevented ||
      document.querySelector('[aria-modal=true]')
    )
      return;
    event.preventDefault();
    finder.querySelector('input')?.select();
  }

  function goToFirstMatch(event: SubmitEvent): void {
    event.preventDefault();
    const match = list.rows.find(({ kind }) => kind === 'stop');
    if (!match) return;
    list.jumpTo(match);
    focusList();
  }
</script>

<svelte:window {onkeydown} />

<aside aria-label="Plan">
  <div class="summary">
    <Totals />
    <PlanQuality />
    <div class="messages fine-print">
      {#if !shown.saved}<RoadNotices />{/if}
      {#if shown.saved}<SavedBanner saved={shown.saved} />
      {:else if planning.date !== null}<PlanningProgress date={planning.date} />
      {:else}
        {#if planning.result}<PlanningOutcome result={planning.result} />{/if}
        {#if shown.report.unplanned.length > 0}<Warnings />{/if}
      {/if}
    </div>
    <div class="inline">
      <form role="search" bind:this={finder} onsubmit={goToFirstMatch}>
        <TextField type="search" label="Find a stop" placeholder="Find a stop" hideLabel bind:value={list.search} />
      </form>
      <AddOrder />
      <SavedPlans />
    </div>
  </div>
  <RouteList />
</aside>

<style>
  aside {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    border-right: 1px solid var(--border);
    background: var(--surface);
  }
  .summary,
  .messages {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }
  .summary {
    --control-height: 28px;
    position: relative;
    z-index: 1;
    padding: 10px var(--space-3);
    box-shadow: 0 1px var(--border);
  }
  .messages {
    max-height: 30vh;
    font-variant-numeric: normal;
    overflow: auto;
  }
  .messages:not(:has(*)) {
    display: none;
  }
  form {
    flex: 1;
  }
</style>
