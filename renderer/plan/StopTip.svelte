<script lang="ts">
  import { formatDuration, formatQuantity } from '../../app/model/display.ts';
  import { hasGoods, MINUTE, type Quantity } from '../../app/model/units.ts';
  import type { Point } from '../map/geometry.ts';
  import { shown } from '../state/shown.svelte.ts';
  import Tip from './Tip.svelte';
  import type { StopView } from './view.ts';
  import { clock, explain } from './words.ts';

  let { stop, at }: { stop: StopView; at: Point } = $props();
  const amounts = (load: Quantity[]): string =>
    shown.report.problem.units
      .flatMap((unit, index) => (load[index] ? formatQuantity(load[index], unit) : []))
      .join(', ');
</script>

<Tip {at} label="Stop">
  <strong>{stop.name}</strong>
  {#if stop.planned}
    {@const { route, number, violations, stop: judged } = stop.planned}
    {@const wait = judged.start - judged.arrival}
    <p class="muted">
      {route.name}, stop {number}, at {clock(judged.start)}{wait >= MINUTE
        ? ` after waiting ${formatDuration(wait)}`
        : ''}
    </p>
    {#if hasGoods(judged.delivered)}<p>Delivers {amounts(judged.delivered)}</p>{/if}
    {#if hasGoods(judged.pickedUp)}<p>Picks up {amounts(judged.pickedUp)}</p>{/if}
    <p>Leaves {hasGoods(judged.load) ? `with ${amounts(judged.load)}` : 'empty'}</p>
    {#each explain(route, violations) as text, index (index)}<p class="broken">{text}</p>{/each}
  {:else}
    <p class="muted">Unplanned</p>
  {/if}
</Tip>
