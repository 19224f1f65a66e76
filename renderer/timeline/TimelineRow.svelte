<script lang="ts">
  import { formatCount } from '../../app/model/display.ts';
  import type { Point } from '../map/geometry.ts';
  import type { Target } from '../plan/actions.ts';
  import { board } from '../plan/board.svelte.ts';
  import { colourOf } from '../plan/colours.svelte.ts';
  import { drag, dropZone } from '../plan/drag/drag.svelte.ts';
  import type { PlannedStop, RouteView } from '../plan/view.ts';
  import { selection } from '../state/selection.svelte.ts';
  import { shown } from '../state/shown.svelte.ts';
  import { chartOf, middleOf } from './chart.ts';
  import type { ClockScale } from './clock-scale.ts';
  import LoadChart from './LoadChart.svelte';
  import { offDuty, windowsInHand } from './spans.ts';
  import { faultOf, fullestLeg } from './summary.ts';

  /** Pixels from a stop within which the pointer means that stop. */
  const REACH = 8;

  let {
    route,
    scale,
    onpoint,
  }: { route: RouteView; scale: ClockScale; onpoint: (stop: PlannedStop | undefined, at: Point) => void } = $props();
  let svg: SVGElement;
  const { vehicleId, judged } = $derived(route);
  const chart = $derived(judged && chartOf(judged, board.unit, scale));
  const visits = $derived(judged?.stops.filter(({ visit }) => visit !== null) ?? []);
  const { units } = $derived(shown.report.problem);
  const vehicle = $derived(shown.report.vehicles.get(vehicleId));
  const summary = $derived(judged ? fullestLeg(judged, units, board.unit) : 'not used');
  const fault = $derived(judged && faultOf(judged, units, board.unit));
  const description = $derived(
    `${route.name}: ${judged ? `${formatCount(judged.stops[judged.stops.length - 1].trip + 1, 'trip')}, at most ` : ''}${summary}${fault ? ', breaks a rule' : ''}`,
  );
  const aim = $derived(drag.target?.vehicleId === vehicleId ? drag.target : null);
  const gap = $derived.by(() => {
    const index = aim?.index;
    if (!judged || index === undefined) return null;
    const next = judged.stops.findIndex(({ visit, kind }) => kind === 'end' || (visit ?? -1) >= index);
    return (scale.x(judged.stops[next - 1].departure) + scale.x(judged.stops[next].start)) / 2;
  });

  function stopAt({ x }: Point): PlannedStop | undefined {
    const along = x - svg.getBoundingClientRect().left;
    const away = ({ planned }: PlannedStop): number =>
      Math.max(scale.x(planned.stop.start) - along, along - scale.x(planned.stop.departure));
    return route.stops.filter((stop) => away(stop) < REACH).sort((a, b) => away(a) - away(b))[0];
  }

  function targetAt({ x }: Point): Target {
    const along = x - svg.getBoundingClientRect().left;
    if (along < 0 || !judged) return { vehicleId };
    return {
      vehicleId,
      index: visits.find((stop) => scale.x(middleOf(stop)) > along)?.visit ?? route.route.visits.length,
    };
  }

  function onpointermove(event: PointerEvent): void {
    const stop = drag.goods ? undefined : stopAt(event);
    selection.point(stop?.orderId ?? null, vehicleId);
    onpoint(stop, { x: event.x, y: svg.getBoundingClientRect().top + 8 });
  }

  function onpointerdown(event: PointerEvent): void {
    const stop = stopAt(event);
    drag.press(event, stop ?? null, () => {
      if (stop) selection.click(stop, event);
      else selection.selectRoute(board.route === route && !board.stop ? null : vehicleId);
    });
  }
</script>

<div
  class={[
    'row',
    { chosen: board.route === route, into: aim && gap === null, grab: selection.pointedOrderId && shown.editable },
  ]}
  role="img"
  aria-label={description}
  style:height="{scale.rowHeight}px"
  {onpointermove}
  {onpointerdown}
  {@attach dropZone(targetAt)}
>
  <div class="label">
    <span class="route-swatch" style:background={colourOf(vehicleId)}></span>
    <span class={['name', 'truncate', { muted: !judged }]}>{route.name}</span>
    <span class={['summary', 'truncate', fault ? 'broken' : 'muted']}>{fault ?? summary}</span>
  </div>
  <svg bind:this={svg} width={scale.width} height={scale.rowHeight}>
    {#if vehicle}<path class="off-duty" d={offDuty(vehicle).map(scale.band).join('')} />{/if}
    <path class="window" d={windowsInHand().map(scale.band).join('')} />
    <path
      class="hours"
      d={scale.marks.map((time) => `M${Math.floor(scale.x(time)) + 0.5} 0v${scale.rowHeight}`).join('')}
    />
    {#if judged && chart}<LoadChart {route} {judged} {chart} {scale} />{/if}
    {#if gap !== null}<rect class="gap" x={gap - 1.5} width="3" height={scale.rowHeight} rx="1.5" />{/if}
  </svg>
</div>

<style>
  .row {
    display: flex;
    outline-offset: -2px;
  }
  .row:hover {
    background: var(--surface-sunken);
  }
  .row.chosen {
    background: var(--selected);
  }
  .into {
    outline: 2px solid var(--accent);
  }
  .grab:hover {
    cursor: grab;
  }
  .label {
    display: grid;
    flex: 0 0 var(--label-width);
    grid-template-columns: auto minmax(0, 1fr);
    column-gap: 6px;
    place-content: center start;
    align-items: center;
    min-width: 0;
    padding-left: var(--space-3);
    line-height: 1.25;
  }
  .name {
    font-weight: 500;
  }
  .summary {
    grid-column: 2;
    font-size: 11px;
  }
  .off-duty {
    fill: url(#timeline-dots);
  }
  .window {
    fill: var(--timeline-window);
  }
  .hours {
    stroke: var(--border);
    opacity: 0.7;
  }
  .gap {
    fill: var(--text);
    stroke: var(--surface);
  }
</style>
