<!-- Copies all orders of the day on screen to another, or with `source` those of another day to it. -->
<script lang="ts">
  import type { IsoDate } from '../../app/model/units.ts';
  import { formatDay } from '../state/dates.ts';
  import { day } from '../state/day.svelte.ts';
  import Switch from '../ui/Switch.svelte';
  import { copyOrders } from './day-actions.ts';
  import OtherDayDialog from './OtherDayDialog.svelte';

  let { source = false, onclose }: { source?: boolean; onclose: () => void } = $props();
  let withRoutes = $state(false);

  function copy(other: IsoDate): Promise<boolean> {
    const [from, to] = source ? [other, day.date] : [day.date, other];
    return copyOrders({ from, to, withRoutes });
  }
</script>

<OtherDayDialog
  title="Copy orders {source ? 'to' : 'of'} {formatDay(day.date)}"
  description="Orders that are there already are not doubled."
  verb="Copy"
  run={copy}
  {source}
  {onclose}
>
  {#snippet more(otherOrders)}
    {#if source ? day.orders.length === 0 : otherOrders === 0 && day.plan.routes.length > 0}
      <Switch label="Copy the routes too" bind:checked={withRoutes} />
    {/if}
  {/snippet}
</OtherDayDialog>
