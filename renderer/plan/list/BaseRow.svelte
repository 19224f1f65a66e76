<!-- A row of a route that is no order: leaving, a reload, a break, or the end. -->
<script lang="ts">
  import Coffee from '@lucide/svelte/icons/coffee';
  import Flag from '@lucide/svelte/icons/flag';
  import X from '@lucide/svelte/icons/x';
  import { formatDuration, formatQuantity } from '../../../app/model/display.ts';
  import MapSymbol from '../../map/MapSymbol.svelte';
  import { shown } from '../../state/shown.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import { board } from '../board.svelte.ts';
  import { baseName } from '../view.ts';
  import { remove } from './keys.ts';
  import Line from './Line.svelte';
  import type { Row } from './rows.ts';

  let { row }: { row: Extract<Row, { kind: 'base' | 'break' }> } = $props();
  const { stop, route } = $derived(row);
  const words = $derived.by(() => {
    if (row.kind === 'break') return `Break, ${formatDuration(row.pause.end - row.pause.start)}`;
    const name = baseName(shown.report, route.vehicleId, stop);
    if (stop.kind === 'start') return `Leave ${name}`;
    if (stop.kind === 'reload') return `Reload at ${name}`;
    return stop.id === route.judged?.stops[0].id ? `Back at ${name}` : `End at ${name}`;
  });
  const load = $derived(row.kind === 'base' && stop.kind !== 'end' ? stop.load[board.unit] : 0);
</script>

<Line time={row.kind === 'break' ? row.pause.start : stop.start}>
  {#snippet symbol()}
    {#if row.kind === 'break'}<Coffee size={14} />
    {:else if stop.id === null}<Flag size={14} />
    {:else}<MapSymbol kind="depot" size={15} />{/if}
  {/snippet}
  <span class="words muted truncate">{words}</span>
  {#if row.kind === 'base' && stop.kind === 'reload' && shown.editable}
    <Button small variant="quiet" icon={X} label="Remove this reload" tabindex={-1} onclick={() => remove(row)} />
  {/if}
  {#if load}<span class="muted fine-print">{formatQuantity(load, shown.report.problem.units[board.unit])}</span>{/if}
</Line>

<style>
  .words {
    flex: 1;
  }
</style>
