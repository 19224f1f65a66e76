<script lang="ts">
  import PointMap from '../map/PointMap.svelte';
  import type { Draft } from './draft.svelte.ts';
  import PreviewBar from './PreviewBar.svelte';
  import PreviewTable from './PreviewTable.svelte';
  import ProblemList from './ProblemList.svelte';
  import Questions from './Questions.svelte';

  /** Shows on both the light and the dark map. */
  const SUSPECT_COLOUR = '#d9622b';

  let { draft }: { draft: Draft } = $props();
  const { points, problems } = $derived(draft.preview);
  const marks = $derived(
    points.map(({ row, suspect, ...point }) => ({
      ...point,
      id: String(row),
      colour: suspect ? SUSPECT_COLOUR : undefined,
    })),
  );
  /** Changes when the places move, so that the map finds them again. */
  const extent = $derived(
    (['latitude', 'longitude'] as const)
      .map((axis) => points.map(({ position }) => Math.round(position[axis])))
      .flatMap((degrees) => [Math.min(...degrees), Math.max(...degrees)])
      .join(),
  );
</script>

<div class="preview stack">
  <PreviewBar {draft} />
  <Questions {draft} />
  <div class="panes">
    <PreviewTable {draft} />
    <div class="side">
      <div class="map">
        {#if points.length > 0}
          {#key extent}
            <PointMap
              label="The rows on a map"
              points={marks}
              selected={String(draft.selected?.row)}
              onselect={(id) => draft.goTo(Number(id))}
            />
          {/key}
        {:else}
          <p class="muted">No row has coordinates to show.</p>
        {/if}
      </div>
      {#if problems.length > 0}<ProblemList {draft} />{/if}
    </div>
  </div>
</div>

<style>
  .preview {
    height: calc(100vh - 170px);
    min-height: 360px;
    gap: var(--space-2);
  }
  .panes {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(260px, 25%, 380px);
    gap: var(--space-3);
    min-height: 160px;
  }
  .side {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    grid-auto-rows: fit-content(55%);
    gap: var(--space-2);
  }
  .map {
    position: relative;
    display: grid;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface-sunken);
    isolation: isolate;
  }
  p {
    place-self: center;
  }
</style>
