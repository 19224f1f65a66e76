<!-- One line under the totals: how much better the working plan could be. -->
<script lang="ts">
  import BadgeCheck from '@lucide/svelte/icons/badge-check';
  import Gauge from '@lucide/svelte/icons/gauge';
  import { percentAbove } from '../../app/bounds/coverage.ts';
  import { money } from '../plan/words.ts';
  import { day } from '../state/day.svelte.ts';
  import { planning } from '../state/planning.svelte.ts';
  import { shown } from '../state/shown.svelte.ts';
  import { planBound } from './plan-bound.svelte.ts';

  /** The first bounds are far too low, and would only alarm her. */
  const MOST_WHILE_WORKING = 25;

  const { report } = $derived(day);
  const { bound, working } = $derived(planBound);
  const percent = $derived(bound && percentAbove(report.cost, bound.cost));
  /** Under another goal, the best plan need not be the cheapest. */
  const best = $derived(day.rules.goal === 'cost' ? 'best' : 'cheapest');
  const orders = $derived(report.unplanned.length > 0 ? 'the orders that are planned' : 'these orders');
  const caveat = $derived(
    percent === 0 ? '' : ' This is a guarantee, not an estimate: the real gap may be far smaller.',
  );
</script>

{#if !shown.saved && planning.date === null && report.routes.length > 0 && report.valid}
  <p class={['fine-print', percent === 0 ? 'proven' : 'muted']} data-testid="plan-quality">
    {#if percent === 0}<BadgeCheck size={14} />{:else}<Gauge size={14} />{/if}
    {#if bound && percent !== null && !(working && percent > MOST_WHILE_WORKING)}
      <span title="No plan for {orders} can cost less than {money(bound.cost)}.{caveat}">
        {#if percent === 0}Proven {best}{report.unplanned.length > 0 ? ` for ${orders}` : ''}
        {:else}At most {percent.toFixed(1)}% above the {best} possible{working ? '…' : ''}{/if}
      </span>
    {:else if working}Checking how good this plan is…
    {:else}<button onclick={() => planBound.start()}>How good is this plan?</button>{/if}
  </p>
{/if}

<style>
  p {
    display: flex;
    gap: var(--space-1);
    align-items: center;
    margin-top: calc(-1 * var(--space-1));
  }
  .proven {
    color: var(--success);
    font-weight: 600;
  }
  button {
    padding: 0;
    border: 0;
    background: none;
    color: var(--accent);
    font: inherit;
    cursor: pointer;
  }
  button:hover {
    text-decoration: underline;
  }
</style>
