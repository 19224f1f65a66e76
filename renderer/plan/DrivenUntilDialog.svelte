<!-- Locks the past of all routes at once, so that a late order is offered only places that still lie ahead. -->
<script lang="ts">
  import { markDrivenUntil } from '../../app/edits/locks.ts';
  import { timeOfDay } from '../state/dates.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { clock } from '../ui/notations.ts';
  import ParsedField from '../ui/ParsedField.svelte';
  import { changePlan } from './actions.ts';

  let { onclose }: { onclose: () => void } = $props();
  let time = $state(timeOfDay());
  const { format, parse } = $derived(clock(workspace.settings));

  async function submit(): Promise<void> {
    const until = time;
    await changePlan(`mark the day as driven up to ${format(until)}`, (plan, problem) =>
      markDrivenUntil(problem, plan, until),
    );
    onclose();
  }
</script>

<Dialog
  title="Driven up to a time"
  description="Takes the day to have gone as planned. Vehicles that have left take no more deliveries, and stops that have begun stay where they are."
  width={420}
  {onclose}
  onsubmit={submit}
>
  <ParsedField label="Time" {format} {parse} bind:value={time} />
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" type="submit">Mark as driven</Button>
  {/snippet}
</Dialog>
