<!-- `value` follows each key; `onchange` is called on Enter or on leaving the field. -->
<script lang="ts">
  import Field, { type FieldProps } from './Field.svelte';

  interface Props extends FieldProps {
    value: string;
    type?: 'text' | 'date' | 'search' | 'password';
    placeholder?: string;
    required?: boolean;
    onchange?: (value: string) => void;
  }
  let { value = $bindable(), type = 'text', placeholder, required, onchange, ...field }: Props = $props();
</script>

<Field {...field}>
  {#snippet children(control)}
    <input
      {...control}
      class="input"
      autocomplete="off"
      {type}
      {placeholder}
      {required}
      bind:value
      onchange={() => onchange?.(value)}
    />
  {/snippet}
</Field>
