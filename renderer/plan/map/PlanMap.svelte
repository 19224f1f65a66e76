<script lang="ts">
  import LassoIcon from '@lucide/svelte/icons/lasso';
  import Scan from '@lucide/svelte/icons/scan';
  import type L from 'leaflet';
  import { untrack } from 'svelte';
  import BaseMap from '../../map/BaseMap.svelte';
  import { encloses, fitTo, toLatLng, type Point } from '../../map/geometry.ts';
  import Lasso from '../../map/Lasso.svelte';
  import MapCanvas from '../../map/MapCanvas.svelte';
  import { legShapes } from '../../roads/leg-shapes.svelte.ts';
  import { selection } from '../../state/selection.svelte.ts';
  import { shown } from '../../state/shown.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import { board } from '../board.svelte.ts';
  import { CARD_WIDTH } from '../cards/Card.svelte';
  import { drawScene } from './draw-scene.ts';
  import Legend from './Legend.svelte';
  import RouteZoom from './RouteZoom.svelte';
  import { placesOf, sceneOf } from './scene.ts';
  import StopMarks from './StopMarks.svelte';

  let map = $state.raw<L.Map>();
  let lassoing = $state(false);
  let view = $state.raw(untrack(() => board.view));
  const scene = $derived(sceneOf(view));
  const chosenId = $derived(board.route?.vehicleId ?? null);
  const chosenLine = $derived(scene.lines.find(({ route }) => route.vehicleId === chosenId && route.judged));
  let before = { date: '', placed: 0, depots: 0 };

  // The map follows one frame behind the list and the timeline, which then need not wait for thousands of lines.
  $effect(() => {
    const latest = board.view;
    requestAnimationFrame(() => setTimeout(() => (view = latest)));
  });

  // The solver's drafts change too fast to ask for their roads.
  $effect(() => {
    if (shown.editable) void legShapes.need(shown.report);
  });

  // The map is fitted when a day opens, and when a batch of orders or the first depot arrives. Otherwise it is hers.
  $effect(() => {
    if (!map) return;
    const { day, problem } = view.report;
    const now = { date: day.date, placed: problem.orders.length, depots: day.depots.length };
    const arrived = now.placed > before.placed + 1 || (now.depots > 0 && before.depots === 0);
    if (now.date !== before.date || arrived)
      fitTo(
        map,
        untrack(() => placesOf(scene)),
      );
    before = now;
  });

  function selectWithin(map: L.Map, outline: Point[]): void {
    const inside = scene.marks.filter(({ position }) =>
      encloses(outline, map.latLngToContainerPoint(toLatLng(position))),
    );
    selection.selectOrders([...new Set(inside.map(({ stop }) => stop.orderId))]);
    lassoing = false;
  }
</script>

<BaseMap label="Map of the routes" bind:map>
  {#snippet children(map)}
    <MapCanvas {map} draw={(painter) => drawScene(painter, scene, chosenId)} />
    <StopMarks {map} {scene} />
    <RouteZoom {map} route={chosenLine?.legs.flat() ?? []} />
    <Lasso {map} active={lassoing} onlasso={(outline) => selectWithin(map, outline)} />
    <div class="tools">
      <Button
        icon={Scan}
        label={chosenLine ? 'Zoom to the route' : 'Zoom to all stops'}
        onclick={() => fitTo(map, chosenLine?.legs.flat() ?? placesOf(scene), chosenLine ? CARD_WIDTH : 0)}
      />
      <Button
        icon={LassoIcon}
        label="Lasso"
        title="Draw around stops to select them (or drag with Shift held)"
        aria-pressed={lassoing}
        onclick={() => (lassoing = !lassoing)}
      />
    </div>
    <Legend />
  {/snippet}
</BaseMap>

<style>
  .tools {
    position: absolute;
    top: 80px;
    left: 11px;
    z-index: var(--layer-over-map);
    display: grid;
    gap: var(--space-1);
  }
</style>
