<!-- A Leaflet map that fills its parent, with the tiles of the settings. Its children get the map once there is one. -->
<script lang="ts">
  import L from 'leaflet';
  import 'leaflet/dist/leaflet.css';
  import { onMount, type Snippet } from 'svelte';
  import { workspace } from '../state/workspace.svelte.ts';
  import './map.css';

  const CREDIT =
    '© <a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noreferrer">OpenStreetMap</a> contributors';

  let { label, map = $bindable(), children }: { label: string; map?: L.Map; children: Snippet<[L.Map]> } = $props();
  let container: HTMLElement;
  const tileUrl = $derived(workspace.settings.tileUrl);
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
    const tiles = L.tileLayer(template, { attribution: CREDIT, maxZoom: 19, referrerPolicy: 'origin' }).addTo(map);
    return () => tiles.remove();
  });

  $effect(() => {
    if (!map) return;
    const scale = L.control.scale({ metric, imperial: !metric, position: 'bottomright' }).addTo(map);
    return () => scale.remove();
  });
</script>

<div class="frame">
  <div class="map" role="application" aria-label={label} bind:this={container}></div>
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
