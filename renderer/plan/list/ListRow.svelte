<!-- What all rows of the route list share: selection, pointing, and being dragged or dropped on. -->
<script lang="ts">
  import type { Point } from '../../map/geometry.ts';
  import { selection } from '../../state/selection.svelte.ts';
  import type { Target } from '../actions.ts';
  import { board } from '../board.svelte.ts';
  import { drag, dropZone } from '../drag/drag.svelte.ts';
  import BaseRow from './BaseRow.svelte';
  import HeadingRow from './HeadingRow.svelte';
  import { list } from './list.svelte.ts';
  import type { Row } from './rows.ts';
  import StopRow from './StopRow.svelte';

  let { row, id, current }: { row: Row; id: string; current: boolean } = $props();
  const heading = $derived(row.kind === 'route' || row.kind === 'unplanned' ? row : null);
  const stop = $derived(row.kind === 'stop' ? row.stop : null);
  const route = $derived('route' in row ? row.route : stop?.planned?.route);
  const vehicleId = $derived(route?.vehicleId ?? null);
  const selected = $derived(stop ? selection.has(stop) : row.kind === 'route' && !board.stop && route === board.route);
  const pointed = $derived(
    stop
      ? selection.pointedOrderId === stop.orderId
      : row.kind === 'route' && !row.open && selection.pointedVehicleId === vehicleId,
  );
  /** The index of the visit that the row stands for, or comes before. */
  const index = $derived.by(() => {
    if (row.kind === 'stop') return row.stop.planned?.index;
    if (row.kind !== 'base' && row.kind !== 'break') return undefined;
    return row.stop.visit ?? (row.stop.kind === 'start' ? 0 : row.route.route.visits.length);
  });
  const isVisit = $derived(row.kind === 'stop' || (row.kind === 'base' && row.stop.kind === 'reload'));
  const aimedAt = $derived(drag.target?.vehicleId === vehicleId && drag.target.index === index);
  const marksGap = $derived(index !== undefined && (isVisit || (row.kind === 'base' && row.stop.kind === 'end')));

  function targetAt({ y }: Point, box: DOMRect): Target {
    if (index === undefined) return { vehicleId };
    return { vehicleId, index: index + Number(isVisit && y > box.top + box.height / 2) };
  }

  function click({ shiftKey, ctrlKey, metaKey }: PointerEvent): void {
    if (stop && shiftKey) return list.extendTo(row);
    if (stop && (ctrlKey || metaKey)) {
      list.cursorKey = row.key;
      return selection.toggleOrder(stop.orderId);
    }
    if (heading) list.toggle(row.group);
    list.choose(row);
  }
</script>

<div
  {id}
  role="treeitem"
  tabindex="-1"
  aria-level={heading ? 1 : 2}
  aria-expanded={heading?.open}
  aria-selected={selected}
  class={{ heading, current, pointed, into: aimedAt && heading, before: aimedAt && marksGap }}
  onpointerdown={(event) => (event.target as Element).closest('button') ?? drag.press(event, stop, () => click(event))}
  onpointerenter={() => selection.point(stop?.orderId ?? null, vehicleId)}
  onfocus={({ currentTarget }) => currentTarget.closest<HTMLElement>('[role=tree]')?.focus({ preventScroll: true })}
  {@attach dropZone(targetAt)}
>
  {#if row.kind === 'stop'}
    <StopRow stop={row.stop} />
  {:else if row.kind === 'base' || row.kind === 'break'}
    <BaseRow {row} />
  {:else}
    <HeadingRow {row} />
  {/if}
</div>

<style>
  div {
    padding: 0 var(--space-3) 0 var(--space-2);
    outline-offset: -2px;
    cursor: default;
  }
  .heading {
    border-top: 1px solid var(--border);
  }
  div:hover,
  .pointed {
    background: var(--hover);
  }
  div[aria-selected='true'] {
    background: var(--selected);
  }
  :global([role='tree']:focus-visible) .current,
  .into {
    outline: 2px solid var(--accent);
  }
  .before {
    box-shadow: inset 0 2px var(--accent);
  }
</style>
