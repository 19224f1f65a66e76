<!-- Starts some trials of one kind, and stops them while they run. -->
<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import Square from '@lucide/svelte/icons/square';
  import type { Trial } from '../../app/compare/trials.ts';
  import { planning } from '../state/planning.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { comparison } from './comparison.svelte.ts';

  let { kind, trials, text }: { kind: Trial['kind']; trials: Trial[]; text: string } = $props();
  const running = $derived(comparison.isRunning(kind));
  const blocked = $derived(trials.length === 0 || comparison.run.running || planning.date !== null);
</script>

<Button
  icon={running ? Square : Play}
  disabled={!running && blocked}
  onclick={() => (running ? comparison.run.stop() : comparison.start(trials))}
>
  {running ? 'Stop' : text}
</Button>
