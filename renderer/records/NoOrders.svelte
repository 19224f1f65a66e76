<script lang="ts">
  import { startImport } from '../import/importer.svelte.ts';
  import { formatDay } from '../state/dates.ts';
  import { day } from '../state/day.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import CopyDayDialog from './CopyDayDialog.svelte';
  import { fillDay } from './day-actions.ts';
  import OrderDialog from './OrderDialog.svelte';

  let open = $state<'order' | 'copy'>();
  const onclose = (): void => (open = undefined);
</script>

<EmptyState title="No orders on {formatDay(day.date)}" text="Import the day's list, or start from what you have.">
  <Button variant="primary" onclick={() => startImport('orders')}>Import orders</Button>
  <Button onclick={fillDay}>Fill with usual orders</Button>
  <Button onclick={() => (open = 'copy')}>Copy another day</Button>
  <Button onclick={() => (open = 'order')}>Add an order</Button>
</EmptyState>
{#if open === 'order'}<OrderDialog {onclose} />{:else if open}<CopyDayDialog source {onclose} />{/if}
