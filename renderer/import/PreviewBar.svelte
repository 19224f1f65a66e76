<script lang="ts">
  import Previous from '@lucide/svelte/icons/chevron-left';
  import Next from '@lucide/svelte/icons/chevron-right';
  import { LIST_KINDS, type ListKind } from '../../app/formats/lists/fields.ts';
  import Button from '../ui/Button.svelte';
  import type { Draft } from './draft.svelte.ts';

  const HEADER_ROWS_OFFERED = 20;

  let { draft }: { draft: Draft } = $props();
  const { kind, headerRow, page, pages, problems } = $derived(draft.preview);
</script>

<div class="bar">
  <label class="inline">
    A list of
    <select
      class="input"
      value={kind}
      onchange={({ currentTarget }) => draft.choose({ kind: currentTarget.value as ListKind })}
    >
      {#each LIST_KINDS as name (name)}<option value={name}>{name}</option>{/each}
    </select>
  </label>
  <label class="inline">
    Headers in
    <select
      class="input"
      value={headerRow}
      onchange={({ currentTarget }) => draft.choose({ headerRow: Number(currentTarget.value) })}
    >
      {#each { length: Math.max(HEADER_ROWS_OFFERED, headerRow) + 1 }, row (row)}
        <option value={row}>{row === 0 ? 'no row' : `row ${row}`}</option>
      {/each}
    </select>
  </label>
  {#if problems.some(({ row }) => row !== null)}
    <label class="inline">
      <input
        type="checkbox"
        checked={draft.problemsOnly}
        onchange={({ currentTarget }) => draft.show({ problemsOnly: currentTarget.checked, page: 0 })}
      />
      Only rows with problems
    </label>
  {/if}
  {#if pages > 1}
    <div class="inline">
      <Button
        small
        variant="quiet"
        icon={Previous}
        label="Earlier rows"
        disabled={page === 0}
        onclick={() => draft.show({ page: page - 1 })}
      />
      <span class="muted">Page {page + 1} of {pages.toLocaleString('en')}</span>
      <Button
        small
        variant="quiet"
        icon={Next}
        label="Later rows"
        disabled={page + 1 === pages}
        onclick={() => draft.show({ page: page + 1 })}
      />
    </div>
  {/if}
  <p class="muted truncate">Check what each column is read as. Click a row to correct it.</p>
</div>

<style>
  .bar {
    display: flex;
    gap: var(--space-4);
    align-items: center;
    white-space: nowrap;
  }
  select {
    width: auto;
  }
  p {
    margin-left: auto;
  }
</style>
