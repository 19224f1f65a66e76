<!-- A note beside a point of the window, on whichever side has room. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { innerHeight, innerWidth } from 'svelte/reactivity/window';
  import type { Point } from '../map/geometry.ts';

  const GAP = 14;
  let { at, label, children }: { at: Point; label: string; children: Snippet } = $props();
  const left = $derived(at.x > (innerWidth.current ?? 0) - 340);
  const above = $derived(at.y > (innerHeight.current ?? 0) * 0.55);
</script>

<div
  class="floating"
  role="tooltip"
  aria-label={label}
  style:left="{at.x + (left ? -GAP : GAP)}px"
  style:top="{at.y + (above ? -GAP : GAP)}px"
  style:translate="{left ? '-100%' : 0}
  {above ? '-100%' : 0}"
>
  {@render children()}
</div>

<style>
  div {
    position: fixed;
    width: max-content;
    max-width: 320px;
    padding: 6px 10px;
    border-radius: var(--radius);
    font-size: var(--text-small);
    overflow-wrap: anywhere;
    pointer-events: none;
  }
</style>
