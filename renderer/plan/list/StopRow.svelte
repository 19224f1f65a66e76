<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Lock from '@lucide/svelte/icons/lock';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { formatDuration, formatQuantity } from '../../../app/model/display.ts';
  import { amountOf, MINUTE } from '../../../app/model/units.ts';
  import MapSymbol from '../../map/MapSymbol.svelte';
  import { shown } from '../../state/shown.svelte.ts';
  import { board } from '../board.svelte.ts';
  import { colourOf } from '../colours.svelte.ts';
  import Reason from '../Reason.svelte';
  import type { StopView } from '../view.ts';
  import { explain } from '../words.ts';
  import Line from './Line.svelte';

  let { stop }: { stop: StopView } = $props();
  const { planned, order, part } = $derived(stop);
  const unit = $derived(shown.report.problem.units[board.unit] ?? '');
  const delivery = $derived(part === 'pickup' ? 0 : amountOf(order.delivery, unit));
  const pickup = $derived(part === 'delivery' ? 0 : amountOf(order.pickup, unit));
  const broken = $derived(planned ? explain(planned.route, planned.violations).join(' ') : '');
</script>

<Line time={planned?.stop.start}>
  {#snippet symbol()}
    <MapSymbol
      kind={stop.symbol}
      colour={planned ? colourOf(planned.route.vehicleId) : undefined}
      number={planned?.number}
      size={planned ? 22 : 15}
    />
  {/snippet}
  <span class={['truncate', { muted: planned?.driven }]} title={broken || undefined}>
    {stop.name}
  </span>
  {#if broken}<TriangleAlert size={13} class="broken" role="img" aria-label={broken} />{/if}
  {#if planned?.driven}<Check size={13} role="img" aria-label="Driven" />
  {:else if planned?.pinned}<Lock size={12} role="img" aria-label="Locked to this vehicle" />{/if}
  {#if planned?.stop.late}
    <span class={['fine-print', broken ? 'broken' : 'caution']}>
      {formatDuration(Math.max(MINUTE, planned.stop.late))} late
    </span>
  {/if}
  <span class="amounts fine-print">
    {#if delivery}<span title="Delivery in {unit}">−{formatQuantity(delivery)}</span>{/if}
    {#if pickup}<span title="Pickup in {unit}" class="pickup">+{formatQuantity(pickup)}</span>{/if}
  </span>
</Line>
{#if !planned}<div class="reason"><Reason {stop} onlyObstacles /></div>{/if}

<style>
  .amounts {
    display: flex;
    gap: 6px;
    margin-left: auto;
  }
  .pickup {
    color: color-mix(in srgb, var(--pickup) 80%, var(--text));
  }
  .reason > :global(p) {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
    margin: -3px 0 0 42px;
    overflow: hidden;
    border-bottom: 5px solid transparent;
  }
</style>
