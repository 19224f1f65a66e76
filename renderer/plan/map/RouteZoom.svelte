<!-- Brings a chosen route into view, and goes back once nothing is chosen, unless she has moved the map meanwhile. -->
<script lang="ts">
  import L from 'leaflet';
  import { untrack } from 'svelte';
  import type { Position } from '../../../app/model/position.ts';
  import { fitTo, toLatLng } from '../../map/geometry.ts';
  import { onMap } from '../../map/map-event.ts';
  import { selection } from '../../state/selection.svelte.ts';
  import { CARD_WIDTH } from '../cards/Card.svelte';

  /** A route that is in view stays as it is, unless it could be drawn this many zoom levels larger. */
  const WORTH_ZOOMING = 1;

  let { map, route }: { map: L.Map; route: Position[] } = $props();
  let overview: { centre: L.LatLng; zoom: number } | null = null;
  const nothingChosen = $derived(selection.vehicleId === null && selection.orderIds.length === 0);

  $effect(() => void (selection.vehicleId !== null && untrack(zoomIn)));
  $effect(() => {
    if (nothingChosen && overview) map.setView(overview.centre, overview.zoom, { animate: false });
    if (nothingChosen) overview = null;
  });
  $effect(() => onMap(map, { dragstart: forget, zoomstart: forget }));

  function forget(): void {
    overview = null;
  }

  function zoomIn(): void {
    if (route.length === 0) return;
    const bounds = L.latLngBounds(route.map(toLatLng));
    if (map.getBounds().contains(bounds) && map.getBoundsZoom(bounds) - map.getZoom() < WORTH_ZOOMING) return;
    const before = overview ?? { centre: map.getCenter(), zoom: map.getZoom() };
    fitTo(map, route, CARD_WIDTH);
    overview = before;
  }
</script>
