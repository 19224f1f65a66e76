<!-- The load of every vehicle through the day, on one clock. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { VList, type VListHandle } from 'virtua/svelte';
  import type { Point } from '../map/geometry.ts';
  import { board } from '../plan/board.svelte.ts';
  import { drag } from '../plan/drag/drag.svelte.ts';
  import StopTip from '../plan/StopTip.svelte';
  import type { PlannedStop } from '../plan/view.ts';
  import { clock } from '../plan/words.ts';
  import { selection } from '../state/selection.svelte.ts';
  import { shown } from '../state/shown.svelte.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import { clockScale } from './clock-scale.ts';
  import TimelineRow from './TimelineRow.svelte';

  const LABEL_WIDTH = 156;
  const SCROLLBAR_WIDTH = 16;
  const CLOCK_HEIGHT = 22;

  let width = $state(0);
  let height = $state(0);
  let rows = $state<VListHandle>();
  let tip = $state.raw<{ stop: PlannedStop; at: Point } | null>(null);
  const scale = $derived(
    clockScale(shown.report, Math.max(0, width - LABEL_WIDTH - SCROLLBAR_WIDTH), height - CLOCK_HEIGHT),
  );
  const chosenId = $derived(board.route?.vehicleId);

  $effect(() => {
    if (chosenId === undefined) return;
    untrack(() =>
      rows?.scrollToIndex(
        board.view.routes.findIndex(({ vehicleId }) => vehicleId === chosenId),
        { align: 'nearest' },
      ),
    );
  });

  function leave(): void {
    tip = null;
    selection.point(null);
  }
</script>

{#if board.view.routes.length === 0}
  <EmptyState
    title="No vehicle works on this day"
    text="Each vehicle gets a row here, with its load through the day."
  />
{/if}
<div
  class="timeline"
  hidden={board.view.routes.length === 0}
  style:--label-width="{LABEL_WIDTH}px"
  bind:clientWidth={width}
  bind:clientHeight={height}
>
  <svg class="clock" width={scale.width} height={CLOCK_HEIGHT} aria-hidden="true">
    <pattern id="timeline-hatch" width="5" height="5" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
      <rect width="5" height="5" fill="var(--surface)" opacity="0.45" />
      <rect width="1" height="5" fill="var(--border-strong)" />
    </pattern>
    <pattern id="timeline-dots" width="4" height="4" patternUnits="userSpaceOnUse">
      <rect width="1" height="1" fill="var(--border-strong)" opacity="0.7" />
    </pattern>
    {#each scale.marks as time (time)}<text x={scale.x(time)} y="16">{clock(time)}</text>{/each}
  </svg>
  <VList
    role="group"
    aria-label="Load timeline"
    tabindex={0}
    data-scrolls-on-drag
    style="overflow-x: hidden; outline-offset: -2px"
    data={board.view.routes}
    getKey={(route) => route.vehicleId}
    bufferSize={scale.rowHeight}
    bind:this={rows}
    onpointerleave={leave}
  >
    {#snippet children(route)}
      <TimelineRow {route} {scale} onpoint={(stop, at) => (tip = stop ? { stop, at } : null)} />
    {/snippet}
  </VList>
</div>
{#if tip && !drag.goods && board.view.byOrder.get(tip.stop.orderId)?.includes(tip.stop)}<StopTip {...tip} />{/if}

<style>
  .timeline:not([hidden]) {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
    overflow: hidden;
    user-select: none;
  }
  .clock {
    margin-left: var(--label-width);
  }
  text {
    fill: var(--text-muted);
    font-size: 11px;
    text-anchor: middle;
  }
</style>
