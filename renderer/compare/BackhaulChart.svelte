<script lang="ts">
  import type { TrialPlan } from '../../app/api/comparing.ts';
  import { GOODS_TRIALS } from '../../app/compare/trials.ts';
  import { formatCount } from '../../app/model/display.ts';
  import { hasGoods } from '../../app/model/units.ts';
  import { distance, money } from '../plan/words.ts';
  import { day } from '../state/day.svelte.ts';
  import { comparison } from './comparison.svelte.ts';
  import Panel from './Panel.svelte';
  import RunButton from './RunButton.svelte';
  import { failureIn, moreOrLess } from './words.ts';

  const NAMES = { both: 'Deliveries and pickups', delivery: 'Deliveries', pickup: 'Pickups' };

  type Part = TrialPlan & { goods: keyof typeof NAMES };

  const missing = $derived(
    (['pickup', 'delivery'] as const).find((goods) => !day.orders.some((order) => hasGoods(order[goods]))),
  );
  const parts = $derived(
    GOODS_TRIALS.flatMap((trial): Part | [] => {
      const made = comparison.planOf(trial);
      return made ? { ...made, goods: trial.goods } : [];
    }),
  );
  const together = $derived(parts.filter(({ goods }) => goods === 'both'));
  const apart = $derived(parts.filter(({ goods }) => goods !== 'both'));
  const total = (some: Part[], figure: 'cost' | 'distance' | 'vehicles' | 'unplanned'): number =>
    some.reduce((sum, part) => sum + part[figure], 0);
  const longest = $derived(Math.max(total(together, 'cost'), total(apart, 'cost')) || 1);
  const text = $derived.by(() => {
    if (missing)
      return `This day has no ${missing === 'pickup' ? 'pickups' : 'deliveries'}, so there is nothing to combine.`;
    if (parts.length < GOODS_TRIALS.length) {
      if (comparison.isRunning('goods')) return `Planning ${parts.length + 1} of ${GOODS_TRIALS.length}…`;
      return failureIn(GOODS_TRIALS) ?? 'Pickups on the delivery routes, against a run for each.';
    }
    if (total(parts, 'unplanned') > 0) return 'Not every order fits, so the costs do not compare.';
    return `Combining costs ${moreOrLess(total(together, 'cost'), total(apart, 'cost'))} separate runs.`;
  });
</script>

{#snippet bar(name: string, some: Part[])}
  {@const unplanned = total(some, 'unplanned')}
  <li>
    <div class="inline">
      <strong>{name}</strong>
      {#if some.length > 0}
        <span class="fine-print muted">
          {formatCount(total(some, 'vehicles'), 'route')} · {distance(total(some, 'distance'))}
          {#if unplanned > 0}· <span class="caution">{unplanned} unplanned</span>{/if}
        </span>
        <strong class="cost">{money(total(some, 'cost'))}</strong>
      {/if}
    </div>
    <div class="track">
      {#each some as { goods, cost } (goods)}
        <span
          class="{goods} truncate fine-print"
          style:width="{(100 * cost) / longest}%"
          title="{NAMES[goods]}: {money(cost)}"
        >
          {NAMES[goods]}{goods === 'both' ? '' : ` ${money(cost)}`}
        </span>
      {/each}
    </div>
  </li>
{/snippet}

<Panel title="What do backhauls save?" {text}>
  {#snippet action()}<RunButton kind="goods" trials={missing ? [] : GOODS_TRIALS} text="Work it out" />{/snippet}
  <ul>
    {@render bar('Combined', together)}
    {@render bar('Separate runs', apart)}
  </ul>
</Panel>

<style>
  ul {
    display: grid;
    gap: var(--space-4);
    align-content: center;
    margin: 0;
    padding: 0 var(--space-3) var(--space-3);
    list-style: none;
  }
  strong {
    font-weight: 600;
  }
  .cost {
    margin-left: auto;
  }
  .track {
    display: flex;
    gap: 2px;
    height: 26px;
    margin-top: var(--space-1);
    overflow: hidden;
    border-radius: 4px;
    background: var(--hover);
  }
  .track span {
    color: var(--on-accent);
    line-height: 26px;
    text-indent: var(--space-2);
  }
  .both {
    background: var(--success);
  }
  .delivery {
    background: var(--delivery);
  }
  .pickup {
    background: var(--pickup);
  }
</style>
