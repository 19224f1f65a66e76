<!-- The editor of a customer, an order or a depot: its fields beside a map. -->
<script lang="ts" generics="Row extends Named & { position: Position | null }">
  import type { ComponentProps } from 'svelte';
  import type { Position } from '../../app/model/position.ts';
  import RecordDialog from '../grid/RecordDialog.svelte';
  import type { Named } from '../grid/table.ts';
  import PlacePicker from './PlacePicker.svelte';
  import { placed } from './points.ts';

  let props: ComponentProps<typeof RecordDialog<Row>> = $props();
</script>

<RecordDialog {...props}>
  {#snippet aside(draft, replace)}
    <PlacePicker position={draft.position} onchange={(position) => replace(placed(draft, position))} />
  {/snippet}
</RecordDialog>
