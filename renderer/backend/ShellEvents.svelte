<!-- Acts on what the shell says unasked: menu commands, trouble, and damage to the data. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { MenuCommand } from '../../app/api/shell.ts';
  import { backUp } from '../backups/actions.ts';
  import RecoveryOffer from '../backups/RecoveryOffer.svelte';
  import RestoreDialog from '../backups/RestoreDialog.svelte';
  import { startImport } from '../import/importer.svelte.ts';
  import { listen } from '../state/call.ts';
  import { travelInHistory } from '../state/edits.svelte.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { planning } from '../state/planning.svelte.ts';
  import { screen } from '../state/screen.svelte.ts';

  let restoring = $state(false);

  /** A field has its own undo, and a dialog holds edits that are not stored yet. */
  function travel(direction: 'undo' | 'redo'): void {
    if (document.activeElement?.closest(':read-write, [aria-modal=true]')) document.execCommand(direction);
    else void travelInHistory(direction);
  }

  const COMMANDS: Record<MenuCommand, () => unknown> = {
    import: () => startImport(),
    undo: () => travel('undo'),
    redo: () => travel('redo'),
    plan: () => planning.start('fresh'),
    stop: () => planning.date !== null && planning.stop(),
    'show-plan': () => (screen.current = 'plan'),
    'show-customers': () => (screen.current = 'customers'),
    'show-fleet': () => (screen.current = 'fleet'),
    'show-settings': () => (screen.current = 'settings'),
    'back-up': backUp,
    restore: () => (restoring = true),
  };

  onMount(() => listen('menu', ({ command }) => COMMANDS[command]()));
  onMount(() => listen('trouble', ({ message }) => notices.error(message)));
</script>

<RecoveryOffer />
{#if restoring}<RestoreDialog onclose={() => (restoring = false)} />{/if}
