<!-- A canvas that moves with the map. `draw` runs again when the view, the theme or any state that it reads changes. -->
<script lang="ts">
  import L from 'leaflet';
  import { theme } from '../state/theme.svelte.ts';
  import { toLatLng } from './geometry.ts';
  import { onMap } from './map-event.ts';
  import { inksOf, type Painter } from './symbols.ts';

  /** Pixels drawn beyond each edge, so that a pan shows no blank strip at once. */
  const MARGIN = 160;
  const LARGEST_SYMBOL = 20;

  let { map, draw, pane = 'overlayPane' }: { map: L.Map; draw: (painter: Painter) => void; pane?: string } = $props();
  const canvas = L.DomUtil.create('canvas', 'leaflet-zoom-animated');
  const inks = $derived.by(() => (void theme.dark, inksOf(canvas)));
  let views = $state(0);
  let drawn = { corner: L.point(0, 0), zoom: 0 };

  $effect(() => {
    canvas.style.pointerEvents = 'none';
    map.getPanes()[pane].append(canvas);
    const stop = onMap(map, {
      moveend: () => views++,
      resize: () => views++,
      move: () => hasOutrun() && views++,
      zoomanim: stretch,
    });
    return () => (stop(), canvas.remove());
  });

  $effect(() => {
    void views;
    const size = map.getSize().add([2 * MARGIN, 2 * MARGIN]);
    const [width, height] = [size.x, size.y].map((length) => Math.round(length * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    Object.assign(canvas.style, { width: `${size.x}px`, height: `${size.y}px` });
    const offset = map.containerPointToLayerPoint([-MARGIN, -MARGIN]).round();
    L.DomUtil.setPosition(canvas, offset);
    const { corner, zoom } = (drawn = { corner: offset.add(map.getPixelOrigin()), zoom: map.getZoom() });

    const context = canvas.getContext('2d') as CanvasRenderingContext2D;
    context.reset();
    context.scale(devicePixelRatio, devicePixelRatio);
    const reaches = (a: number, b: number, length: number): boolean =>
      Math.max(a, b) > -LARGEST_SYMBOL && Math.min(a, b) < length + LARGEST_SYMBOL;
    draw({
      context,
      inks,
      pointOf: (position) => map.project(toLatLng(position), zoom).subtract(corner),
      shows: (a, b = a) => reaches(a.x, b.x, size.x) && reaches(a.y, b.y, size.y),
    });
  });

  function hasOutrun(): boolean {
    const slip = map.getPixelBounds().getTopLeft().subtract(drawn.corner).subtract([MARGIN, MARGIN]);
    return Math.max(Math.abs(slip.x), Math.abs(slip.y)) > MARGIN;
  }

  /** Follows a zoom's animation with the picture that is already there. */
  function stretch({ center, zoom }: L.ZoomAnimEvent): void {
    const scale = map.getZoomScale(zoom, drawn.zoom);
    const viewCorner = map.project(center, zoom).subtract(map.getSize().divideBy(2));
    const offset = map.containerPointToLayerPoint(drawn.corner.multiplyBy(scale).subtract(viewCorner));
    L.DomUtil.setTransform(canvas, offset, scale);
  }
</script>
