import type { Depot, Vehicle } from '../../model/fleet.ts';
import type { Customer, Order, Site, TimeWindow } from '../../model/order.ts';
import { fromQuantity, HOUR, KILOMETRE, MINUTE, type Load, type Seconds } from '../../model/units.ts';
import { writeClock } from '../values/times.ts';
import { writeWindows } from '../values/windows.ts';
import { titleOf, type Field, type ListKind } from './fields.ts';

type Value = string | number | null | undefined;
type Column<Item> = [field: Field, value: (item: Item) => Value, unit?: string];

/** A header row and a row for each record, which import again as the same records. */
export type ListGrid = (string | number | null)[][];

const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

const clock = (time: Seconds | null | undefined): Value => (typeof time === 'number' ? writeClock(time) : null);
/** Six decimals of an hour are finer than a second. */
const inUnits = (value: number | null | undefined, unit: number): Value =>
  typeof value === 'number' ? Number((value / unit).toFixed(6)) : null;

function gridOf<Item>(kind: ListKind, items: Item[], columns: Column<Item>[]): ListGrid {
  const header = columns.map(([field, , unit]) => titleOf({ field, unit }, kind));
  return [header, ...items.map((item) => columns.map(([, value]) => value(item) ?? null))];
}

/** A column for each load in each unit that any of them uses. */
function loadColumns<Item>(items: Item[], ...loads: [Field, (item: Item) => Load][]): Column<Item>[] {
  const units = new Set(loads.flatMap(([, loadOf]) => items.flatMap((item) => Object.keys(loadOf(item)))));
  const amount = (load: Load, unit: string): Value => (Object.hasOwn(load, unit) ? fromQuantity(load[unit]) : null);
  return loads.flatMap(([field, loadOf]) =>
    [...units].map((unit): Column<Item> => [field, (item) => amount(loadOf(item), unit), unit]),
  );
}

/** "From" and "until" take the first window, unless they would read as no window at all. */
function splitWindows({ windows }: Site): [TimeWindow | undefined, TimeWindow[]] {
  const [first] = windows;
  return first && first.until !== 0 && (first.from ?? first.until) !== null
    ? [first, windows.slice(1)]
    : [undefined, windows];
}

function siteColumns<Item extends Site>(loads: Column<Item>[]): Column<Item>[] {
  return [
    ['name', (site) => site.name],
    ['address', (site) => site.address],
    ['postcode', (site) => site.postcode],
    ['city', (site) => site.city],
    ['latitude', (site) => site.position?.latitude],
    ['longitude', (site) => site.position?.longitude],
    ...loads,
    ['service', (site) => inUnits(site.service, MINUTE)],
    ['from', (site) => clock(splitWindows(site)[0]?.from)],
    ['until', (site) => clock(splitWindows(site)[0]?.until)],
    ['phone', (site) => site.phone],
    ['notes', (site) => site.notes],
    ['windows2', (site) => writeWindows(splitWindows(site)[1])],
    ['setup', (site) => inUnits(site.setup || null, MINUTE)],
    ['skills', (site) => site.skills.join(', ')],
    ['priority', (site) => site.priority || null],
    ['depot', (site) => site.depotId],
    ['placement', (site) => site.placement],
  ];
}

export function ordersGrid(orders: Order[]): ListGrid {
  return gridOf('orders', orders, [
    ['id', (order) => order.id],
    ['customerId', (order) => order.customerId],
    ...siteColumns(loadColumns(orders, ['delivery', (order) => order.delivery], ['pickup', (order) => order.pickup])),
  ]);
}

export function customersGrid(customers: Customer[]): ListGrid {
  return gridOf('customers', customers, [
    ['id', (customer) => customer.id],
    ...siteColumns<Customer>([
      ...loadColumns(
        customers,
        ['delivery', (customer) => customer.usualDelivery],
        ['pickup', (customer) => customer.usualPickup],
      ),
      ['weekdays', (customer) => customer.weekdays.map((day) => WEEKDAYS[day - 1]).join(', ')],
    ]),
  ]);
}

export function depotsGrid(depots: Depot[]): ListGrid {
  const [header, ...rows] = gridOf('depots', depots, [
    ['id', (depot) => depot.id],
    ['name', (depot) => depot.name],
    ['address', (depot) => depot.address],
    ['latitude', (depot) => depot.position.latitude],
    ['longitude', (depot) => depot.position.longitude],
  ]);
  // Tells the list from one of customers.
  return [header.with(0, 'depot id').with(1, 'depot name'), ...rows];
}

