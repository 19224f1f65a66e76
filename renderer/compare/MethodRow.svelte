<script lang="ts">
  import { percentAbove } from '../../app/bounds/coverage.ts';
  import { trialKey } from '../../app/compare/trials.ts';
  import type { MethodInfo } from '../../app/methods/method.ts';
  import { formatDuration } from '../../app/model/display.ts';
  import { distance, money } from '../plan/words.ts';
  import { comparison } from './comparison.svelte.ts';
  import { bareCause } from './words.ts';

  let { method }: { method: MethodInfo } = $props();
  const { id, name } = $derived(method);
  const trial = $derived({ kind: 'method' as const, id });
  const outcome = $derived(comparison.outcomeOf(trial));
  const place = $derived(comparison.pending.indexOf(trialKey(trial)));
  const percent = $derived.by(() => {
    const { bound } = comparison;
    return outcome?.kind === 'planned' && outcome.coverage === bound?.coverage
      ? percentAbove(outcome.cost, bound.cost)
      : null;
  });

  function tick(ticked: boolean): void {
    if (ticked) comparison.unticked.delete(id);
    else comparison.unticked.add(id);
  }
</script>

<tr class={{ shown: comparison.shownId === id }}>
  <td><input type="checkbox" aria-label="Run {name}" bind:checked={() => !comparison.unticked.has(id), tick} /></td>
  <th scope="row" title="{method.paper}. {method.takes}">
    {#if outcome?.kind === 'planned'}
      <button aria-pressed={comparison.shownId === id} onclick={() => (comparison.shownId = id)}>{name}</button>
    {:else}{name}{/if}
  </th>
  {#if outcome?.kind === 'planned'}
    <td class="figure">{money(outcome.cost)}</td>
    <td class={['figure', { proven: percent === 0 }]}>
      {percent === null ? '–' : percent === 0 ? 'proven' : `+${percent.toFixed(1)}%`}
    </td>
    <td class="figure">{distance(outcome.distance)}</td>
    <td class="figure">{formatDuration(outcome.duration)}</td>
    <td class="figure">{outcome.vehicles}</td>
    <td class={['figure', { caution: outcome.unplanned > 0 }]}>{outcome.unplanned}</td>
    <td class="figure muted">{outcome.seconds.toFixed(1)} s</td>
  {:else}
    <td colspan="7" class={['fine-print words', outcome?.kind === 'failed' ? 'broken' : 'muted']}>
      {outcome ? bareCause(name, outcome.message) : place === 0 ? 'Planning…' : place > 0 ? 'Waiting' : method.paper}
    </td>
  {/if}
</tr>

<style>
  tr {
    position: relative;
  }
  tr:has(button):hover {
    background: var(--hover);
  }
  tr.shown:has(button) {
    background: var(--selected);
  }
  th {
    font-weight: 500;
  }
  input {
    position: relative;
    z-index: 1;
  }
  button {
    padding: 0;
    border: 0;
    background: none;
    color: var(--accent);
    font: inherit;
    text-align: left;
    cursor: pointer;
  }
  /* The whole row shows the plan. */
  button::after {
    content: '';
    position: absolute;
    inset: 0;
  }
  .words {
    font-variant-numeric: normal;
  }
  .proven {
    color: var(--success);
    font-weight: 600;
  }
</style>
