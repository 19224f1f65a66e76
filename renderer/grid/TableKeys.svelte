<script lang="ts">
  import { COMMAND_KEY as COMMAND } from '../frame/shortcuts.ts';
  import KeyHelp from '../ui/KeyHelp.svelte';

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

<KeyHelp heading="Keys of the table" lines={KEYS} width={470} />
