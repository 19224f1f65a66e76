<!-- How much even hours count, and what the plan on screen pays for them. -->
<script lang="ts">
  import { formatDuration, formatMoney } from '../../app/model/display.ts';
  import { day } from '../state/day.svelte.ts';
  import { planning } from '../state/planning.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Field from '../ui/Field.svelte';
  import Notice from '../ui/Notice.svelte';
  import { cheapestEarlier } from './price-of-evenness.svelte.ts';

  let { value, onchange }: { value: number; onchange: (value: number) => void } = $props();
  const { routes, cost } = $derived(day.report);
  const hours = $derived(routes.map(({ duration }) => duration));
  const price = $derived.by(() => {
    const cheapest = cheapestEarlier();
    if (cheapest === null) return 'To see the price, plan for the lowest cost first, and then for even hours.';
    if (cost <= cheapest) return 'It costs no more than the plans before it.';
    const share = cheapest > 0 ? ` (${(100 * (cost / cheapest - 1)).toFixed(1)}%)` : '';
    return `It costs ${formatMoney(cost - cheapest, workspace.settings)}${share} more than the cheapest plan before it.`;
  });
</script>

<Field label="How even: {value}%">
  {#snippet children(control)}
    <input {...control} type="range" min="0" max="100" step="5" bind:value onchange={() => onchange(value)} />
    <div class="ends muted"><span>Cheaper</span><span>More even</span></div>
  {/snippet}
</Field>
<Notice>
  <div class="inline">
    <p>
      {#if routes.length > 0}
        This plan's routes take from {formatDuration(Math.min(...hours))} to {formatDuration(Math.max(...hours))}.
      {/if}
      {price}
    </p>
    <Button small disabled={day.orders.length === 0} onclick={() => planning.start('fresh')}>
      {planning.date === null ? 'Plan now' : 'Planning…'}
    </Button>
  </div>
</Notice>

<style>
  input {
    margin: 0;
  }
  .ends {
    display: flex;
    justify-content: space-between;
    font-size: var(--text-small);
  }
</style>
