<script lang="ts">
  import type { SavedPlanSummary } from '../../../app/api/records.ts';
  import { call } from '../../state/call.ts';
  import { write } from '../../state/edits.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import TextField from '../../ui/TextField.svelte';

  let { saved, onclose }: { saved: SavedPlanSummary; onclose: () => void } = $props();
  let name = $derived(saved.name);

  async function rename(): Promise<void> {
    if (await write(() => call('saved.rename', { id: saved.id, name: name.trim() }))) onclose();
  }
</script>

<Dialog title="Rename the plan" width={380} {onclose} onsubmit={rename}>
  <TextField label="Name" required bind:value={name} />
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary">Rename</Button>
  {/snippet}
</Dialog>
