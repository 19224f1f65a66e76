import { formatClock } from '../../../app/model/display.ts';
import type { Vehicle, VehicleCosts } from '../../../app/model/fleet.ts';
import type { TimeWindow } from '../../../app/model/order.ts';
import { Refusal } from '../../../app/model/refusal.ts';
import { KILOMETRE } from '../../../app/model/units.ts';
import { column, field, type Column } from '../../grid/column.ts';
import { workspace } from '../../state/workspace.svelte.ts';
import { blankFor, choice, clock, figure, lengthOf, plain } from '../../ui/notations.ts';
import { loadColumns } from './loads.ts';
import { depotOptions } from './site.ts';

/** What every vehicle has, after its name. */
export function vehicleColumns(units: string): Column<Vehicle>[] {
  const { settings } = workspace;
  const { distanceUnit } = settings;
  return [
    field('driver', plain, { label: 'Driver', width: 90, group: 'Vehicle' }),
    field('depotId', choice(depotOptions()), { label: 'Depot', width: 100, group: 'Vehicle' }),
    ...loadColumns<Vehicle, 'capacity'>('capacity', units, {
      label: 'Capacity',
      group: 'Load',
      placeholder: 'No limit',
      showsPlaceholder: true,
    }),
    field('freeSpace', figure({ max: 100, unit: '%' }), {
      label: 'Free space',
      width: 102,
      group: 'Load',
      span: 2,
      hint: 'Kept free while both deliveries and pickups are on board. 0 allows any order; 100 is deliveries first.',
    }),
    hoursColumn('from', 'Leaves from'),
    hoursColumn('until', 'Back by'),
    costColumn('fixed', 'Fixed cost'),
    costColumn('perKm', `Cost per ${distanceUnit}`, KILOMETRE / lengthOf(settings)),
    costColumn('perHour', 'Cost per hour'),
  ];
}

function hoursColumn(end: keyof TimeWindow, label: string): Column<Vehicle> {
  const { settings } = workspace;
  return column({
    label,
    width: end === 'from' ? 94 : 84,
    group: 'Hours',
    placeholder: 'Any time',
    notation: blankFor(null, clock(settings)),
    get: ({ hours }) => hours[end],
    set(vehicle, time) {
      const hours = { ...vehicle.hours, [end]: time };
      if (hours.from === null || hours.until === null || hours.from <= hours.until) return { hours };
      const [from, until] = [hours.from, hours.until].map((at) => formatClock(at, settings));
      throw new Refusal(`It cannot leave at ${from} and be back by ${until}. For 2 at night, type 26:00.`);
    },
  });
}

function costColumn(key: Exclude<keyof VehicleCosts, 'overtime'>, label: string, scale = 1): Column<Vehicle> {
  const { currency } = workspace.settings;
  return column({
    label,
    width: 24 + 6.5 * (label.length + currency.length),
    group: 'Costs',
    placeholder: '0',
    notation: blankFor(0, figure({ unit: currency, scale, decimals: 4 })),
    get: ({ costs }) => costs[key],
    set: ({ costs }, amount) => ({ costs: { ...costs, [key]: amount } }),
  });
}
