<script lang="ts">
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import Popover from './Popover.svelte';

  /** Each line is what to press, and what it does. */
  let { heading, lines, width = 420 }: { heading: string; lines: string[][]; width?: number } = $props();
</script>

<Popover variant="quiet" icon={Keyboard} label={heading} {heading} align="end" {width}>
  <dl>
    {#each lines as [keys, effect] (keys)}
      <dt>{keys}</dt>
      <dd class="muted">{effect}</dd>
    {/each}
  </dl>
</Popover>

<style>
  dl {
    display: grid;
    grid-template-columns: max-content 1fr;
    gap: 6px var(--space-4);
    margin: 0;
  }
  dd {
    margin: 0;
  }
</style>
