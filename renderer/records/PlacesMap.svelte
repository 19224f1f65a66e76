<!-- The map beside a table: a click selects a record, adds one, or places the selected one; the ring drags it. -->
<script lang="ts" generics="Row extends Named & { position: Position | null }">
  import { labelOf } from '../../app/model/order.ts';
  import type { Position } from '../../app/model/position.ts';
  import type { Sheet } from '../grid/sheet.svelte.ts';
  import { changeRows, type Named } from '../grid/table.ts';
  import PointMap, { type MapPoint } from '../map/PointMap.svelte';
  import { placed } from './points.ts';

  interface Props {
    sheet: Sheet<Row>;
    points: MapPoint[];
    /** Opens the editor of a new record. */
    onadd: (record: Row) => void;
  }
  let { sheet, points, onadd }: Props = $props();
  const { table } = $derived(sheet);
  const chosen = $derived(sheet.chosen.length === 1 ? sheet.chosen[0] : undefined);
  const hint = $derived.by(() => {
    if (!chosen) return `Click the map to add a ${table.noun}`;
    return chosen.position ? 'Drag the ring to correct the place' : `Click the map to place ${labelOf(chosen)}`;
  });

  function move(id: string, position: Position): Promise<boolean> {
    return changeRows(table, [id], 'move', (row) => placed(row, position));
  }

  function pick(position: Position): void {
    if (chosen && !chosen.position) void move(chosen.id, position);
    else onadd(placed(table.create(1)[0], position));
  }
</script>

<div>
  <PointMap
    label="Map of {table.noun}s"
    {points}
    selected={chosen?.id}
    onselect={(id) => sheet.reveal(id)}
    onpick={pick}
    onmove={move}
  />
  <p class="floating truncate">{hint}</p>
</div>

<style>
  div {
    position: relative;
    border-left: 1px solid var(--border);
    isolation: isolate;
  }
  p {
    position: absolute;
    top: var(--space-3);
    right: var(--space-3);
    max-width: calc(100% - 72px);
    padding: var(--space-1) var(--space-3);
    font-size: var(--text-small);
    pointer-events: none;
  }
</style>
