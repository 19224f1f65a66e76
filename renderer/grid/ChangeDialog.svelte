<!-- Gives many records the same value in one column. -->
<script lang="ts" generics="Row extends Named">
  import { untrack } from 'svelte';
  import { Refusal } from '../../app/model/refusal.ts';
  import { attempt } from '../ui/attempt.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';
  import type { Sheet } from './sheet.svelte.ts';
  import { nameOf, writeCells, type Named } from './table.ts';

  let { sheet, onclose }: { sheet: Sheet<Row>; onclose: () => void } = $props();
  const { table, chosen } = $derived(sheet);
  // Not the first column: nobody gives many records one name.
  const columns = $derived(table.columns.slice(1).filter(({ write }) => write));
  let title = $state(untrack(() => sheet.columns[sheet.column]?.title));
  const column = $derived(columns.find((candidate) => candidate.title === title) ?? columns[0]);
  let text = $derived(column.choices?.[0] ?? '');
  let refused = $state<{ title: string; text: string; reason: string }>();
  const error = $derived(refused?.title === column.title && refused.text === text ? refused.reason : undefined);

  async function change(): Promise<void> {
    const tried = attempt(() => chosen.map((row) => column.write?.(row, text.trim())));
    if (tried instanceof Refusal) {
      refused = { title: column.title, text, reason: tried.message };
      return;
    }
    const ids = chosen.map(({ id }) => id);
    await writeCells(table, ids, column, text.trim());
    onclose();
  }
</script>

<Dialog title="Change {nameOf(chosen, table.noun)}" width={400} {onclose} onsubmit={change}>
  <div class="stack">
    <SelectField
      label="What to change"
      options={columns.map(({ title }) => ({ value: title, label: title }))}
      bind:value={() => column.title, (chosenTitle) => (title = chosenTitle)}
    />
    {#if column.choices}
      {@const options = column.choices.map((value) => ({ value, label: value || (column.placeholder ?? '') }))}
      <SelectField label="New value" hint={column.hint} {error} {options} bind:value={text} />
    {:else}
      <TextField label="New value" hint={column.hint} placeholder={column.placeholder} {error} bind:value={text} />
    {/if}
  </div>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" type="submit">Change all</Button>
  {/snippet}
</Dialog>
