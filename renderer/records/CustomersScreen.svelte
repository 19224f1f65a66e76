<script lang="ts">
  import CalendarPlus from '@lucide/svelte/icons/calendar-plus';
  import MapIcon from '@lucide/svelte/icons/map';
  import { isInDoubt } from '../../app/addresses/address.ts';
  import { labelOf, type Customer } from '../../app/model/order.ts';
  import { locating } from '../addresses/locating.svelte.ts';
  import { Sheet } from '../grid/sheet.svelte.ts';
  import TableView from '../grid/TableView.svelte';
  import { startImport } from '../import/importer.svelte.ts';
  import { customers } from '../state/customers.svelte.ts';
  import { formatDay } from '../state/dates.ts';
  import { day } from '../state/day.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { customerTable } from './customers.svelte.ts';
  import { keepAsCustomers, orderFrom } from './day-actions.ts';
  import PlacesMap from './PlacesMap.svelte';
  import { depotPoints } from './points.ts';
  import SiteDialog from './SiteDialog.svelte';

  const sheet = new Sheet(customerTable);
  let opened = $state.raw<Customer>();
  let withMap = $state(true);
  const points = $derived([
    ...sheet.rows.flatMap((row) => (row.position ? { id: row.id, position: row.position, label: labelOf(row) } : [])),
    ...depotPoints(),
  ]);
  void customers.need();
</script>

<h1 class="visually-hidden">Customers</h1>
{#if customers.loaded}
  <div class={{ withMap }}>
    <TableView {sheet} title="Customers" hideTitle bind:opened>
      {#snippet editor(record, onclose)}<SiteDialog table={customerTable} {record} {onclose} />{/snippet}
      {#snippet actions(chosen)}
        <Button variant="quiet" icon={CalendarPlus} onclick={() => orderFrom(chosen)}>
          Order for {formatDay(day.date)}
        </Button>
      {/snippet}
      {#snippet tools()}
        {#if customers.list.some(isInDoubt)}
          <Button variant="quiet" onclick={() => (locating.reviewing = true)}>Check addresses</Button>
        {/if}
        <Button
          variant="quiet"
          icon={MapIcon}
          label="Show the map"
          aria-pressed={withMap}
          onclick={() => (withMap = !withMap)}
        />
      {/snippet}
      {#snippet empty()}
        <EmptyState
          title="No customers yet"
          text="Import a list, paste rows from a spreadsheet into the line above, or click the map."
        >
          <Button variant="primary" onclick={() => startImport('customers')}>Import a list</Button>
          {#if day.orders.length > 0}<Button onclick={keepAsCustomers}>
              Take them from the orders of {formatDay(day.date)}
            </Button>{/if}
        </EmptyState>
      {/snippet}
    </TableView>
    {#if withMap}<PlacesMap {sheet} {points} onadd={(record) => (opened = record)} />{/if}
  </div>
{/if}

<style>
  div {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
  }
  .withMap {
    grid-template-columns: minmax(0, 1fr) 32%;
  }
</style>
