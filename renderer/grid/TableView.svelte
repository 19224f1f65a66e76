<!-- A table with its search and its actions. Fills its parent. -->
<script lang="ts" generics="Row extends Named">
  import MapPinOff from '@lucide/svelte/icons/map-pin-off';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { Snippet } from 'svelte';
  import { formatCount } from '../../app/model/display.ts';
  import { Refusal } from '../../app/model/refusal.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { attempt } from '../ui/attempt.ts';
  import Button from '../ui/Button.svelte';
  import ChangeDialog from './ChangeDialog.svelte';
  import Grid from './Grid.svelte';
  import type { Sheet } from './sheet.svelte.ts';
  import { removeRows, type Named } from './table.ts';
  import TableKeys from './TableKeys.svelte';

  interface Props {
    sheet: Sheet<Row>;
    title: string;
    /** Leaves the heading to screen readers, where a tab already says it. */
    hideTitle?: boolean;
    /** The record whose editor is open. */
    opened?: Row;
    editor: Snippet<[Row, (storedId?: string) => void]>;
    /** More buttons, after "Add". */
    tools?: Snippet;
    /** More buttons for the chosen rows. */
    actions?: Snippet<[Row[]]>;
    /** Shown below the blank line while there are no records. */
    empty?: Snippet<[add: () => void]>;
    onpoint?: (id: string | null) => void;
  }
  let { sheet, title, hideTitle, opened = $bindable(), editor, tools, actions, empty, onpoint }: Props = $props();
  const { table, chosen } = $derived(sheet);
  const total = $derived(formatCount(table.rows.length, table.noun));
  let changing = $state(false);

  function open(row?: Row): void {
    if (table.readOnly) return;
    const record = row ?? attempt(() => table.create(1)[0]);
    if (record instanceof Refusal) notices.error(record.message);
    else opened = record;
  }

  function close(storedId?: string): void {
    opened = undefined;
    if (storedId) sheet.reveal(storedId);
  }
</script>

<section aria-label={title}>
  <div class="inline bar">
    <h2 class={{ 'visually-hidden': hideTitle }}>{title}</h2>
    <input
      class="input"
      type="search"
      placeholder="Search"
      aria-label="Search {table.noun}s"
      bind:value={sheet.query}
    />
    {#if sheet.doubtful > 0}
      <Button
        variant="quiet"
        icon={MapPinOff}
        title="Show only those whose place is missing or rough"
        aria-pressed={sheet.onlyDoubtful}
        onclick={() => (sheet.onlyDoubtful = !sheet.onlyDoubtful)}
      >
        {sheet.doubtful.toLocaleString('en')} to place
      </Button>
    {/if}
    <span class="muted truncate" role="status">
      {#if chosen.length > 1}{chosen.length.toLocaleString('en')} selected
      {:else if sheet.rows.length < table.rows.length}{sheet.rows.length.toLocaleString('en')} of {total}
      {:else}{total}{/if}
    </span>
    {#if chosen.length > 0 && !table.readOnly}
      {#if chosen.length === 1}
        <Button variant="quiet" icon={Pencil} onclick={() => open(chosen[0])}>Edit</Button>
      {:else}
        <Button variant="quiet" icon={Pencil} onclick={() => (changing = true)}>Change</Button>
      {/if}
      {@render actions?.(chosen)}
      <Button variant="quiet" icon={Trash} onclick={() => removeRows(table, chosen)}>Remove</Button>
    {/if}
    {@render tools?.()}
    <TableKeys />
    {#if !table.readOnly}<Button icon={Plus} onclick={() => open()}>Add {table.noun}</Button>{/if}
  </div>
  <Grid {sheet} label={title} onopen={open} {onpoint} />
  {#if table.rows.length === 0 && empty}<div class="empty">{@render empty(() => open())}</div>{/if}
</section>
{#if opened}{@render editor(opened, close)}{/if}
{#if changing}<ChangeDialog {sheet} onclose={() => (changing = false)} />{/if}

<style>
  section {
    position: relative;
    display: flex;
    flex-direction: column;
    min-width: 0;
    height: 100%;
    min-height: 0;
    background: var(--surface);
  }
  .bar {
    gap: var(--space-1);
    overflow: auto hidden;
    flex: none;
    padding: 6px var(--space-3);
    border-bottom: 1px solid var(--border);
  }
  h2 {
    margin-right: var(--space-2);
  }
  input {
    flex: 0 1 170px;
    min-width: 80px;
  }
  span {
    flex: 1 1 auto;
    margin-left: var(--space-1);
  }
  section:has(.empty) > :global(.grid) {
    flex: none;
  }
  .empty {
    flex: 1;
    min-height: 0;
    overflow: auto;
  }
</style>
