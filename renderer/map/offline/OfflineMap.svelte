<!-- The background where there are no tiles: the map file's roads, water and names, or else the outlines of countries. -->
<script lang="ts">
  import type L from 'leaflet';
  import { untrack } from 'svelte';
  import { holds, unitsPerPixel, widen, type Box } from '../../../app/roads/mercator.ts';
  import { roads } from '../../roads/roads.svelte.ts';
  import { call } from '../../state/call.ts';
  import { theme } from '../../state/theme.svelte.ts';
  import { onMap } from '../map-event.ts';
  import MapCanvas from '../MapCanvas.svelte';
  import type { Painter } from '../symbols.ts';
  import { drawExtract, pictureOf, type Picture } from './draw-extract.ts';
  import { paletteOf } from './palette.ts';

  const PANE = 'offline';
  /** Below Leaflet's tiles, so that those that do arrive are seen. */
  const PANE_LEVEL = '100';
  /** Pixels beyond the edge: those that must be drawn, and those that are fetched to spare the next short pan a wait. */
  const [NEEDED_MARGIN, FETCHED_MARGIN] = [160, 400];
  /** The outlines are a kilometre or two out. From these zooms on, they would put streets, and then stops, in the sea. */
  const [CLOSEST_UNDER_EXTRACT, CLOSEST_OUTLINES] = [9, 11];

  let { map, credit }: { map: L.Map; credit: string } = $props();
  const mapId = $derived(roads.setup.map?.id);
  let picture = $state.raw<Picture | null>(null);
  let countries = $state.raw<typeof import('./countries.ts')>();
  let isFetching = false;

  untrack(() => ((map.getPane(PANE) ?? map.createPane(PANE)).style.zIndex = PANE_LEVEL));

  $effect(() => {
    picture = null;
    if (!mapId) return;
    map.attributionControl.addAttribution(credit);
    void untrack(fetchView);
    const stop = onMap(map, { moveend: fetchView, resize: fetchView });
    return () => (stop(), map.attributionControl.removeAttribution(credit));
  });

  function onScreen(margin: number): Box {
    const [bounds, scale] = [map.getPixelBounds(), unitsPerPixel(map.getZoom())];
    const [{ x: left, y: top }, { x: right, y: bottom }] = [bounds.getTopLeft(), bounds.getBottomRight()].map(
      (corner) => corner.multiplyBy(scale),
    );
    return widen({ left, top, right, bottom }, margin * scale);
  }

  /** One request at a time, until the picture suits the view. */
  async function fetchView(): Promise<void> {
    if (isFetching) return;
    isFetching = true;
    // The view is often fitted just after the map is made.
    await Promise.resolve();
    while (picture?.zoom !== Math.round(map.getZoom()) || !holds(picture.box, onScreen(NEEDED_MARGIN))) {
      const view = await call('map.view', { box: onScreen(FETCHED_MARGIN), zoom: Math.round(map.getZoom()) });
      if (!view || !map.getContainer().isConnected) break;
      picture = pictureOf(view);
    }
    isFetching = false;
  }

  function draw(painter: Painter): void {
    const [zoom, palette, { context }] = [map.getZoom(), paletteOf(theme.dark), painter];
    context.fillStyle = palette.land;
    context.fillRect(0, 0, context.canvas.width / devicePixelRatio, context.canvas.height / devicePixelRatio);
    if (zoom < (mapId ? CLOSEST_UNDER_EXTRACT : CLOSEST_OUTLINES)) {
      if (countries) countries.drawCountries(painter, zoom, palette, !picture?.labels.length);
      else void import('./countries.ts').then((loaded) => (countries = loaded));
    }
    if (picture) drawExtract(painter, picture, zoom, palette);
  }
</script>

<MapCanvas {map} {draw} pane={PANE} />
