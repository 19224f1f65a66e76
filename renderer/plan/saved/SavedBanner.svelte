<!-- Says that a saved plan is on screen, and offers the ways on. -->
<script lang="ts">
  import type { SavedPlan } from '../../../app/api/records.ts';
  import { changesSince } from '../../../app/edits/differences.ts';
  import { takeOver } from '../../../app/edits/take-over.ts';
  import { day } from '../../state/day.svelte.ts';
  import { shown } from '../../state/shown.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { changePlan } from '../actions.ts';

  let { saved }: { saved: SavedPlan } = $props();
  const { name, final } = $derived(day.savedPlans.find(({ id }) => id === saved.id) ?? saved);
  const changes = $derived(changesSince(saved.day, day));

  function workOn(): void {
    const [label, routes] = [`work on the plan “${name}”`, saved.plan];
    shown.closeSaved();
    void changePlan(label, (_, problem) => takeOver(problem, routes));
  }
</script>

<Notice tone={changes ? 'warning' : 'info'}>
  <p>{final ? 'Final' : 'Saved'} plan <strong>{name}</strong>, as it was saved. {changes ?? ''}</p>
  <div class="inline">
    <Button small onclick={workOn}>Work on this plan</Button>
    <Button small onclick={() => shown.closeSaved()}>Close it</Button>
  </div>
</Notice>

<style>
  div {
    margin-top: 6px;
    color: var(--text);
  }
</style>