export function vehiclesGrid(vehicles: Vehicle[], depots: Depot[]): ListGrid {
  const byId = new Map(depots.map((depot) => [depot.id, depot]));
  const endOf = ({ end }: Vehicle): Depot['position'] | undefined =>
    end.kind === 'home' ? end.position : end.kind === 'depot' ? byId.get(end.depotId)?.position : undefined;
  return gridOf('vehicles', vehicles, [
    ['id', ({ id }) => id],
    ['name', ({ name }) => name],
    ['driver', ({ driver }) => driver],
    ['depot', ({ depotId }) => depotId],
    ['depotName', ({ depotId }) => byId.get(depotId)?.name],
    ['address', ({ depotId }) => byId.get(depotId)?.address],
    ['latitude', ({ depotId }) => byId.get(depotId)?.position.latitude],
    ['longitude', ({ depotId }) => byId.get(depotId)?.position.longitude],
    ...loadColumns(vehicles, ['capacity', ({ capacity }) => capacity]),
    ['from', ({ hours }) => clock(hours.from)],
    ['until', ({ hours }) => clock(hours.until)],
    ['freeSpace', ({ freeSpace }) => freeSpace],
    ['fixedCost', ({ costs }) => costs.fixed],
    ['costPerKm', ({ costs }) => costs.perKm],
    ['costPerHour', ({ costs }) => costs.perHour],
    ['overtimeAfter', ({ costs }) => inUnits(costs.overtime?.after, HOUR)],
    ['overtimeCost', ({ costs }) => costs.overtime?.perHour],
    ['mostShift', ({ limits }) => inUnits(limits.shift, HOUR)],
    ['mostDriving', ({ limits }) => inUnits(limits.driving, HOUR)],
    ['mostDistance', ({ limits }) => inUnits(limits.distance, KILOMETRE)],
    ['mostStops', ({ limits }) => limits.stops],
    ['skills', ({ skills }) => skills.join(', ')],
    [
      'breaks',
      ({ breaks }) =>
        breaks
          .map(
            (pause) => `${(pause.length / MINUTE).toFixed(pause.length % MINUTE ? 2 : 0)} min ${writeWindows([pause])}`,
          )
          .join('; '),
    ],
    ['drivingBreakAfter', ({ drivingBreak }) => inUnits(drivingBreak?.after, HOUR)],
    ['drivingBreakLength', ({ drivingBreak }) => inUnits(drivingBreak?.length, MINUTE)],
    ['reloadLength', ({ reloads }) => inUnits(reloads?.length, MINUTE)],
    ['mostTrips', ({ reloads }) => reloads?.mostTrips],
    ['end', ({ end }) => end.kind.replace('-', ' ')],
    ['endDepot', ({ end }) => (end.kind === 'depot' ? end.depotId : null)],
    ['endLatitude', (vehicle) => endOf(vehicle)?.latitude],
    ['endLongitude', (vehicle) => endOf(vehicle)?.longitude],
    ['profile', ({ profile }) => profile.kind],
    ['tonnes', ({ profile }) => profile.tonnes],
    ['height', ({ profile }) => profile.heightMetres],
    ['speedFactor', ({ speedFactor }) => speedFactor],
  ]);
}

const TEMPLATES: Record<ListKind, ListGrid> = {
  orders: [
    [
      'id',
      'name',
      'address',
      'postcode',
      'city',
      'latitude',
      'longitude',
      'delivery (kg)',
      'pickup (kg)',
      'service minutes',
      'from',
      'until',
      'phone',
      'notes',
    ],
    [
      'A1',
      'Example Bakery',
      'Marktgasse 1',
      '3011',
      'Bern',
      46.9481,
      7.4474,
      120,
      0,
      10,
      '07:00',
      '09:00',
      '',
      'Back door',
    ],
    ['A2', 'Example Hotel', 'Seftigenstrasse 20', '3007', 'Bern', 46.9385, 7.4331, 80, 35, 15, '', '', '', ''],
  ],
  customers: [
    [
      'id',
      'name',
      'address',
      'postcode',
      'city',
      'latitude',
      'longitude',
      'usual delivery (kg)',
      'usual pickup (kg)',
      'weekdays',
      'service minutes',
      'from',
      'until',
      'phone',
      'notes',
    ],
    [
      'C1',
      'Example Bakery',
      'Marktgasse 1',
      '3011',
      'Bern',
      46.9481,
      7.4474,
      120,
      0,
      'Mon-Fri',
      10,
      '07:00',
      '09:00',
      '',
      'Back door',
    ],
    [
      'C2',
      'Example Hotel',
      'Seftigenstrasse 20',
      '3007',
      'Bern',
      46.9385,
      7.4331,
      80,
      35,
      'Tue, Fri',
      15,
      '',
      '',
      '',
      '',
    ],
  ],
  vehicles: [
    [
      'vehicle',
      'driver',
      'depot',
      'depot latitude',
      'depot longitude',
      'capacity (kg)',
      'from',
      'until',
      'free space %',
      'fixed cost',
      'cost per km',
      'cost per hour',
    ],
    ['Truck 1', '', 'Example Yard', 46.9612, 7.4688, 5500, '06:30', '15:30', 100, 130, 0.95, 50],
    ['Van 1', '', 'Example Yard', 46.9612, 7.4688, 1400, '07:00', '16:00', 0, 60, 0.5, 45],
  ],
  depots: [
    ['depot', 'address', 'latitude', 'longitude'],
    ['Example Yard', 'Stauffacherstrasse 80, 3014 Bern', 46.9612, 7.4688],
  ],
};

/** The everyday columns, with made-up rows to write over. */
export const templateGrid = (kind: ListKind): ListGrid => TEMPLATES[kind];
