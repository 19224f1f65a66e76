<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import type { Order } from '../../app/model/order.ts';
  import { Sheet } from '../grid/sheet.svelte.ts';
  import { nameOf } from '../grid/table.ts';
  import TableView from '../grid/TableView.svelte';
  import { customers } from '../state/customers.svelte.ts';
  import { day } from '../state/day.svelte.ts';
  import { selection } from '../state/selection.svelte.ts';
  import { shown } from '../state/shown.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { copyOrders } from './day-actions.ts';
  import OrderEditor from './OrderEditor.svelte';
  import { orderTable } from './orders.svelte.ts';
  import OtherDayDialog from './OtherDayDialog.svelte';

  // The plan knows an order that was split by the ids of its parts.
  const plannable = $derived(shown.report.orders);
  const parts = $derived(Map.groupBy(plannable.values(), ({ id, partOf }) => partOf ?? id));
  const partIds = (id: string): string[] => parts.get(id)?.map((part) => part.id) ?? [id];
  const chosenIds = $derived(selection.orderIds.map((id) => plannable.get(id)?.partOf ?? id));
  const sheet = new Sheet(orderTable, {
    get ids() {
      return chosenIds;
    },
    set ids(ids) {
      selection.selectOrders(ids.flatMap(partIds));
    },
  });
  let copying = $state.raw<Order[]>();
</script>

<!-- Customers are fetched once she starts work here, so that a typed name can find one. -->
<div onfocusin={() => customers.need()}>
  <TableView {sheet} title="Orders" hideTitle onpoint={(id) => selection.point(id && partIds(id)[0])}>
    {#snippet editor(record, onclose)}<OrderEditor {record} {onclose} />{/snippet}
    {#snippet actions(chosen)}
      <Button variant="quiet" icon={Copy} onclick={() => (copying = chosen)}>Copy to day</Button>
    {/snippet}
  </TableView>
</div>
{#if copying}
  {@const orderIds = copying.map(({ id }) => id)}
  <OtherDayDialog
    title="Copy {nameOf(copying, 'order')}"
    verb="Copy"
    run={(to) => copyOrders({ from: day.date, to, orderIds })}
    onclose={() => (copying = undefined)}
  />
{/if}

<style>
  div {
    height: 100%;
  }
</style>
