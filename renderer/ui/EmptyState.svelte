<!-- What an empty screen says to do next; the children are its buttons. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, text, children }: { title: string; text: string; children?: Snippet } = $props();
</script>

<div class="empty">
  <h2>{title}</h2>
  <p class="muted">{text}</p>
  {#if children}<div class="inline">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: grid;
    gap: var(--space-2);
    place-content: center;
    justify-items: center;
    height: 100%;
    padding: var(--space-4);
    text-align: center;
  }
  p {
    max-width: 46ch;
  }
  .inline {
    flex-wrap: wrap;
    justify-content: center;
    margin-top: var(--space-1);
  }
</style>
