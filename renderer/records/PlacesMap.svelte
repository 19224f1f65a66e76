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
    return chosen.position
      ? `Drag the ring to move it, or click to add a ${table.noun}`
      : `Click the map to place ${labelOf(chosen)}`;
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
  <p class="muted truncate">{hint}</p>
  <PointMap
    label="Map of {table.noun}s"
    {points}
    selected={chosen?.id}
    onselect={(id) => sheet.reveal(id)}
    onpick={pick}
    onmove={move}
  />
</div>

<style>
  div {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    border-left: 1px solid var(--border);
  }
  p {
    padding: 6px var(--space-3);
    border-bottom: 1px solid var(--border);
    background: var(--surface);
    line-height: var(--control-height);
  }
</style>
