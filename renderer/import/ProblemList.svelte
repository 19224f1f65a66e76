<script lang="ts">
  import ErrorIcon from '@lucide/svelte/icons/circle-x';
  import WarningIcon from '@lucide/svelte/icons/triangle-alert';
  import type { Problem } from '../../app/formats/lists/findings.ts';
  import { columnLetter } from '../../app/formats/tables/table.ts';
  import { formatCount } from '../../app/model/display.ts';
  import Button from '../ui/Button.svelte';
  import type { Draft } from './draft.svelte.ts';

  let { draft }: { draft: Draft } = $props();
  const { problems, counts, columns } = $derived(draft.preview);

  function placeOf({ row, column }: Problem): string {
    const name = column === null ? null : columns[column].header || `column ${columnLetter(column)}`;
    return [row === null ? 'The whole list' : `Row ${row}`, name].filter(Boolean).join(', ');
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
<section aria-label="Problems" tabindex="0">
  <h3>
    {formatCount(counts.problems, 'problem')}{counts.problems > problems.length
      ? `, the first ${problems.length} shown`
      : ''}
  </h3>
  <ul>
    {#each problems as problem, index (index)}
      {@const { severity, row, column, message, fix } = problem}
      {@const Icon = severity === 'error' ? ErrorIcon : WarningIcon}
      <li class={severity}>
        <Icon size={15} role="img" aria-label={severity} />
        <div>
          {#if row === null}
            <strong>{placeOf(problem)}</strong>
          {:else}
            <button type="button" class="place" onclick={() => draft.goTo(row, column)}>{placeOf(problem)}</button>
          {/if}
          <p>{message}</p>
          {#if fix}<Button small onclick={() => draft.choose(fix.choices)}>{fix.label}</Button>{/if}
        </div>
      </li>
    {/each}
  </ul>
</section>

<style>
  section {
    overflow: auto;
  }
  ul {
    margin: 0;
    padding: 0;
  }
  li {
    display: flex;
    gap: var(--space-2);
    padding: 6px 0;
    color: var(--warning);
  }
  li + li {
    border-top: 1px solid var(--border);
  }
  li.error {
    color: var(--danger);
  }
  li > :global(svg) {
    margin-top: 2px;
  }
  div {
    display: grid;
    gap: 2px;
    justify-items: start;
    color: var(--text);
    overflow-wrap: anywhere;
  }
  .place {
    padding: 0;
    border: 0;
    background: none;
    color: var(--accent);
    font-weight: 600;
    text-align: left;
    cursor: pointer;
  }
  .place:hover {
    text-decoration: underline;
  }
</style>
