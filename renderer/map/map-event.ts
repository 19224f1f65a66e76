import type L from 'leaflet';

/** Returns the way to stop listening, which suits an effect. */
export function onMap(map: L.Map, handlers: L.LeafletEventHandlerFnMap): () => void {
  map.on(handlers);
  return () => map.off(handlers);
}
