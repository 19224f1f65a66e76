<!-- Pointing at stops and choosing them. Their rings have a canvas of their own, so the routes need no redrawing. -->
<script lang="ts">
  import type L from 'leaflet';
  import { untrack } from 'svelte';
  import { nearest, toLatLng, toPosition, type Point } from '../../map/geometry.ts';
  import { onMap } from '../../map/map-event.ts';
  import MapCanvas from '../../map/MapCanvas.svelte';
  import MapHandle from '../../map/MapHandle.svelte';
  import { drawRing, drawSymbol, type Painter } from '../../map/symbols.ts';
  import { moveOrder } from '../../records/orders.ts';
  import { selection } from '../../state/selection.svelte.ts';
  import { shown } from '../../state/shown.svelte.ts';
  import { board } from '../board.svelte.ts';
  import { CARD_WIDTH } from '../cards/Card.svelte';
  import StopTip from '../StopTip.svelte';
  import { drawNumbered } from './draw-scene.ts';
  import { stopsAt, type Scene } from './scene.ts';

  let { map, scene }: { map: L.Map; scene: Scene } = $props();
  let pointer = $state.raw<Point | null>(null);
  const pointed = $derived(board.view.byOrder.get(selection.pointedOrderId ?? '')?.[0]);
  const movable = $derived(shown.saved ? undefined : board.stop?.order);
  const chosenId = $derived(board.stop?.orderId);

  // The card must not cover the stop that it is about.
  $effect(() => {
    const position = chosenId && untrack(() => board.stop?.order.position);
    if (position)
      map.panInside(toLatLng(position), {
        paddingTopLeft: [24, 24],
        paddingBottomRight: [CARD_WIDTH + 36, 24],
        animate: false,
      });
  });

  $effect(() => onMap(map, { click, mousemove, mouseout: leave, movestart: leave }));

  function click({ containerPoint, latlng, originalEvent }: L.LeafletMouseEvent): void {
    if (movable && board.placing === movable.id) {
      board.placing = null;
      return void moveOrder(movable.partOf ?? movable.id, toPosition(latlng));
    }
    const mark = nearest(map, scene.marks, containerPoint);
    if (!mark) return selection.selectRoute(null);
    // Each further click on one address goes on to its next stop.
    const here = stopsAt(board.view.stops, mark.position);
    selection.click(here[(here.findIndex((stop) => stop === board.stop) + 1) % here.length], originalEvent);
  }

  function mousemove({ containerPoint, originalEvent }: L.LeafletMouseEvent): void {
    const stop = originalEvent.buttons ? undefined : nearest(map, scene.marks, containerPoint)?.stop;
    selection.point(stop?.orderId ?? null, stop?.planned?.route.vehicleId);
    pointer = stop ? { x: originalEvent.x, y: originalEvent.y } : null;
    map.getContainer().classList.toggle('over-mark', Boolean(stop) || board.placing !== null);
  }

  function leave(): void {
    if (pointer) selection.point(null);
    pointer = null;
  }

  function draw(painter: Painter): void {
    const { inks, pointOf } = painter;
    for (const { order } of board.selected) {
      if (order.position && order !== movable) drawRing(painter, pointOf(order.position), inks.accent, 11);
    }
    for (const stop of [board.stop, pointed]) {
      if (!stop?.order.position) continue;
      const at = pointOf(stop.order.position);
      // A disc first, which lifts the stop out of a crowd.
      drawSymbol(painter, at, 'delivery', inks.surface, 1.35);
      drawNumbered(painter, stop, at);
      if (stop !== board.stop) drawRing(painter, at, inks.text);
    }
  }
</script>

<MapCanvas {map} {draw} />
{#if movable?.position}
  <MapHandle
    {map}
    position={movable.position}
    onmove={(position) => movable && moveOrder(movable.partOf ?? movable.id, position)}
  />
{/if}
{#if pointer && pointed && pointed !== board.stop}<StopTip stop={pointed} at={pointer} />{/if}
