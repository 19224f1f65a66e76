<script lang="ts">
  import { FIELDS_OF, isLoad, titleOf, type Field } from '../../app/formats/lists/fields.ts';
  import { columnLetter } from '../../app/formats/tables/table.ts';
  import type { Draft } from './draft.svelte.ts';

  let { draft, column }: { draft: Draft; column: number } = $props();
  const { kind, columns } = $derived(draft.preview);
  const { header, role } = $derived(columns[column]);
  const name = $derived(header || `Column ${columnLetter(column)}`);

  function choose(field: Field | '', unit = role?.unit): void {
    void draft.setRole(column, field ? { field, unit: (isLoad(field) && unit) || undefined } : null);
  }
</script>

<th scope="col" class={{ unused: !role }}>
  <div class="truncate" title={name}>{name}</div>
  <div class="role">
    <select
      class="input"
      aria-label="Read {name} as"
      value={role?.field ?? ''}
      onchange={({ currentTarget }) => choose(currentTarget.value as Field)}
    >
      <option value="">not used</option>
      {#each FIELDS_OF[kind] as field (field)}<option value={field}>{titleOf({ field }, kind)}</option>{/each}
    </select>
    {#if role && isLoad(role.field)}
      <input
        class="input"
        aria-label="Unit of {name}"
        placeholder="units"
        value={role.unit ?? ''}
        onchange={({ currentTarget }) => choose(role.field, currentTarget.value.trim().toLowerCase())}
      />
    {/if}
  </div>
</th>
