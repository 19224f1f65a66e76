<!-- How even the hours of the plan on screen are, and what the working plan pays for that. -->
<script lang="ts">
  import { formatDuration } from '../../app/model/display.ts';
  import { planning } from '../state/planning.svelte.ts';
  import { shown } from '../state/shown.svelte.ts';
  import { cheapestPlan } from './cheapest-plan.svelte.ts';
  import { money } from './words.ts';

  const { routes, cost, unplanned, valid } = $derived(shown.report);
  const hours = $derived(routes.map(({ duration }) => duration));
  const price = $derived.by(() => {
    const { found } = cheapestPlan;
    if (!found) return null;
    if (found.unplanned !== unplanned.length)
      return 'The cheapest plan serves other orders, so there is no price to compare.';
    if (cost <= found.cost) return 'No cheaper plan was found.';
    const share = found.cost > 0 ? ` (${(100 * (cost / found.cost - 1)).toFixed(1)}%)` : '';
    return `That costs ${money(cost - found.cost)}${share} more than the cheapest plan found.`;
  });
</script>

{#if routes.length > 0}
  Routes take {formatDuration(Math.min(...hours))} to {formatDuration(Math.max(...hours))}.
  {#if !shown.saved && planning.date === null && valid}
    {#if price}{price}
    {:else if cheapestPlan.seeking}Working out the price…
    {:else}<button class="text-button" onclick={() => cheapestPlan.seek()}>What does that cost?</button>{/if}
  {/if}
{:else}
  Plan to see the hours and their price.
{/if}
