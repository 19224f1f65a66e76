<!-- A bar with a Cancel button, for as long as the work is under way. -->
<script lang="ts">
  import type { RoadWork } from '../../app/api/roads.ts';
  import { call } from '../state/call.ts';
  import Button from '../ui/Button.svelte';
  import { roads } from './roads.svelte.ts';

  const LABELS: Record<RoadWork, string> = {
    map: 'Making the map',
    tables: 'Working out road times',
    addresses: 'Finding addresses',
  };

  let { work }: { work: RoadWork } = $props();
  const done = $derived(roads.progress[work]);
</script>

{#if done !== null}
  <div class="inline">
    <label class="muted">
      {LABELS[work]}… {Math.floor(done * 100)}%
      <progress value={done}></progress>
    </label>
    <Button small onclick={() => call('roads.cancel', { work })}>Cancel</Button>
  </div>
{/if}

<style>
  label {
    display: grid;
    flex: 1;
    gap: var(--space-1);
  }
  progress {
    width: 100%;
    height: 4px;
    overflow: hidden;
    border: 0;
    border-radius: 2px;
    background: var(--border);
    appearance: none;
  }
  progress::-webkit-progress-bar {
    background: none;
  }
  progress::-webkit-progress-value {
    background: var(--accent);
  }
  progress::-moz-progress-bar {
    background: var(--accent);
  }
</style>
