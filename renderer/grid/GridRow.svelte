<script lang="ts" generics="Row extends Named">
  import Plus from '@lucide/svelte/icons/plus';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';
  import { labelOf } from '../../app/model/order.ts';
  import { ROW_HEAD, type Sheet } from './sheet.svelte.ts';
  import type { Named } from './table.ts';

  interface Props {
    sheet: Sheet<Row>;
    line: number;
    cursorId: string;
    /** Drawn in the cursor's cell. */
    editor: Snippet;
    onedit: () => void;
    onopen: (row?: Row) => void;
    onpoint?: (id: string | null) => void;
  }
  let { sheet, line, cursorId, editor, onedit, onopen, onpoint }: Props = $props();
  const row: Row | undefined = $derived(sheet.rows[line]);

  /** The attributes that every cell has. */
  function cell(column: number): Record<string, unknown> {
    const cursor = line === sheet.line && column === sheet.column;
    const { numeric, warning } = sheet.columns[column] ?? {};
    return {
      role: 'gridcell',
      id: cursor ? cursorId : undefined,
      class: ['grid-cell', { cursor, numeric, warned: row && warning?.(row) }],
      onclick: (event: MouseEvent) => choose(event, column),
    };
  }

  function choose({ target, shiftKey, ctrlKey, metaKey }: MouseEvent, column: number): void {
    if ((target as HTMLElement).closest('.input')) return;
    if (row && !shiftKey && (ctrlKey || metaKey || column === ROW_HEAD)) {
      sheet.toggle(row);
      sheet.point(line, column);
    } else sheet.goTo(line, column, shiftKey);
  }
</script>

<!-- svelte-ignore a11y_interactive_supports_focus -->
<div
  class="grid-row"
  role="row"
  aria-rowindex={line + 2}
  aria-selected={row !== undefined && sheet.isChosen(row)}
  style:top="calc({line + 1} * var(--row-height))"
  onpointerenter={() => onpoint?.(row?.id ?? null)}
>
  <div {...cell(ROW_HEAD)}>
    {#if row}
      <input type="checkbox" tabindex="-1" aria-label="Select {labelOf(row)}" checked={sheet.isChosen(row)} />
    {:else if !sheet.table.readOnly}
      <Plus size={13} />
    {/if}
  </div>
  {#each sheet.columns as column, index (column.title)}
    {@const text = row ? column.text(row) : ''}
    {@const warning = row && column.warning?.(row)}
    {@const dot = row && column.dot?.(row)}
    <div {...cell(index)} title={warning ?? text} ondblclick={() => (column.write ? onedit() : onopen(row))}>
      {#if dot}<span class="dot" style:background={dot}></span>{/if}
      {#if warning && text}<TriangleAlert size={12} />{/if}
      {#if row && !text && column.showsPlaceholder}
        <span class="truncate muted">{column.placeholder}</span>
      {:else if row}
        <span class="truncate">{text || warning}</span>
      {:else if index === 0 && !sheet.table.readOnly}
        <span class="truncate muted">Type or paste to add</span>
      {/if}
      {#if line === sheet.line && index === sheet.column}{@render editor()}{/if}
    </div>
  {/each}
</div>

<style>
  .grid-row {
    position: absolute;
  }
  /* The cell takes the click, so that the tick always shows the choice. */
  input {
    pointer-events: none;
  }
</style>
