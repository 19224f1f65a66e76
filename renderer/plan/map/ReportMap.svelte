<!-- Any judged plan on a map, only to look at. -->
<script lang="ts">
  import type L from 'leaflet';
  import { untrack } from 'svelte';
  import type { Report } from '../../../app/evaluate/report.ts';
  import BaseMap from '../../map/BaseMap.svelte';
  import { fitTo } from '../../map/geometry.ts';
  import MapCanvas from '../../map/MapCanvas.svelte';
  import { legShapes } from '../../roads/leg-shapes.svelte.ts';
  import { viewOf } from '../view.ts';
  import { drawScene } from './draw-scene.ts';
  import { placesOf, sceneOf } from './scene.ts';

  let { report, label }: { report: Report; label: string } = $props();
  let map = $state.raw<L.Map>();
  const scene = $derived(sceneOf(viewOf(report)));

  $effect(() => void legShapes.need(report));
  $effect(
    () =>
      map &&
      fitTo(
        map,
        untrack(() => placesOf(scene)),
      ),
  );
</script>

<BaseMap {label} bind:map>
  {#snippet children(map)}<MapCanvas {map} draw={(painter) => drawScene(painter, scene, null)} />{/snippet}
</BaseMap>
