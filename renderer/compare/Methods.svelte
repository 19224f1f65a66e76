<script lang="ts">
  import { formatCount } from '../../app/model/display.ts';
  import { money } from '../plan/words.ts';
  import { comparison } from './comparison.svelte.ts';
  import MethodRow from './MethodRow.svelte';
  import Panel from './Panel.svelte';
  import RunButton from './RunButton.svelte';

  const FIGURES = ['Cost', 'Over bound', 'Distance', 'Time', 'Vehicles', 'Unplanned', 'Took'];

  const { methods, unticked } = $derived(comparison);
  const trials = $derived(
    methods.filter(({ id }) => !unticked.has(id)).map(({ id }) => ({ kind: 'method' as const, id })),
  );
  /** Those that made a plan come first, the best on top. */
  const ranked = $derived.by(() => {
    const planOf = (id: string): { unplanned: number; cost: number } =>
      comparison.planOf({ kind: 'method', id }) ?? { unplanned: Infinity, cost: 0 };
    return methods.toSorted(
      ({ id: a }, { id: b }) => planOf(a).unplanned - planOf(b).unplanned || planOf(a).cost - planOf(b).cost,
    );
  });
  const text = $derived.by(() => {
    const { bound, pending } = comparison;
    const running = comparison.isRunning('method');
    if (running && pending.length > 0) return `${formatCount(pending.length, 'method')} to go…`;
    if (running) return 'Working out the bound…';
    if (bound) {
      const partial = comparison.planOf({ kind: 'method', id: ranked[0].id })?.unplanned !== 0;
      const orders = partial ? 'the orders that the best method serves' : 'this day';
      return `The bound: no plan for ${orders} costs less than ${money(bound.cost)}.`;
    }
    return 'Plan this day in several ways. Your own plan stays as it is.';
  });

  let scroller: HTMLElement;
  // Results are ranked from the top, so the best would arrive out of sight.
  $effect(() => {
    if (comparison.isRunning('method')) scroller.scrollTop = 0;
  });

  function tickAll(ticked: boolean): void {
    if (ticked) unticked.clear();
    else for (const { id } of methods) unticked.add(id);
  }
</script>

<Panel title="Methods" {text}>
  {#snippet action()}<RunButton kind="method" {trials} text="Run {formatCount(trials.length, 'method')}" />{/snippet}
  <div class="scroller" bind:this={scroller}>
    <table aria-label="Methods compared">
      <thead>
        <tr>
          <td class="tick">
            <input
              type="checkbox"
              aria-label="Run every method"
              disabled={methods.length === 0}
              indeterminate={unticked.size > 0 && trials.length > 0}
              bind:checked={() => unticked.size === 0, tickAll}
            />
          </td>
          <th scope="col" class="name">Method</th>
          {#each FIGURES as figure (figure)}<th scope="col" class="figure">{figure}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each ranked as method (method.id)}<MethodRow {method} />{/each}
      </tbody>
    </table>
  </div>
</Panel>

<style>
  .scroller {
    overflow: auto;
  }
  table {
    width: 100%;
    border-spacing: 0;
  }
  table :global(:is(th, td)) {
    height: var(--row-height);
    padding: 2px var(--space-3) 2px 0;
    border-bottom: 1px solid var(--border);
    text-align: left;
  }
  table :global(td:first-child) {
    padding: 0 var(--space-2) 0 var(--space-3);
  }
  table :global(input) {
    display: block;
    margin: 0;
  }
  table :global(:is(th, td).figure) {
    text-align: right;
    white-space: nowrap;
  }
  thead {
    position: sticky;
    top: 0;
    z-index: 2;
    background: var(--surface);
  }
  thead th {
    color: var(--text-muted);
    font-size: var(--text-small);
    font-weight: 500;
  }
  .tick {
    width: 1%;
  }
  .name {
    width: 30%;
  }
</style>
