<!-- A freehand outline, drawn while `active` or with Shift held. Its points are in the map's container. -->
<script lang="ts">
  import type L from 'leaflet';
  import { on } from 'svelte/events';
  import type { Point } from './geometry.ts';

  /** Fewer points than this are a click that slipped. */
  const FEWEST_POINTS = 4;

  let { map, active, onlasso }: { map: L.Map; active: boolean; onlasso: (outline: Point[]) => void } = $props();
  let outline = $state.raw<Point[]>([]);

  $effect(() => on(map.getContainer(), 'pointerdown', start, { capture: true }));
  $effect(() => void map.getContainer().classList.toggle('lassoing', active));

  function start(event: PointerEvent): void {
    if (event.button !== 0 || !(active || event.shiftKey)) return;
    map.dragging.disable();
    outline = [map.mouseEventToContainerPoint(event)];
  }

  function extend(event: PointerEvent): void {
    if (outline.length > 0) outline = [...outline, map.mouseEventToContainerPoint(event)];
  }

  function finish(): void {
    const drawn = outline;
    if (drawn.length === 0) return;
    outline = [];
    map.dragging.enable();
    if (drawn.length < FEWEST_POINTS) return;
    // The click that ends the outline would clear the selection again.
    setTimeout(on(window, 'click', (click) => click.stopPropagation(), { capture: true }));
    onlasso(drawn);
  }
</script>

<svelte:window onpointermove={extend} onpointerup={finish} onpointercancel={finish} />

{#if outline.length > 1}
  <svg aria-hidden="true"><polygon points={outline.map(({ x, y }) => `${x},${y}`).join(' ')} /></svg>
{/if}

<style>
  svg {
    position: absolute;
    inset: 0;
    z-index: var(--layer-over-map);
    width: 100%;
    height: 100%;
    pointer-events: none;
  }
  polygon {
    fill: var(--accent);
    fill-opacity: 0.12;
    stroke: var(--accent);
    stroke-dasharray: 5 3;
    stroke-width: 1.5;
  }
</style>
