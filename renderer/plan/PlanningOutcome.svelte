<!-- What the last planning run did, for as long as its plan is the one on screen. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { alike, movedOrders } from '../../app/edits/differences.ts';
  import { reportOn } from '../../app/evaluate/report.ts';
  import { formatCount } from '../../app/model/display.ts';
  import { day } from '../state/day.svelte.ts';
  import { planning, type PlanningResult } from '../state/planning.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import Popover from '../ui/Popover.svelte';
  import MovedList from './MovedList.svelte';
  import { describeChange } from './words.ts';

  let { result }: { result: PlanningResult } = $props();
  const before = $derived(reportOn(day.prepared, result.before));
  const after = $derived(day.report);
  const moved = $derived(movedOrders(before, after));
  const summary = $derived.by(() => {
    const added = moved.filter(({ from }) => from.length === 0).length;
    const dropped = moved.filter(({ to }) => to.length === 0).length;
    const changed = moved.length - added - dropped;
    return [
      added > 0 && `${formatCount(added, 'order')} fitted in.`,
      dropped > 0 && `${formatCount(dropped, 'order')} taken out.`,
      changed > 0 ? `${formatCount(changed, 'order')} changed vehicle.` : 'No order changed vehicle.',
    ]
      .filter(Boolean)
      .join(' ');
  });
</script>

{#if before.routes.length > 0 || result.notes.length > 0}
  <Notice>
    <div class="outcome">
      <div>
        {#if alike(result.before, day.plan)}
          <p>Planning found nothing better than this plan.</p>
        {:else if before.routes.length > 0}
          <p>{summary}</p>
          <p>
            {describeChange({
              cost: after.cost - before.cost,
              distance: after.distance - before.distance,
              duration: after.duration - before.duration,
            })}
          </p>
        {/if}
        {#each result.notes as note, index (index)}<p>{note}</p>{/each}
        {#if before.routes.length > 0 && moved.length > 0}
          <Popover small heading="What moved" text="What moved" width={460}>
            <MovedList {before} {after} headings={['Before', 'Now']} />
          </Popover>
        {/if}
      </div>
      <Button small variant="quiet" icon={X} label="Dismiss" onclick={() => planning.dismissResult()} />
    </div>
  </Notice>
{/if}

<style>
  .outcome {
    display: flex;
    justify-content: space-between;
    margin-right: calc(-1 * var(--space-2));
  }
  .outcome > div {
    align-self: center;
  }
  .outcome :global([aria-haspopup]) {
    margin-top: var(--space-1);
  }
</style>
