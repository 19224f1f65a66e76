<!-- What the file leaves open. A settled question stays in sight, so that its answer can be changed. -->
<script lang="ts">
  import Button from '../ui/Button.svelte';
  import type { Draft } from './draft.svelte.ts';

  let { draft }: { draft: Draft } = $props();
  const { questions } = $derived(draft.preview);
</script>

{#if questions.length > 0}
  <div class="questions">
    {#each questions as { text, options, chosen }, index (index)}
      {#if chosen === null}
        <div class="open" role="group" aria-label={text}>
          <strong>{text}</strong>
          {#each options as { label, choices }, option (option)}
            <Button small onclick={() => draft.choose(choices)}>{label}</Button>
          {/each}
        </div>
      {:else}
        <label>
          {text}
          <select
            class="input"
            value={chosen}
            onchange={({ currentTarget }) => draft.choose(options[Number(currentTarget.value)].choices)}
          >
            {#each options as { label }, option (option)}<option value={option}>{label}</option>{/each}
          </select>
        </label>
      {/if}
    {/each}
  </div>
{/if}

<style>
  .questions {
    display: grid;
    flex: none;
    gap: var(--space-1);
    max-height: 35%;
    overflow: auto;
  }
  .open,
  label {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1) var(--space-2);
    align-items: center;
    padding: var(--space-1) var(--space-3);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  .open {
    padding-block: var(--space-2);
    background: var(--warning-soft);
  }
  strong {
    margin-right: var(--space-2);
  }
  select {
    width: auto;
    height: 26px;
  }
</style>
