<script lang="ts">
  interface Props {
    label: string;
    hint?: string;
    checked: boolean;
    disabled?: boolean;
    onchange?: (checked: boolean) => void;
  }
  let { label, hint, checked = $bindable(), disabled, onchange }: Props = $props();
  const id = $props.id();

  function set(on: boolean): void {
    checked = on;
    onchange?.(on);
  }
</script>

<div>
  <input
    {id}
    {disabled}
    type="checkbox"
    role="switch"
    aria-describedby={hint && `${id}-hint`}
    bind:checked={() => checked, set}
  />
  <label for={id}>{label}</label>
  {#if hint}<p id="{id}-hint" class="muted">{hint}</p>{/if}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: auto 1fr;
    column-gap: var(--space-2);
  }
  input {
    width: 30px;
    height: 18px;
    margin: 0;
    border-radius: 9px;
    background: radial-gradient(circle, var(--surface) 6px, transparent 7px) 0 / 18px no-repeat var(--border-strong);
    appearance: none;
    cursor: pointer;
    transition: background-position 0.12s;
  }
  input:checked {
    background-color: var(--accent);
    background-position: 12px;
  }
  input:disabled {
    opacity: 0.5;
  }
  p {
    grid-column: 2;
    font-size: var(--text-small);
  }
</style>
