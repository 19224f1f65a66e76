<!-- A Leaflet map that fills its parent, with the tiles of the settings or else the offline map. Its children get the map once there is one. -->
<script lang="ts">
  import L from 'leaflet';
  import 'leaflet/dist/leaflet.css';
  import { onMount, type Snippet } from 'svelte';
  import { workspace } from '../state/workspace.svelte.ts';
  import './map.css';
  import OfflineMap from './offline/OfflineMap.svelte';

  const CREDIT =
    '© <a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noreferrer">OpenStreetMap</a> contributors';
  /** A network that is down often says nothing at all. */
  const TILE_PATIENCE_MILLISECONDS = 1500;

  let { label, map = $bindable(), children }: { label: string; map?: L.Map; children: Snippet<[L.Map]> } = $props();
  let container: HTMLElement;
  const tileUrl = $derived(workspace.settings.tileUrl);
  let lacksTiles = $state(false);
  const metric = $derived(workspace.settings.distanceUnit === 'km');

  onMount(() => {
    const made = L.map(container, {
      center: [30, 0],
      zoom: 2,
      minZoom: 1,
      maxZoom: 19,
      zoomSnap: 0.25,
      boxZoom: false,
    });
    made.attributionControl.setPrefix(false);
    const resizing = new ResizeObserver(() => made.invalidateSize());
    resizing.observe(container);
    map = made;
    return () => {
      resizing.disconnect();
      // Leaflet ends a zoom on a timer that `remove` does not cancel, and that fails on a removed map.
      setTimeout(() => made.remove(), 300);
    };
  });

  $effect(() => {
    if (!map || !tileUrl) return;
    // Leaflet throws on a placeholder that it does not know.
    const template = tileUrl.replace(/\{(?!(?:[sxyzr]|-y)\})[^}]*\}/g, '');
    const tiles = L.tileLayer(template, { attribution: CREDIT, maxZoom: 19, referrerPolicy: 'origin' });
    let [anyFailed, waiting] = [false, 0];
    tiles.on({
      loading() {
        anyFailed = false;
        clearTimeout(waiting);
        waiting = window.setTimeout(() => (lacksTiles = true), TILE_PATIENCE_MILLISECONDS);
      },
      tileerror: () => (lacksTiles = anyFailed = true),
      load() {
        clearTimeout(waiting);
        lacksTiles = anyFailed;
      },
    });
    tiles.addTo(map);
    return () => (clearTimeout(waiting), tiles.remove());
  });

  $effect(() => {
    if (!map) return;
    const scale = L.control.scale({ metric, imperial: !metric, position: 'bottomright' }).addTo(map);
    return () => scale.remove();
  });
</script>

<div class="frame">
  <div class="map" role="application" aria-label={label} bind:this={container}></div>
  {#if map && (lacksTiles || !tileUrl)}<OfflineMap {map} credit={CREDIT} />{/if}
  {#if map}{@render children(map)}{/if}
</div>

<style>
  .frame {
    position: relative;
    height: 100%;
    overflow: hidden;
    isolation: isolate;
  }
  .map {
    height: 100%;
  }
</style>
