import type { ListChange } from '../../app/api/records.ts';
import { nextIds } from '../../app/days/ids.ts';
import { newVehicle, type Vehicle } from '../../app/model/fleet.ts';
import { Refusal } from '../../app/model/refusal.ts';
import { field, type Column } from '../grid/column.ts';
import type { Table } from '../grid/table.ts';
import { colourOf } from '../plan/colours.svelte.ts';
import { formatDay } from '../state/dates.ts';
import { day } from '../state/day.svelte.ts';
import type { Edit } from '../state/edits.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';
import { choice, plain } from '../ui/notations.ts';
import { unitList } from './columns/loads.ts';
import { vehicleRuleColumns } from './columns/vehicle-rules.ts';
import { vehicleColumns } from './columns/vehicle.ts';

/** `off` is for the day on screen. */
export type VehicleRow = Vehicle & { off: boolean };

const WORKING = choice([
  { value: false, label: 'Working' },
  { value: true, label: 'Off' },
]);

class VehicleTable implements Table<VehicleRow> {
  noun = 'vehicle';
  readonly rows: VehicleRow[] = $derived(
    workspace.vehicles.map((vehicle) => ({ ...vehicle, off: day.vehiclesOff.includes(vehicle.id) })),
  );
  readonly #units = $derived(unitList(day.orders.flatMap(({ delivery, pickup }) => [delivery, pickup])));
  readonly columns: Column<VehicleRow>[] = $derived([
    field('name', plain, { label: 'Name', width: 140, group: 'Vehicle', dot: ({ id }) => colourOf(id) }),
    field('off', WORKING, {
      label: `On ${formatDay(day.date)}`,
      width: 110,
      group: 'Vehicle',
      warning: ({ off }) => (off ? 'Gets no route on this day' : undefined),
    }),
    // A column copies the whole row when it writes, so `off` is kept.
    ...([...vehicleColumns(this.#units), ...vehicleRuleColumns()] as unknown as Column<VehicleRow>[]),
  ]);

  create(count: number): VehicleRow[] {
    const depotId = workspace.vehicles.at(-1)?.depotId ?? workspace.depots.at(0)?.id;
    if (depotId === undefined) throw new Refusal('Add a depot first: every vehicle starts from one.');
    return nextIds(this.rows, 'Vehicle ', count).map((id) => ({ ...newVehicle({ id, depotId }), off: false }));
  }

  changes({ put = [], remove }: ListChange<VehicleRow>): Edit['changes'] {
    const parted = put.map(({ off, ...vehicle }) => ({ off, vehicle }));
    const vehicles: Edit['changes'] = [{ kind: 'vehicles', put: parted.map(({ vehicle }) => vehicle), remove }];
    const switched = put.filter(({ id, off }) => off !== day.vehiclesOff.includes(id)).map(({ id }) => id);
    if (switched.length === 0) return vehicles;
    const all = [...day.vehiclesOff, ...switched];
    const vehicleIds = all.filter((id) => all.indexOf(id) === all.lastIndexOf(id));
    return [...vehicles, { kind: 'vehicles-off', date: day.date, vehicleIds }];
  }
}

export const vehicleTable = new VehicleTable();
