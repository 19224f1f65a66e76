<!-- A column as a labelled field of one record. -->
<script lang="ts" generics="Row">
  import { Refusal } from '../../app/model/refusal.ts';
  import { attempt } from '../ui/attempt.ts';
  import ParsedField from '../ui/ParsedField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import type { Column } from './column.ts';

  let { column, row = $bindable() }: { column: Column<Row>; row: Row } = $props();
  const { hint, span = 1, placeholder, choices, text, write } = $derived(column);
  let error = $state<string>();

  function choose(chosen: string): void {
    const changed = attempt(() => write?.(row, chosen) ?? row);
    error = changed instanceof Refusal ? changed.message : undefined;
    if (!(changed instanceof Refusal)) row = changed;
  }
</script>

<div style:grid-column="span {span}">
  {#if choices}
    {@const options = choices.map((value) => ({ value, label: value || (placeholder ?? '') }))}
    <SelectField label={column.title} {hint} {error} {options} bind:value={() => text(row), choose} />
  {:else}
    <ParsedField
      label={column.title}
      {hint}
      {placeholder}
      format={text}
      parse={(typed) => write?.(row, typed) ?? row}
      bind:value={row}
    />
  {/if}
</div>
