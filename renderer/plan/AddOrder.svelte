<!-- For the order that comes by phone. Once stored it is selected, so that its best place is one click away. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import OrderDialog from '../records/OrderDialog.svelte';
  import { selection } from '../state/selection.svelte.ts';
  import { shown } from '../state/shown.svelte.ts';
  import Button from '../ui/Button.svelte';

  let open = $state(false);

  function onclose(storedId?: string): void {
    open = false;
    if (storedId !== undefined) selection.selectOrders([storedId]);
  }
</script>

<Button icon={Plus} label="New order" disabled={shown.saved !== null} onclick={() => (open = true)} />
{#if open}<OrderDialog {onclose} />{/if}
