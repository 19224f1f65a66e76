import { labelOf } from '../../app/model/order.ts';
import type { Position } from '../../app/model/position.ts';
import type { MapPoint } from '../map/PointMap.svelte';
import { workspace } from '../state/workspace.svelte.ts';

/** Among other records they need a prefix, as a customer may have a depot's id. */
export function depotPoints(prefix = '\0'): MapPoint[] {
  return workspace.depots.map((depot) => ({
    id: prefix + depot.id,
    position: depot.position,
    label: labelOf(depot),
    kind: 'depot',
  }));
}

/** The record at a place that was picked on the map. */
export function placed<Row extends { position: Position | null }>(row: Row, position: Position): Row {
  return { ...row, position, ...('placement' in row && { placement: 'moved' }) };
}
