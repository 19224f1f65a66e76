<!-- A small map in an editor, to give a record its place or correct it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Position } from '../../app/model/position.ts';
  import AddressSearch from '../addresses/AddressSearch.svelte';
  import PointMap, { type MapPoint } from '../map/PointMap.svelte';
  import { day } from '../state/day.svelte.ts';
  import { depotPoints } from './points.ts';

  let { position, onchange }: { position: Position | null; onchange: (position: Position) => void } = $props();
  const OWN = 'own';
  const colour = 'gray';
  let map = $state<PointMap>();
  // The map opens close on the place, or if there is none on what is known already.
  const unplaced = untrack(() => position === null);
  const around: MapPoint[] = $derived([
    ...depotPoints(),
    ...day.orders.flatMap((order) =>
      order.position ? { id: `order ${order.id}`, position: order.position, colour } : [],
    ),
  ]);
  const points = $derived([...(unplaced ? around : []), ...(position ? [{ id: OWN, position }] : [])]);
</script>

<AddressSearch onpick={(found) => (onchange(found.position), map?.zoomTo(found.position))} />
<div>
  <PointMap
    bind:this={map}
    label="Place on the map"
    {points}
    selected={OWN}
    onpick={onchange}
    onmove={(_, moved) => onchange(moved)}
  />
</div>
<p class="muted">
  {position ? 'Drag the ring, or click the map, to correct the place.' : 'Click the map to set the place.'}
</p>

<style>
  div {
    height: 320px;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  p {
    font-size: var(--text-small);
  }
</style>
