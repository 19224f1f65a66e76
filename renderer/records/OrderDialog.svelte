<!-- Edits an order of the day on screen, or without `orderId` adds one. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { day } from '../state/day.svelte.ts';
  import OrderEditor from './OrderEditor.svelte';
  import { orderTable } from './orders.svelte.ts';

  interface Props {
    orderId?: string;
    onclose: (storedId?: string) => void;
  }
  let { orderId, onclose }: Props = $props();
  const record = untrack(() => {
    const storedId = day.prepared.orders.get(orderId ?? '')?.partOf ?? orderId;
    return orderTable.rows.find(({ id }) => id === storedId) ?? orderTable.create(1)[0];
  });
</script>

<OrderEditor {record} {onclose} />
