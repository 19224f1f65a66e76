<!-- The label, hint and error around a control, which takes the attributes that tie it to them. -->
<script lang="ts" module>
  export interface FieldProps {
    label: string;
    hint?: string;
    error?: string;
    /** Keeps the label for screen readers only. */
    hideLabel?: boolean;
    /** Spans all columns of a `.fields` grid. */
    wide?: boolean;
    disabled?: boolean;
  }
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Control {
    id: string;
    disabled?: boolean;
    'aria-invalid': boolean;
    'aria-describedby'?: string;
  }
  let { label, hint, error, hideLabel, wide, disabled, children }: FieldProps & { children: Snippet<[Control]> } =
    $props();
  const id = $props.id();
  const noteId = $derived(error || hint ? `${id}-note` : undefined);
</script>

<div class={['field', { wide }]}>
  <label for={id} class={{ 'visually-hidden': hideLabel }}>{label}</label>
  {@render children({ id, disabled, 'aria-invalid': Boolean(error), 'aria-describedby': noteId })}
  {#if error}
    <p id={noteId} class="error" role="alert">{error}</p>
  {:else if hint}
    <p id={noteId} class="muted">{hint}</p>
  {/if}
</div>

<style>
  .field {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: 3px;
    min-width: 0;
  }
  label,
  p {
    font-size: var(--text-small);
  }
  label {
    font-weight: 500;
  }
  .error {
    color: var(--danger);
  }
</style>
