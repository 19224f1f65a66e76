import type { ListChange } from '../../app/api/records.ts';
import { nextIds } from '../../app/days/ids.ts';
import type { Depot } from '../../app/model/fleet.ts';
import { labelOf } from '../../app/model/order.ts';
import type { Position } from '../../app/model/position.ts';
import { field, type Column } from '../grid/column.ts';
import type { Table } from '../grid/table.ts';
import type { Edit } from '../state/edits.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';
import { blankFor, plain, position } from '../ui/notations.ts';

/** A new depot has no place until one is typed or picked. */
export type DepotRow = Omit<Depot, 'position'> & { position: Position | null };

const group = 'Depot';

class DepotTable implements Table<DepotRow> {
  noun = 'depot';
  readonly columns: Column<DepotRow>[] = [
    field('name', plain, { label: 'Name', width: 140, group, span: 2 }),
    field('address', plain, { label: 'Address', width: 180, group, span: 2 }),
    field('position', blankFor(null, position), {
      label: 'Position',
      width: 160,
      group,
      span: 2,
      placeholder: 'Latitude, longitude',
    }),
  ];

  get rows(): DepotRow[] {
    return workspace.depots;
  }

  create(count: number): DepotRow[] {
    return nextIds(this.rows, 'Depot ', count).map((id) => ({ id, name: id, address: '', position: null }));
  }

  lacks(depot: DepotRow): string | undefined {
    return depot.position ? undefined : `${labelOf(depot)} needs a position. Click the map, or type it.`;
  }

  changes({ put, remove }: ListChange<DepotRow>): Edit['changes'] {
    return [{ kind: 'depots', remove, put: put?.filter((depot): depot is Depot => depot.position !== null) }];
  }
}

export const depotTable = new DepotTable();
