<!-- The panel over the map that shows what is selected. Escape closes it and returns to the list. -->
<script lang="ts" module>
  export const CARD_WIDTH = 328;
</script>

<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import { on } from 'svelte/events';
  import { selection } from '../../state/selection.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import { CARD_ID, focusList } from '../focus.ts';

  let { title, symbol, children }: { title: string; symbol?: Snippet; children: Snippet } = $props();

  function close(): void {
    focusList();
    selection.selectRoute(null);
  }

  /** Leaving a field stores it, which Escape must not. */
  function escape({ key, target }: KeyboardEvent): void {
    if (key !== 'Escape') return;
    target?.addEventListener('change', (change) => change.stopPropagation());
    close();
  }
</script>

<section
  id={CARD_ID}
  class="floating"
  aria-label={title}
  style:width="{CARD_WIDTH}px"
  {@attach (card) => on(card, 'keydown', escape)}
>
  <div class="head inline">
    {@render symbol?.()}
    <h2>{title}</h2>
    <Button small variant="quiet" icon={X} label="Close" onclick={close} />
  </div>
  <div class="body">{@render children()}</div>
</section>

<style>
  section {
    position: absolute;
    top: 10px;
    right: 10px;
    z-index: var(--layer-over-map);
    display: flex;
    flex-direction: column;
    max-height: calc(100% - 20px);
    overflow-wrap: anywhere;
    font-variant-numeric: normal;
  }
  .head {
    padding: var(--space-2) var(--space-2) 0 var(--space-3);
  }
  h2 {
    flex: 1;
    max-height: 3lh;
    overflow: hidden;
    font-size: 14px;
  }
  .body {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
    overflow: auto;
    padding: var(--space-1) var(--space-3) var(--space-3);
  }
  .body :global(.actions) {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
  }
</style>
