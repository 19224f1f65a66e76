<script lang="ts">
  import MapSymbol from '../../map/MapSymbol.svelte';

  const NAMES = { delivery: 'Delivery', pickup: 'Pickup', both: 'Both', depot: 'Depot' } as const;
  const kinds = Object.keys(NAMES) as (keyof typeof NAMES)[];
</script>

<div class="muted">
  {#each kinds as kind (kind)}<span><MapSymbol {kind} size={13} colour="currentColor" />{NAMES[kind]}</span>{/each}
</div>

<style>
  div {
    position: absolute;
    bottom: var(--space-2);
    left: 10px;
    z-index: var(--layer-over-map);
    display: flex;
    gap: 10px;
    padding: 3px var(--space-2);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    font-size: 11px;
    pointer-events: none;
  }
  span {
    display: flex;
    gap: 3px;
    align-items: center;
  }
</style>
