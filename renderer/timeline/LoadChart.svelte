<!-- One vehicle's day: goods to deliver, goods picked up on top of them, and a tick as long as each stop. -->
<script lang="ts">
  import Coffee from '@lucide/svelte/icons/coffee';
  import Flag from '@lucide/svelte/icons/flag';
  import type { RouteEvaluation } from '../../app/evaluate/evaluation.ts';
  import { OUTLINES } from '../map/symbols.ts';
  import type { RouteView } from '../plan/view.ts';
  import { selection } from '../state/selection.svelte.ts';
  import { CEILING, type Chart } from './chart.ts';
  import type { ClockScale } from './clock-scale.ts';
  import { overtimeOf } from './spans.ts';

  let { route, judged, chart, scale }: { route: RouteView; judged: RouteEvaluation; chart: Chart; scale: ClockScale } =
    $props();
  const { x, floor } = $derived(scale);
  const first = $derived(judged.stops[0]);
  const last = $derived(judged.stops[judged.stops.length - 1]);
  const lastDriven = $derived(route.stops.findLast(({ planned }) => planned.driven)?.planned.stop);
  const overtime = $derived(overtimeOf(judged));
  const middle = $derived((floor + CEILING) / 2);
</script>

<rect class="room" x={x(first.start)} width={x(last.departure) - x(first.start)} y={CEILING} height={floor - CEILING} />
<path class="to-deliver" d={chart.toDeliver} />
<path class="collected" d={chart.collected} />
{#if chart.broken}<path class="broken-legs" d={chart.broken} />{/if}
<path class="waits" d={chart.waits} />
<path class="capacity" d={chart.capacity} />
<path class="free-space" d={chart.freeSpace} />
<path
  class={['floor', { over: judged.violations.some(({ stop }) => stop === null) }]}
  d="M{x(first.start)} {floor + 0.5}H{x(last.departure)}"
/>
{#if overtime > 0}<path class="overtime" d="M{x(last.departure - overtime)} {CEILING - 2}H{x(last.departure)}" />{/if}
{#each chart.breaks as pause, index (index)}
  <g class="break">
    <rect x={pause.x} width={pause.width} y={CEILING} height={floor - CEILING} />
    {#if pause.width > 14}<Coffee size={12} x={pause.x + pause.width / 2 - 6} y={middle - 6} />{/if}
  </g>
{/each}
{#each judged.stops.filter(({ kind }) => kind === 'reload') as { start, departure }, index (index)}
  <path
    class="reload"
    d={OUTLINES.depot}
    transform="translate({(x(start) + x(departure)) / 2} {floor + 1}) scale(0.55)"
  />
{/each}
{#if last.id === null}<Flag class="muted" size={12} x={x(last.departure) + 2} y={floor - 11} />{/if}
{#if lastDriven}
  <rect
    class="driven"
    x={x(first.start)}
    width={x(lastDriven.departure) - x(first.start)}
    y={CEILING - 1}
    height={floor - CEILING + 1}
  />
{/if}
{#each route.stops as stop, index (index)}
  {@const { late, start, departure } = stop.planned.stop}
  {@const marked = selection.has(stop) || selection.pointedOrderId === stop.orderId}
  {@const width = Math.max(1.5, x(departure) - x(start) - 1.5)}
  {#if marked}<rect class="frame" x={x(start)} {width} y={CEILING - 2} height={floor - CEILING + 6} rx="1.5" />{/if}
  <rect
    class={['tick', { marked, late: late > 0, over: stop.planned.violations.length > 0 }]}
    data-order={stop.orderId}
    x={x(start)}
    y={floor + 2}
    {width}
    height="3"
    rx="1"
  />
{/each}

<style>
  .room {
    fill: var(--text);
    opacity: 0.04;
  }
  .to-deliver {
    fill: var(--timeline-delivery);
  }
  .collected {
    fill: var(--timeline-pickup);
  }
  .broken-legs {
    fill: var(--timeline-broken);
  }
  .waits {
    fill: url(#timeline-hatch);
  }
  .capacity {
    stroke: var(--border-strong);
  }
  .floor {
    stroke: var(--border);
  }
  .free-space {
    stroke: var(--text);
    stroke-dasharray: 4 3;
  }
  .overtime {
    stroke: var(--warning);
    stroke-width: 3;
  }
  .floor.over {
    stroke: var(--timeline-broken);
    stroke-width: 3;
  }
  .break rect,
  .driven {
    fill: var(--surface);
    opacity: 0.7;
  }
  .reload {
    fill: var(--text);
    stroke: var(--surface);
    stroke-width: 4;
    paint-order: stroke;
  }
  .frame {
    fill: var(--surface);
    fill-opacity: 0.25;
    stroke: var(--text);
    stroke-width: 1.5;
  }
  .tick {
    fill: color-mix(in srgb, var(--border-strong) 65%, transparent);
  }
  .late {
    fill: var(--warning);
  }
  .tick.over {
    fill: var(--danger);
  }
  .tick.marked {
    fill: var(--text);
  }
</style>
