<!-- A value typed as text, read on Enter or on leaving the field. What `parse` refuses stays there with its reason. -->
<script lang="ts" generics="Value">
  import { Refusal } from '../../app/model/refusal.ts';
  import { attempt } from './attempt.ts';
  import Field, { type FieldProps } from './Field.svelte';

  interface Props extends FieldProps {
    value: Value;
    format: (value: Value) => string;
    parse: (text: string) => Value;
    placeholder?: string;
    /** A unit, shown inside the field. */
    suffix?: string;
    onchange?: (value: Value) => void;
  }
  let { value = $bindable(), format, parse, placeholder, suffix, onchange, error, ...field }: Props = $props();
  let input = $state<HTMLInputElement>();
  let suffixWidth = $state(0);
  const written = $derived(format(value));
  let text = $derived(written);
  let refused = $state<{ text: string; reason: string }>();
  const problem = $derived(refused?.text === text ? refused.reason : error);

  // A form around the field cannot be submitted while it is wrong.
  $effect(() => input?.setCustomValidity(problem ?? ''));

  function read(): void {
    if (text === written) return;
    const parsed = attempt(() => parse(text.trim()));
    if (parsed instanceof Refusal) {
      refused = { text, reason: parsed.message };
      input?.setCustomValidity(parsed.message);
      return;
    }
    value = parsed;
    text = format(parsed);
    input?.setCustomValidity('');
    onchange?.(parsed);
  }
</script>

<Field {...field} error={problem}>
  {#snippet children(control)}
    <div>
      <input
        {...control}
        class="input"
        autocomplete="off"
        spellcheck="false"
        style:padding-right="{suffixWidth + 8}px"
        {placeholder}
        bind:this={input}
        bind:value={text}
        onchange={read}
      />
      {#if suffix}<span class="muted" bind:clientWidth={suffixWidth}>{suffix}</span>{/if}
    </div>
  {/snippet}
</Field>

<style>
  div {
    position: relative;
  }
  span {
    position: absolute;
    right: 0;
    padding-right: var(--space-2);
    line-height: var(--control-height);
    pointer-events: none;
  }
</style>
