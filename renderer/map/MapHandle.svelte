<!-- A ring around a place, to drag it elsewhere. -->
<script lang="ts">
  import L from 'leaflet';
  import type { Position } from '../../app/model/position.ts';
  import { toLatLng, toPosition } from './geometry.ts';

  let { map, position, onmove }: { map: L.Map; position: Position; onmove: (position: Position) => unknown } = $props();
  const icon = L.divIcon({ className: 'map-handle', iconSize: [30, 30] });
  const marker = L.marker([0, 0], {
    icon,
    draggable: true,
    keyboard: false,
    bubblingMouseEvents: true,
    title: 'Drag to correct the place',
  });

  marker.on('dragend', async () => {
    await onmove(toPosition(marker.getLatLng()));
    // Back to the stored place, if the move was refused.
    marker.setLatLng(toLatLng(position));
  });

  $effect(() => void marker.setLatLng(toLatLng(position)));
  $effect(() => {
    marker.addTo(map);
    return () => marker.remove();
  });
</script>
