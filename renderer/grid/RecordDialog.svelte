<!-- The full editor of one record. A group of rules that the record does not use is only offered, as a button. -->
<script lang="ts" generics="Row extends Named">
  import Plus from '@lucide/svelte/icons/plus';
  import { untrack, type Snippet } from 'svelte';
  import { labelOf } from '../../app/model/order.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { refuse } from '../ui/notations.ts';
  import Notice from '../ui/Notice.svelte';
  import ParsedField from '../ui/ParsedField.svelte';
  import type { Column } from './column.ts';
  import ColumnField from './ColumnField.svelte';
  import { changeRows, putRows, removeRows, type Named, type Table } from './table.ts';

  interface Props {
    table: Table<Row>;
    /** A stored record, or a new one from `table.create`. */
    record: Row;
    /** With the record's id once it is stored. */
    onclose: (storedId?: string) => void;
    /** Drawn beside the fields, with the draft and the way to replace it. */
    aside?: Snippet<[Row, (draft: Row) => void]>;
    needsAside?: (draft: Row) => boolean;
    /** Drawn above the fields of a new record. */
    lead?: Snippet<[Row, (draft: Row) => void]>;
  }
  let { table, record, onclose, aside, needsAside, lead }: Props = $props();
  const original = untrack(() => $state.snapshot(record) as Row);
  const isNew = untrack(() => !table.rows.some(({ id }) => id === original.id));
  let draft = $state.raw(original);
  let saving = false;
  let tried = $state(false);
  const lack = $derived(table.lacks?.(draft));
  const withAside = $derived(aside && (needsAside?.(draft) ?? true));
  const replace = (changed: Row): void => void (draft = changed);

  const groups = $derived([...Map.groupBy(table.columns.filter(isEditable), ({ group }) => group)]);
  let asked = $state.raw<string[]>([]);
  const inUse = (columns: Column<Row>[]): boolean => columns.some(({ optional, text }) => !optional || text(draft));
  const opened = $derived(groups.filter(([name, columns]) => asked.includes(name) || inUse(columns)));
  const offered = $derived(groups.filter((group) => !opened.includes(group)).map(([name]) => name));

  function isEditable({ write, applies }: Column<Row>): boolean {
    return write !== undefined && (applies?.(draft) ?? true);
  }

  async function save(): Promise<void> {
    tried = true;
    if (saving || lack) return;
    // Only what was changed here, since the record may have been changed elsewhere meanwhile.
    const edits = Object.entries(draft).filter(([key, value]) => value !== original[key as keyof Row]);
    if (!isNew && edits.length === 0) return onclose();
    saving = true;
    const stored = await (isNew
      ? putRows(table, 'add', () => [(draft = { ...draft, id: freeId() })])
      : changeRows(table, [original.id], 'change', (row) => ({ ...row, ...Object.fromEntries(edits) })));
    saving = false;
    if (stored) onclose(draft.id);
  }

  /** The id that was offered may have been taken meanwhile. */
  function freeId(): string {
    return draft.id === original.id ? table.create(1)[0].id : checkedId(draft.id);
  }

  function checkedId(id: string): string {
    const holder = table.rows.find((row) => row.id === id);
    if (holder) refuse(id, `It belongs to ${labelOf(holder)}.`);
    return id || original.id;
  }

  async function remove(): Promise<void> {
    if (await removeRows(table, [original])) onclose();
  }

  /** A group that was asked for, or typed in, stays open even when it is emptied. */
  function keepOpen(name: string): void {
    if (!asked.includes(name)) asked = [...asked, name];
  }

  function focusIfAsked(section: HTMLElement, name: string): void {
    if (asked.includes(name)) section.querySelector<HTMLElement>('input, select')?.focus();
  }
</script>

<Dialog
  title={isNew ? `New ${table.noun}` : labelOf(original)}
  width={withAside ? 1000 : 720}
  onclose={() => onclose()}
  onsubmit={save}
>
  <div class="sides">
    <div class="groups">
      {#if isNew}{@render lead?.(draft, replace)}{/if}
      {#each opened as [name, columns], index (name)}
        <section aria-label={name} use:focusIfAsked={name} onfocusin={() => keepOpen(name)}>
          <h3>{name}</h3>
          <div class="fields">
            {#each columns as column (column.title)}<ColumnField {column} bind:row={draft} />{/each}
            {#if index === 0 && isNew && table.idLabel}
              <ParsedField
                label={table.idLabel}
                format={String}
                parse={checkedId}
                bind:value={() => draft.id, (id) => (draft = { ...draft, id })}
              />
            {/if}
          </div>
        </section>
      {/each}
      {#if offered.length > 0}
        <div class="inline offers" role="group" aria-label="More rules">
          {#each offered as name (name)}
            <Button small icon={Plus} onclick={() => keepOpen(name)}>{name}</Button>
          {/each}
        </div>
      {/if}
    </div>
    {#if withAside}<div class="stack aside">{@render aside?.(draft, replace)}</div>{/if}
  </div>
  {#snippet footer()}
    {#if !isNew}<Button variant="danger" style="margin-right: auto" onclick={remove}>Remove</Button>{/if}
    {#if tried && lack}<Notice tone="danger">{lack}</Notice>{/if}
    <Button onclick={() => onclose()}>Cancel</Button>
    <Button variant="primary" type="submit">{isNew ? `Add ${table.noun}` : 'Save'}</Button>
  {/snippet}
</Dialog>

<style>
  .sides {
    display: flex;
    gap: var(--space-5);
  }
  .groups {
    --columns: 4;
    display: grid;
    flex: 1;
    gap: var(--space-4);
    align-content: start;
  }
  h3 {
    margin-bottom: var(--space-2);
    padding-bottom: 2px;
    border-bottom: 1px solid var(--border);
    color: var(--text-muted);
  }
  .offers {
    flex-wrap: wrap;
  }
  .aside {
    position: sticky;
    top: 0;
    align-self: start;
    width: 300px;
  }
</style>
