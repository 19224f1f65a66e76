<script lang="ts">
  import ColumnHead from './ColumnHead.svelte';
  import type { Draft } from './draft.svelte.ts';
  import './preview-table.css';
  import PreviewRow from './PreviewRow.svelte';

  let { draft }: { draft: Draft } = $props();
  let frame = $state<HTMLElement>();
  const { columns, rows, page } = $derived(draft.preview);

  $effect(() => {
    void page;
    frame?.scrollTo({ top: 0 });
  });
  $effect(() => {
    const { row, column } = draft.selected ?? {};
    if (column === undefined) return;
    const field = frame?.querySelector<HTMLElement>(`[data-row="${row}"] [data-column="${column ?? 0}"]`);
    field?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    field?.focus();
  });
</script>

<div class="preview-table" bind:this={frame}>
  <table aria-label="The rows of the file">
    <thead>
      <tr>
        <th scope="col"><span class="visually-hidden">Row</span></th>
        {#each columns, column (column)}<ColumnHead {draft} {column} />{/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as row (row.number)}<PreviewRow {draft} {row} />{/each}
    </tbody>
  </table>
</div>
