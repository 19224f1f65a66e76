<!-- A titled card of the Compare screen. `action` sits at the right of the heading. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, text, action, children }: { title: string; text: string; action?: Snippet; children: Snippet } =
    $props();
</script>

<section aria-label={title}>
  <div class="heading">
    <div>
      <h2>{title}</h2>
      <p class="fine-print muted" aria-live="polite">{text}</p>
    </div>
    {@render action?.()}
  </div>
  {@render children()}
</section>

<style>
  section {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
  }
  .heading {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: var(--space-3);
    align-items: start;
    padding: 10px var(--space-3) var(--space-2);
  }
  h2 {
    font-size: var(--text-large);
  }
  p {
    font-variant-numeric: normal;
  }
</style>
