<script lang="ts">
  import { Sheet } from '../grid/sheet.svelte.ts';
  import TableView from '../grid/TableView.svelte';
  import { depotTable, type DepotRow } from './depots.svelte.ts';
  import PlacesMap from './PlacesMap.svelte';
  import { depotPoints } from './points.ts';
  import SiteDialog from './SiteDialog.svelte';
  import VehiclesTable from './VehiclesTable.svelte';

  const depots = new Sheet(depotTable);
  let opened = $state.raw<DepotRow>();
</script>

<h1 class="visually-hidden">Fleet</h1>
<div class="fleet">
  <div class="vehicles"><VehiclesTable onadddepot={() => (opened = depotTable.create(1)[0])} /></div>
  <TableView sheet={depots} title="Depots" bind:opened>
    {#snippet editor(record, onclose)}<SiteDialog table={depotTable} {record} {onclose} />{/snippet}
  </TableView>
  <PlacesMap sheet={depots} points={depotPoints('')} onadd={(record) => (opened = record)} />
</div>

<style>
  .fleet {
    display: grid;
    grid-template: minmax(0, 3fr) minmax(0, 2fr) / minmax(0, 3fr) minmax(0, 2fr);
    height: 100%;
  }
  .vehicles {
    grid-column: 1 / -1;
    border-bottom: 1px solid var(--border-strong);
  }
</style>
