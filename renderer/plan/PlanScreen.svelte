<script lang="ts">
  import { formatCount } from '../../app/model/display.ts';
  import NoOrders from '../records/NoOrders.svelte';
  import OrdersTable from '../records/OrdersTable.svelte';
  import { day } from '../state/day.svelte.ts';
  import { screen } from '../state/screen.svelte.ts';
  import { shown } from '../state/shown.svelte.ts';
  import Timeline from '../timeline/Timeline.svelte';
  import TimelineKey from '../timeline/TimelineKey.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import SelectionCard from './cards/SelectionCard.svelte';
  import DragPreview from './drag/DragPreview.svelte';
  import PlanMap from './map/PlanMap.svelte';
  import './plan.css';
  import PlanKeys from './PlanKeys.svelte';
  import Sidebar from './Sidebar.svelte';
  import Splitter from './Splitter.svelte';

  const LEAST_MAP_HEIGHT = 160;
  const TABS: { value: typeof screen.panel; label: string }[] = [
    { value: 'load', label: 'Load' },
    { value: 'orders', label: 'Orders' },
  ];

  let height = $state(Infinity);
  const most = $derived(height - LEAST_MAP_HEIGHT);
</script>

{#if shown.report.orders.size === 0 && day.savedPlans.length === 0}
  <NoOrders />
{:else}
  <div class="screen" bind:clientHeight={height}>
    <h1 class="visually-hidden">Plan for {formatCount(shown.report.orders.size, 'order')}</h1>
    <Sidebar />
    <div class="right">
      <div class="map">
        <SelectionCard />
        <PlanMap />
      </div>
      <Splitter bind:height={screen.panelHeight} {most} />
      <div class="panel" style:height="{Math.min(screen.panelHeight, most)}px">
        <Tabs label="Panel" tabs={TABS} bind:value={screen.panel}>
          {#snippet aside()}{#if screen.panel === 'load'}<TimelineKey /><PlanKeys />{/if}{/snippet}
          {#snippet children(panel)}{#if panel === 'load'}<Timeline />{:else}<OrdersTable />{/if}{/snippet}
        </Tabs>
      </div>
    </div>
  </div>
  <DragPreview />
{/if}

<style>
  .screen {
    display: grid;
    grid-template: minmax(0, 1fr) / 348px minmax(0, 1fr);
    height: 100%;
  }
  .right {
    display: grid;
    grid-template: minmax(0, 1fr) auto auto / minmax(0, 1fr);
  }
  .map {
    position: relative;
  }
  .panel {
    background: var(--surface);
  }
</style>
