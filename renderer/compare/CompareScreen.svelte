<script lang="ts">
  import { onMount } from 'svelte';
  import NoOrders from '../records/NoOrders.svelte';
  import { day } from '../state/day.svelte.ts';
  import BackhaulChart from './BackhaulChart.svelte';
  import { comparison } from './comparison.svelte.ts';
  import FreeSpaceChart from './FreeSpaceChart.svelte';
  import MethodMap from './MethodMap.svelte';
  import Methods from './Methods.svelte';

  onMount(() => void comparison.loadMethods());
</script>

{#if day.orders.length === 0}<NoOrders />
{:else}
  <div>
    <Methods />
    <MethodMap />
    <FreeSpaceChart />
    <BackhaulChart />
  </div>
{/if}

<style>
  div {
    display: grid;
    grid-template: minmax(0, 1fr) clamp(200px, 33%, 320px) / minmax(0, 3fr) minmax(0, 2fr);
    gap: var(--space-3);
    height: 100%;
    padding: var(--space-3);
  }
</style>
