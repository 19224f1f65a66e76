<!-- The cells of the selected row, and any cell with a problem, can be typed in. -->
<script lang="ts">
  import type { PreviewRow } from '../../app/formats/lists/preview.ts';
  import { columnLetter } from '../../app/formats/tables/table.ts';
  import type { Draft } from './draft.svelte.ts';

  let { draft, row }: { draft: Draft; row: PreviewRow } = $props();
  const { number, cells, problems, passedOver } = $derived(row);
  const { columns } = $derived(draft.preview);
  const selected = $derived(draft.selected?.row === number);
  const worst = $derived(problems.find(({ severity }) => severity === 'error') ?? problems[0]);

  function select(column?: number): void {
    if (!selected) draft.selected = { row: number, column };
  }

  function keydown(event: KeyboardEvent & { currentTarget: HTMLInputElement }, written: string): void {
    if (event.key !== 'Escape' || event.currentTarget.value === written) return;
    // Escape takes back the typing, and must not close the whole preview.
    event.stopPropagation();
    event.currentTarget.value = written;
  }
</script>

<tr data-row={number} class={{ selected, passed: passedOver }} onfocusin={() => select()}>
  <th scope="row" class={worst?.severity} title={passedOver ? `Not imported: ${passedOver}` : worst?.message}>
    <label>
      <input
        type="checkbox"
        aria-label="Import row {number}"
        checked={!passedOver}
        onchange={({ currentTarget }) => draft.choose({ included: { [number]: currentTarget.checked } })}
      />
      {number}
    </label>
  </th>
  {#each cells as text, column (column)}
    {@const problem = problems.find((found) => found.column === column)}
    {@const line = text.replace(/\n/g, ' ')}
    <td
      class={[problem?.severity, { unused: !columns[column].role }]}
      title={problem?.message}
      onclick={() => select(column)}
    >
      <span class="truncate" aria-hidden={selected || Boolean(problem)}>{line}</span>
      {#if selected || problem}
        <input
          data-column={column}
          aria-label="Row {number}, {columns[column].header || `column ${columnLetter(column)}`}"
          aria-invalid={problem?.severity === 'error'}
          title={problem?.message}
          autocomplete="off"
          spellcheck="false"
          value={line}
          onkeydown={(event) => keydown(event, line)}
          onchange={({ currentTarget }) => draft.editCell(number, column, currentTarget.value)}
        />
      {/if}
    </td>
  {/each}
</tr>
