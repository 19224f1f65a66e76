<!-- What is plain before planning, shown while orders are unplanned. -->
<script lang="ts">
  import { warningsBefore } from '../../app/evaluate/warnings.ts';
  import { day } from '../state/day.svelte.ts';
  import { screen } from '../state/screen.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import { whenIdle } from './when-idle.ts';

  let warnings = $state.raw<string[]>([]);

  $effect(() => {
    const [prepared, display] = [day.prepared, workspace.settings];
    return whenIdle(() => (warnings = warningsBefore(prepared, display)));
  });
</script>

{#if workspace.vehicles.length === 0}
  <Notice tone="warning">
    <div class="inline">
      There are no vehicles yet. Import a fleet list, or add them by hand. <Button
        small
        onclick={() => (screen.current = 'fleet')}
      >
        Fleet
      </Button>
    </div>
  </Notice>
{:else if warnings.length > 0}
  <Notice tone="warning">
    {#each warnings as warning, index (index)}<p>{warning}</p>{/each}
  </Notice>
{:else if day.report.routes.length === 0}
  <Notice>Press <strong>Plan routes</strong>, or drag orders onto a vehicle.</Notice>
{/if}

<style>
  p + p {
    margin-top: var(--space-1);
  }
</style>
