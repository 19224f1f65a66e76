import type L from 'leaflet';
import { untrack } from 'svelte';

/** Returns the way to stop listening, which suits an effect. */
export function onMap(map: L.Map, handlers: L.LeafletEventHandlerFnMap): () => void {
  // Leaflet calls them at once when an effect moves the map, and that effect must not come to depend on what they read.
  const untracked = Object.fromEntries(
    Object.entries(handlers).map(([name, handle]) => [name, (event: L.LeafletEvent) => untrack(() => handle(event))]),
  );
  map.on(untracked);
  return () => map.off(untracked);
}
