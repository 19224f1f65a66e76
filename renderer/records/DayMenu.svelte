<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { formatCount } from '../../app/model/display.ts';
  import { removeRows } from '../grid/table.ts';
  import DrivenUntilDialog from '../plan/DrivenUntilDialog.svelte';
  import { day } from '../state/day.svelte.ts';
  import { shown } from '../state/shown.svelte.ts';
  import Menu, { type MenuItem } from '../ui/Menu.svelte';
  import { hasSample, removeSample } from '../welcome/sample.ts';
  import CopyDayDialog from './CopyDayDialog.svelte';
  import { carryOver, fillDay, keepAsCustomers } from './day-actions.ts';
  import OrderDialog from './OrderDialog.svelte';
  import { orderTable } from './orders.svelte.ts';
  import OtherDayDialog from './OtherDayDialog.svelte';

  let open = $state<'order' | 'copy-from' | 'copy-to' | 'carry' | 'driven'>();
  const onclose = (): void => (open = undefined);
  const unplanned = $derived(day.report.unplanned.length);
  const empty = $derived(day.orders.length === 0);
  const items: MenuItem[] = $derived([
    { label: 'Add an order…', disabled: orderTable.readOnly, onselect: () => (open = 'order') },
    { label: 'Fill with usual orders', onselect: fillDay },
    { label: 'Copy from another day…', onselect: () => (open = 'copy-from') },
    'separator',
    {
      label: 'Driven up to a time…',
      disabled: day.report.routes.length === 0 || !shown.editable,
      onselect: () => (open = 'driven'),
    },
    { label: 'Copy to another day…', disabled: empty, onselect: () => (open = 'copy-to') },
    { label: 'Carry unplanned orders over…', disabled: unplanned === 0, onselect: () => (open = 'carry') },
    { label: "Keep this day's customers", disabled: empty, onselect: keepAsCustomers },
    'separator',
    {
      label: 'Remove all orders of this day',
      danger: true,
      disabled: empty || orderTable.readOnly,
      onselect: () => removeRows(orderTable, day.orders),
    },
    ...(hasSample() ? [{ label: 'Remove the sample', danger: true, onselect: removeSample }] : []),
  ]);
</script>

<Menu variant="quiet" icon={Ellipsis} label="Day actions" {items} />
{#if open === 'order'}
  <OrderDialog {onclose} />
{:else if open === 'driven'}
  <DrivenUntilDialog {onclose} />
{:else if open === 'carry'}
  <OtherDayDialog
    title="Carry over {formatCount(unplanned, 'unplanned order')}"
    description="Whatever no route serves leaves this day."
    verb="Carry over"
    run={carryOver}
    {onclose}
  />
{:else if open}
  <CopyDayDialog source={open === 'copy-from'} {onclose} />
{/if}
