<script lang="ts">
  import CalendarCheck from '@lucide/svelte/icons/calendar-check';
  import CalendarOff from '@lucide/svelte/icons/calendar-off';
  import Copy from '@lucide/svelte/icons/copy';
  import { labelOf } from '../../app/model/order.ts';
  import RecordDialog from '../grid/RecordDialog.svelte';
  import { Sheet } from '../grid/sheet.svelte.ts';
  import { putRows } from '../grid/table.ts';
  import TableView from '../grid/TableView.svelte';
  import { startImport } from '../import/importer.svelte.ts';
  import { formatDay } from '../state/dates.ts';
  import { day } from '../state/day.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import SampleButton from '../welcome/SampleButton.svelte';
  import { homeOf } from './columns/route-end.ts';
  import { setVehicleOff } from './day-actions.ts';
  import PlacePicker from './PlacePicker.svelte';
  import { vehicleTable as table, type VehicleRow } from './vehicles.svelte.ts';

  let { onadddepot }: { onadddepot: () => void } = $props();
  const sheet = new Sheet(table);

  function duplicate(rows: VehicleRow[]): Promise<boolean> {
    return putRows(table, 'add', () =>
      table
        .create(rows.length)
        .map(({ id }, index) => ({ ...rows[index], id, name: `${labelOf(rows[index])} copy`, driver: '' })),
    );
  }
</script>

<TableView {sheet} title="Vehicles">
  {#snippet editor(record, onclose)}
    <RecordDialog {table} {record} {onclose} needsAside={(draft) => homeOf(draft) !== null}>
      {#snippet aside(draft, replace)}
        <PlacePicker
          position={homeOf(draft)}
          onchange={(position) => replace({ ...draft, end: { kind: 'home', position } })}
        />
      {/snippet}
    </RecordDialog>
  {/snippet}
  {#snippet actions(chosen)}
    {@const off = chosen.some((vehicle) => !vehicle.off)}
    {@const ids = chosen.map(({ id }) => id)}
    <Button variant="quiet" icon={off ? CalendarOff : CalendarCheck} onclick={() => setVehicleOff(ids, off)}>
      {off ? 'Off' : 'Working'} on {formatDay(day.date)}
    </Button>
    <Button variant="quiet" icon={Copy} onclick={() => duplicate(chosen)}>Duplicate</Button>
  {/snippet}
  {#snippet tools()}<SampleButton />{/snippet}
  {#snippet empty(add)}
    {#if workspace.depots.length === 0}
      <EmptyState
        title="No fleet yet"
        text="Import a fleet list, or begin with the depot that your vehicles start from."
      >
        <Button variant="primary" onclick={onadddepot}>Add the first depot</Button>
        <Button onclick={() => startImport('vehicles')}>Import a fleet list</Button>
      </EmptyState>
    {:else}
      <EmptyState title="No vehicles yet" text="Say what each vehicle carries, when it works and what it costs.">
        <Button variant="primary" onclick={add}>Add the first vehicle</Button>
        <Button onclick={() => startImport('vehicles')}>Import a fleet list</Button>
      </EmptyState>
    {/if}
  {/snippet}
</TableView>
