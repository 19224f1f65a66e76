<script lang="ts">
  import { COMMAND_KEY as COMMAND } from '../frame/shortcuts.ts';
  import KeyHelp from '../ui/KeyHelp.svelte';

  const KEYS = [
    ['Drag a stop', 'Move it, in the list or on the timeline'],
    ['Drop on a name', 'Give it its best place on that vehicle'],
    [`${COMMAND}click`, 'Select several stops'],
    ['Shift+drag', 'Draw around stops on the map'],
    [`${COMMAND}F`, 'Find a stop'],
    ['↑ ↓ → ←', 'Go through the list; open or close a route'],
    ['Shift+↑ ↓', 'Select several stops in the list'],
    ['Alt+↑ ↓', 'Move the stop earlier or later'],
    ['Delete', 'Unplan the selected stops'],
    ['Enter, Escape', 'Go to the card of what is selected, and back'],
    [`${COMMAND}Z, ${COMMAND}Y`, 'Undo, redo'],
  ];
</script>

<KeyHelp heading="Changing the plan by hand" lines={KEYS} />
