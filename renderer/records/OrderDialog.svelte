<!-- Edits an order of the day on screen, or without `orderId` adds one. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Position } from '../../app/model/position.ts';
  import { day } from '../state/day.svelte.ts';
  import OrderEditor from './OrderEditor.svelte';
  import { orderTable } from './orders.svelte.ts';
  import { placed } from './points.ts';

  interface Props {
    orderId?: string;
    /** The place of a new order. */
    position?: Position;
    onclose: (storedId?: string) => void;
  }
  let { orderId, position, onclose }: Props = $props();
  const record = untrack(() => {
    const storedId = day.prepared.orders.get(orderId ?? '')?.partOf ?? orderId;
    const order = orderTable.rows.find(({ id }) => id === storedId) ?? orderTable.create(1)[0];
    return position ? placed(order, $state.snapshot(position)) : order;
  });
</script>

<OrderEditor {record} {onclose} />
