<script lang="ts">
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import { COMMAND_KEY as COMMAND } from '../frame/shortcuts.ts';
  import Popover from '../ui/Popover.svelte';

  const KEYS = [
    ['Type, Enter or F2', 'Edit the cell'],
    ['Shift+Enter', 'Open the whole record'],
    ['Shift+↑ ↓, Space', 'Select several rows'],
    [`${COMMAND}A`, 'Select all rows'],
    [`${COMMAND}Enter`, 'Give what you typed to all selected rows'],
    [`${COMMAND}C, ${COMMAND}V`, 'Copy and paste, also with a spreadsheet'],
    ['Delete', 'Empty the cells; on the tick boxes, remove the rows'],
    ['Alt+↓', 'Sort by this column'],
  ];
</script>

<Popover variant="quiet" icon={Keyboard} label="Keys of the table" heading="Keys of the table" align="end" width={420}>
  <dl>
    {#each KEYS as [keys, effect] (keys)}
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
