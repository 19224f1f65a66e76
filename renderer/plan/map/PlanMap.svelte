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
  import { placesOf, sceneOf, type Scene } from './scene.ts';
  import StopMarks from './StopMarks.svelte';

  let map = $state.raw<L.Map>();
  let lassoing = $state(false);
  let drawn = $state.raw<Scene>();
  const scene = $derived(sceneOf(board.view));
  const chosenId = $derived(board.route?.vehicleId ?? null);
  const chosenLine = $derived(scene.lines.find(({ route }) => route === board.route && route.judged));
  const date = $derived(shown.report.day.date);
  const placed = $derived(shown.report.problem.orders.length);
  let before = { date: '', placed: 0 };

  // The routes follow one frame behind the list and the timeline, which then need not wait for thousands of lines.
  $effect(() => {
    const latest = scene;
    requestAnimationFrame(() => setTimeout(() => (drawn = latest)));
  });

  // The solver's drafts change too fast to ask for their roads.
  $effect(() => {
    if (shown.editable) void legShapes.need(shown.report);
  });

  // The view is fitted when a day opens and when orders arrive in a batch. Otherwise it is left to the user.
  $effect(() => {
    if (!map) return;
    if (date !== before.date || placed > before.placed + 1)
      fitTo(
        map,
        untrack(() => placesOf(scene)),
      );
    before = { date, placed };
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
    <MapCanvas {map} draw={(painter) => drawn && drawScene(painter, drawn, chosenId)} />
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
