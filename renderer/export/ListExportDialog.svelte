<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { ListFormat } from '../../app/api/exporting.ts';
  import type { ListKind } from '../../app/formats/lists/fields.ts';
  import { formatCount } from '../../app/model/display.ts';
  import { day } from '../state/day.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import { exporter } from './exporter.svelte.ts';

  let { onclose }: { onclose: () => void } = $props();

  const FORMATS = [
    { value: 'xlsx', label: 'Excel workbook (XLSX)' },
    { value: 'csv', label: 'CSV' },
  ] as const;
  let format = $state<ListFormat>('xlsx');

  const lists: { list: ListKind; title: string; count: string | null }[] = $derived([
    { list: 'orders', title: 'Orders of this day', count: counted(day.orders, 'order') },
    { list: 'customers', title: 'Customers', count: 'All that are stored' },
    { list: 'vehicles', title: 'Fleet', count: counted(workspace.vehicles, 'vehicle') },
    { list: 'depots', title: 'Depots', count: counted(workspace.depots, 'depot') },
  ]);

  function counted(records: readonly unknown[], noun: string): string | null {
    return records.length > 0 ? formatCount(records.length, noun) : null;
  }
</script>

<Dialog
  title="Lists and templates"
  description="A list imports again as it is. A template has the same columns, with examples to type over."
  {onclose}
>
  <SelectField label="File type" bind:value={format} options={FORMATS} />
  <ul>
    {#each lists as { list, title, count } (list)}
      <li>
        <div>
          <strong>{title}</strong>
          <div class="muted">{count ?? 'None yet'}</div>
        </div>
        <Button
          variant="quiet"
          aria-label="Template: {title}"
          disabled={exporter.busy}
          onclick={() => exporter.list(list, format, true)}
        >
          Template
        </Button>
        <Button
          icon={Download}
          aria-label="Export: {title}"
          disabled={exporter.busy || count === null}
          onclick={() => exporter.list(list, format, false)}
        >
          Export
        </Button>
      </li>
    {/each}
  </ul>
</Dialog>

<style>
  ul {
    margin: var(--space-3) 0 0;
    padding: 0;
  }
  li {
    display: grid;
    grid-template-columns: 1fr auto auto;
    gap: var(--space-2);
    align-items: center;
    padding: var(--space-2) 0;
    border-top: 1px solid var(--border);
  }
</style>
