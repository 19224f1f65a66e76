<script lang="ts">
  import { ENTRY_NAMES } from '../../app/formats/lists/fields.ts';
  import { formatCount } from '../../app/model/display.ts';
  import Button from '../ui/Button.svelte';
  import type { Draft } from './draft.svelte.ts';

  let { draft, onclose }: { draft: Draft; onclose: () => void } = $props();
  const { kind, counts, dates } = $derived(draft.preview);

  const DAY = new Intl.DateTimeFormat('en-GB', {
    weekday: 'short',
    day: 'numeric',
    month: 'short',
    year: 'numeric',
    timeZone: 'UTC',
  });
  const outcome = $derived.by(() => {
    const [first, last] = [dates[0], dates.at(-1)].map((date) => date && DAY.format(new Date(date)));
    const parts = [
      formatCount(counts.records - counts.updates, 'new', 'new'),
      counts.updates > 0 && formatCount(counts.updates, 'updated', 'updated'),
      counts.depots > 0 && `with ${formatCount(counts.depots, 'new depot')}`,
      first && (first === last ? `for ${first}` : `for ${dates.length} days from ${first} to ${last}`),
    ];
    return `${parts.filter(Boolean).join(', ')}.`;
  });
</script>

<p class="muted" role="status">{draft.obstacle ?? outcome}</p>
{#if counts.badRows > 0}
  <label class="inline">
    <input type="checkbox" bind:checked={() => draft.leaveOutErrors, (on) => (draft.leaveOutErrors = on)} />
    Leave out {formatCount(counts.badRows, 'row')} with errors
  </label>
{/if}
<Button disabled={draft.storing} onclick={onclose}>Cancel</Button>
<Button
  variant="primary"
  disabled={draft.obstacle !== null || draft.storing}
  onclick={async () => (await draft.commit()) && onclose()}
>
  {draft.storing ? 'Importing…' : `Import ${formatCount(counts.records, ENTRY_NAMES[kind])}`}
</Button>

<style>
  p {
    margin-right: auto;
  }
  label {
    margin-right: var(--space-3);
  }
</style>
