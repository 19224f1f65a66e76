<!-- Draws only the rows in sight. The focus stays on the grid itself, so that scrolling a row away never loses it. -->
<script lang="ts" generics="Row extends Named">
  import { tick, untrack } from 'svelte';
  import { copy, enter, paste } from './actions.ts';
  import CellEditor, { type Finish } from './CellEditor.svelte';
  import './grid.css';
  import GridHeader from './GridHeader.svelte';
  import GridRow from './GridRow.svelte';
  import { press } from './keys.ts';
  import { ROW_HEAD, type Sheet } from './sheet.svelte.ts';
  import type { Named } from './table.ts';

  interface Props {
    sheet: Sheet<Row>;
    label: string;
    /** Opens a row's editor, or that of a new row. */
    onopen: (row?: Row) => void;
    onpoint?: (id: string | null) => void;
  }
  let { sheet, label, onopen, onpoint }: Props = $props();

  const ROW_HEIGHT = 28;
  const HEAD_WIDTH = 30;
  const SPARE_ROWS = 8;
  const STEPS = { down: [1, 0], up: [-1, 0], right: [0, 1], left: [0, -1] };
  const cursorId = $props.id();
  let grid: HTMLElement;
  let tabbedFrom: number | undefined;
  let editedId: string | undefined;
  let height = $state(0);
  let scrolled = $state(0);
  let editing = $state<{ text: string; typed: boolean } | null>(null);

  const page = $derived(Math.max(1, Math.floor(height / ROW_HEIGHT) - 1));
  const widths = $derived(sheet.columns.map(({ title, width }) => sheet.widths[title] ?? width));
  // Columns share any spare room until one is dragged.
  const stretch = $derived(Object.keys(sheet.widths).length === 0);
  const leftOf = (column: number): number => widths.slice(0, column).reduce((sum, width) => sum + width, HEAD_WIDTH);
  // The cursor's line is always drawn: it may hold the box being typed in.
  const lines = $derived.by(() => {
    const first = Math.max(0, Math.min(sheet.rows.length - page, Math.floor(scrolled / ROW_HEIGHT)) - SPARE_ROWS);
    const count = Math.min(sheet.rows.length + 1 - first, page + 2 * SPARE_ROWS);
    const inSight = Array.from({ length: count }, (_, index) => first + index);
    return inSight.includes(sheet.line) ? inSight : [...inSight, sheet.line].sort((a, b) => a - b);
  });

  $effect(() => {
    void sheet.choice.ids;
    untrack(() => sheet.followChoice());
  });
  $effect(() => {
    void [sheet.line, sheet.column, sheet.sorting];
    untrack(showCursor);
  });

  // What is being typed belongs to one row, and must not land in another if that goes.
  const rowId = $derived(sheet.row?.id);
  $effect(() => {
    if (editing && rowId !== editedId) untrack(() => close(true));
  });

  function showCursor(): void {
    const top = sheet.line * ROW_HEIGHT;
    grid.scrollTop = Math.min(top, Math.max(grid.scrollTop, top + 2 * ROW_HEIGHT - grid.clientHeight));
    if (sheet.column < 1) return;
    const right = leftOf(sheet.column + 1) - grid.clientWidth;
    grid.scrollLeft = Math.min(leftOf(sheet.column) - leftOf(1), Math.max(grid.scrollLeft, right));
  }

  function edit(typed?: string): void {
    if (sheet.column === ROW_HEAD) return;
    const { write, text, choices } = sheet.columns[sheet.column];
    if (!write) return;
    const present = sheet.row ? text(sheet.row) : '';
    const guessed = typed && choices?.find((choice) => choice.toLowerCase().startsWith(typed.toLowerCase()));
    editedId = rowId;
    editing = { text: (choices ? guessed : typed) || present, typed: typed !== undefined };
    showCursor();
  }

  function finish(text: string, how: Finish): string | undefined {
    if (rowId !== editedId) return;
    const { row } = sheet;
    const refusal = enter(sheet, how === 'all' ? sheet.targets : row ? [row] : [], text, onopen);
    if (refusal) return refusal.message;
    close(how !== 'away');
    if (how === 'away' || how === 'all') return;
    const [down, right] = STEPS[how];
    // As in a spreadsheet, Enter after some Tabs returns to the column where they began.
    const column = how === 'down' ? (tabbedFrom ?? sheet.column) : Math.max(0, sheet.column + right);
    tabbedFrom = how === 'right' ? (tabbedFrom ?? sheet.column) : undefined;
    sheet.goTo(!row && down > 0 ? sheet.rows.length : sheet.line + down, column);
  }

  function close(refocus: boolean): void {
    editing = null;
    if (refocus) grid.focus();
    else void tick().then(() => document.activeElement === document.body && grid?.focus());
  }

  function onkeydown(event: KeyboardEvent): void {
    // While a row is being typed, Tab skips a cell. Otherwise it leaves the table.
    const skips =
      event.key === 'Tab' && !event.shiftKey && tabbedFrom !== undefined && sheet.column < widths.length - 1;
    if (skips) sheet.point(sheet.line, sheet.column + 1);
    else if (!press(sheet, event, { page, edit, open: () => onopen(sheet.row) })) return;
    if (!skips && !editing) tabbedFrom = undefined;
    event.preventDefault();
    event.stopPropagation();
  }

  // Clipboard events go to the body unless text is selected or a field has the focus.
  function onclipboard(event: ClipboardEvent): void {
    if (document.activeElement !== grid || !event.clipboardData) return;
    if (event.type === 'copy') event.clipboardData.setData('text/plain', copy(sheet));
    else if (!paste(sheet, event.clipboardData.getData('text/plain'))) return;
    event.preventDefault();
  }
</script>

<svelte:document oncopycapture={onclipboard} onpastecapture={onclipboard} />

{#snippet editor()}
  {#if editing}
    {@const { title, choices } = sheet.columns[sheet.column]}
    <CellEditor label={title} {...editing} {choices} onfinish={finish} oncancel={() => close(true)} />
  {/if}
{/snippet}

<div
  class="grid"
  role="grid"
  tabindex="0"
  aria-label={label}
  aria-multiselectable="true"
  aria-rowcount={sheet.rows.length + 2}
  aria-activedescendant={cursorId}
  style:--row-height="{ROW_HEIGHT}px"
  style:--head-width="{HEAD_WIDTH}px"
  style:--least-width="{leftOf(widths.length)}px"
  style:--widths="{HEAD_WIDTH}px {widths
    .map((width) => (stretch ? `minmax(${width}px, ${width}fr)` : `${width}px`))
    .join(' ')}"
  bind:this={grid}
  bind:clientHeight={height}
  onscroll={() => (scrolled = grid.scrollTop)}
  onfocusin={({ target }) => (target as HTMLElement).matches('[tabindex="-1"]') && grid.focus()}
  onpointerdown={() => (tabbedFrom = undefined)}
  onpointerleave={() => onpoint?.(null)}
  {onkeydown}
>
  <GridHeader {sheet} />
  <div role="rowgroup" style:height="{(sheet.rows.length + 1) * ROW_HEIGHT}px">
    {#each lines as line (line)}
      <GridRow {sheet} {line} {cursorId} {editor} {onpoint} onedit={() => editing ?? edit()} {onopen} />
    {/each}
  </div>
</div>
