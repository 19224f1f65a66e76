<!-- A map of plain places. With `onmove`, the selected one can be dragged; `onpick` hears a click on open ground. -->
<script lang="ts" module>
  import type { Position } from '../../app/model/position.ts';
  import type { SymbolKind } from './symbols.ts';

  export interface MapPoint {
    id: string;
    position: Position;
    label?: string;
    colour?: string;
    kind?: SymbolKind;
  }
</script>

<script lang="ts">
  import type L from 'leaflet';
  import { untrack } from 'svelte';
  import BaseMap from './BaseMap.svelte';
  import { fitTo, nearest, toLatLng, toPosition } from './geometry.ts';
  import { onMap } from './map-event.ts';
  import MapCanvas from './MapCanvas.svelte';
  import MapHandle from './MapHandle.svelte';
  import { drawDepot, drawRing, drawSymbol, type Painter } from './symbols.ts';

  interface Props {
    label: string;
    points: MapPoint[];
    selected?: string | null;
    onpick?: (position: Position) => void;
    onselect?: (id: string) => void;
    onmove?: (id: string, position: Position) => unknown;
  }
  let { label, points, selected, onpick, onselect, onmove }: Props = $props();
  let map = $state.raw<L.Map>();
  const chosen = $derived(points.find(({ id }) => id === selected));
  const positions = $derived(points.map(({ position }) => position));
  const anyPoints = $derived(points.length > 0);

  $effect(() => {
    if (map && anyPoints) untrack(() => map && fitTo(map, positions));
  });
  $effect(() => {
    if (chosen) map?.panInside(toLatLng(chosen.position), { padding: [24, 24] });
  });
  $effect(() => map && listenTo(map));

  export function zoomTo(position: Position): void {
    if (map) fitTo(map, [position]);
  }

  function listenTo(map: L.Map): () => void {
    return onMap(map, {
      click({ containerPoint, latlng }) {
        const point = onselect && nearest(map, points, containerPoint, 9);
        if (point) onselect?.(point.id);
        else onpick?.(toPosition(latlng));
      },
      mousemove({ containerPoint }) {
        const point = nearest(map, points, containerPoint, 9);
        map.getContainer().title = point?.label ?? '';
        map.getContainer().classList.toggle('over-mark', Boolean(point && onselect));
      },
    });
  }

  function draw(painter: Painter): void {
    const { inks, pointOf, shows } = painter;
    // Of thousands of places on the same few pixels, one is enough.
    const taken: Record<string, boolean> = {};
    for (const { position, colour = inks.accent, kind = 'delivery' } of points) {
      const at = pointOf(position);
      const spot = `${at.x >> 2} ${at.y >> 2} ${colour}`;
      if (kind === 'depot' || taken[spot] || !shows(at)) continue;
      taken[spot] = true;
      drawSymbol(painter, at, kind, colour, points.length > 500 ? 0.4 : 0.6);
    }
    for (const { position, label = '', colour, kind } of points) {
      if (kind === 'depot') drawDepot(painter, label, pointOf(position), colour);
    }
    if (!onmove && chosen) drawRing(painter, pointOf(chosen.position), inks.accent);
  }
</script>

<BaseMap {label} bind:map>
  {#snippet children(map)}
    <MapCanvas {map} {draw} />
    {#if chosen && onmove}
      <MapHandle {map} position={chosen.position} onmove={(position) => chosen && onmove(chosen.id, position)} />
    {/if}
  {/snippet}
</BaseMap>
