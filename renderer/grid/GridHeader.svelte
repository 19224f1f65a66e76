<script lang="ts" generics="Row extends Named">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import type { Sheet } from './sheet.svelte.ts';
  import type { Named } from './table.ts';

  let { sheet }: { sheet: Sheet<Row> } = $props();
  const all = $derived(sheet.rows.length > 0 && sheet.chosen.length === sheet.rows.length);

  const NARROWEST = 40;
  let header: HTMLElement;

  function resize({ currentTarget, clientX, pointerId }: PointerEvent, title: string): void {
    const edge = currentTarget as HTMLElement;
    if (!edge.hasPointerCapture(pointerId)) return;
    const boxes = sheet.columns.map(
      ({ title }, index) => [title, header.children[index + 1].getBoundingClientRect()] as const,
    );
    const widths = boxes.map(([other, { left, width }]) => [
      other,
      other === title ? Math.max(NARROWEST, clientX - left) : width,
    ]);
    sheet.widths = Object.fromEntries(widths);
  }
</script>

<div class="grid-row grid-header" role="row" aria-rowindex={1} bind:this={header}>
  <div class="grid-cell" role="columnheader">
    <input
      type="checkbox"
      tabindex="-1"
      aria-label="Select all"
      indeterminate={!all && sheet.chosen.length > 1}
      bind:checked={() => all, (checked) => sheet.chooseAll(checked)}
    />
  </div>
  {#each sheet.columns as column (column.title)}
    {@const sorting = sheet.sorting?.title === column.title ? sheet.sorting : null}
    <div
      class={['grid-cell', { numeric: column.numeric }]}
      role="columnheader"
      aria-sort={sorting ? (sorting.descending ? 'descending' : 'ascending') : undefined}
    >
      <button
        type="button"
        tabindex="-1"
        aria-label={column.title}
        title={column.hint ?? column.title}
        onclick={() => sheet.sortBy(column)}
      >
        <span class="truncate">{column.label} <small>{column.unit}</small></span>
        {#if sorting?.descending}<ArrowDown size={12} />{:else if sorting}<ArrowUp size={12} />{/if}
      </button>
      <span
        class="edge"
        aria-hidden="true"
        onpointerdown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
        onpointermove={(event) => resize(event, column.title)}
      ></span>
    </div>
  {/each}
</div>

<style>
  button {
    display: flex;
    flex: 1;
    gap: 2px;
    align-items: center;
    justify-content: inherit;
    min-width: 0;
    height: 100%;
    padding: 0;
    border: 0;
    background: none;
    font-size: var(--text-small);
    font-weight: 600;
    cursor: pointer;
  }
  .edge {
    position: absolute;
    inset: 0 -1px 0 auto;
    width: 8px;
    cursor: col-resize;
  }
  small {
    color: var(--text-muted);
    font: inherit;
    font-weight: 400;
  }
</style>
