<script lang="ts">
  import type { Order } from '../../app/model/order.ts';
  import CustomerFinder from './CustomerFinder.svelte';
  import { orderTable } from './orders.svelte.ts';
  import SiteDialog from './SiteDialog.svelte';

  let { record, onclose }: { record: Order; onclose: (storedId?: string) => void } = $props();
</script>

<SiteDialog table={orderTable} {record} {onclose}>
  {#snippet lead(draft, replace)}
    <CustomerFinder onpick={(order) => replace({ ...order, id: draft.id })} />
  {/snippet}
</SiteDialog>
