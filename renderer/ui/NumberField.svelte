<!-- With `optional`, an empty field is `null`. -->
<script lang="ts" generics="Value extends number | null">
  import type { FieldProps } from './Field.svelte';
  import { blankFor, figure, type FigureOptions, type Notation } from './notations.ts';
  import ParsedField from './ParsedField.svelte';

  interface Props extends FieldProps, FigureOptions {
    value: Value;
    optional?: boolean;
    placeholder?: string;
    onchange?: (value: Value) => void;
  }
  let { value = $bindable(), optional, min, max, whole, unit, scale, decimals, ...field }: Props = $props();
  const required = $derived(figure({ min, max, whole, unit, scale, decimals }));
  const { format, parse } = $derived((optional ? blankFor(null, required) : required) as Notation<Value>);
</script>

<ParsedField {...field} {format} {parse} suffix={unit} bind:value />
