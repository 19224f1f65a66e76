<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { PlanFormat } from '../../app/api/exporting.ts';
  import { labelOf } from '../../app/model/order.ts';
  import { selection } from '../state/selection.svelte.ts';
  import { shown } from '../state/shown.svelte.ts';
  import Menu, { type MenuItem } from '../ui/Menu.svelte';
  import { exporter } from './exporter.svelte.ts';
  import ListExportDialog from './ListExportDialog.svelte';

  let choosingList = $state(false);

  // While planning runs, the routes on screen are not yet the stored ones.
  const settled = $derived(shown.saved !== null || shown.editable);
  const disabled = $derived(!settled || shown.report.routes.length === 0);
  const selected = $derived(
    settled && shown.report.routes.some(({ vehicleId }) => vehicleId === selection.vehicleId)
      ? shown.report.vehicles.get(selection.vehicleId as string)
      : undefined,
  );

  function file(label: string, format: PlanFormat, vehicleId?: string): MenuItem {
    return { label, disabled, onselect: () => exporter.plan(format, vehicleId) };
  }

  function printView(label: string, vehicleId?: string): MenuItem {
    return { label, disabled, onselect: () => (exporter.printing = { vehicleId }) };
  }

  const items: MenuItem[] = $derived([
    file('Route sheets (PDF)', 'pdf'),
    printView('Print view'),
    'separator',
    file('Excel workbook (XLSX)', 'xlsx'),
    file('List of stops (CSV)', 'csv'),
    file('For a navigation device (GPX)', 'gpx'),
    file('For a map program (GeoJSON)', 'geojson'),
    ...(selected
      ? [
          'separator' as const,
          file(`Only ${labelOf(selected)}: PDF`, 'pdf', selected.id),
          file(`Only ${labelOf(selected)}: GPX`, 'gpx', selected.id),
          printView(`Only ${labelOf(selected)}: print`, selected.id),
        ]
      : []),
    'separator',
    { label: 'Orders, customers, fleet and templates…', onselect: () => (choosingList = true) },
  ]);
</script>

<Menu {items} align="end" icon={Download} disabled={exporter.busy}>{exporter.busy ? 'Exporting…' : 'Export'}</Menu>

{#if choosingList}<ListExportDialog onclose={() => (choosingList = false)} />{/if}

{#if exporter.printing}
  {#await import('./PrintView.svelte') then { default: PrintView }}
    <PrintView vehicleId={exporter.printing?.vehicleId} onclose={() => (exporter.printing = null)} />
  {/await}
{/if}
