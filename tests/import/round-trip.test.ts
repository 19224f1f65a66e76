import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { csvOf } from '../../app/formats/exports/csv.ts';
import { workbookOf } from '../../app/formats/exports/workbook.ts';
import { LIST_KINDS } from '../../app/formats/lists/fields.ts';
import {
  customersGrid,
  depotsGrid,
  ordersGrid,
  templateGrid,
  vehiclesGrid,
  type ListGrid,
} from '../../app/formats/lists/grids.ts';
import { tidy } from '../../app/formats/tables/table.ts';
import { newVehicle } from '../../app/model/fleet.ts';
import { Refusal } from '../../app/model/refusal.ts';
import { customerSchema, depotSchema, orderSchema, vehicleSchema } from '../../app/model/schemas.ts';
import { read } from './lists.ts';

const AWKWARD = [
  '=1+1',
  "'=1",
  '-5',
  '+41 79',
  '@home',
  '007',
  '1,234',
  '1e5',
  'Total',
  'name',
  'a;b',
  '"q"',
  'a, "b"',
  'x\ny',
  '<b>&amp;',
  '_x0041_',
  'constructor',
  '__proto__',
  'Ελλάς',
  '12:00',
  'n/a',
  '-',
];
/** Padding and invisible characters are dropped on purpose. */
const text = fc.oneof(
  fc.constantFrom('', ...AWKWARD),
  fc.string({ unit: 'grapheme', maxLength: 8 }).map(tidy),
  fc.string().map(tidy),
);
const id = text.filter(Boolean);
const maybe = <Value>(value: fc.Arbitrary<Value>) => fc.option(value, { freq: 2 });
const whole = (min: number, max: number, scale = 1) => fc.integer({ min, max }).map((value) => value / scale);
const position = fc.record({ latitude: whole(46_500_000, 47_000_000, 1e6), longitude: whole(7000, 7500, 1e3) });
const quantity = fc.oneof(
  whole(0, 1e15),
  whole(0, 9999).map((value) => value * 1000),
);
const load = fc.dictionary(
  fc.constantFrom('kg', 'pallets', 'm³', 'units', 'time', 'big (red) boxes', 't', 'paletten'),
  quantity,
  { maxKeys: 3, noNullPrototype: true },
);
const seconds = whole(0, 4 * 3600);
const span = fc.tuple(whole(0, 86_400), whole(1, 40_000)).map(([from, length]) => ({ from, until: from + length }));
const window = fc
  .tuple(span, whole(0, 3))
  .map(([{ from, until }, open]) => ({ from: open === 1 ? null : from, until: open === 2 ? null : until }));
const skills = fc.subarray(['fridge', 'tail lift', 'adr 1']);
const money = whole(0, 1e6, 1000);
const site = {
  ...{
    id,
    name: text,
    address: text,
    phone: text,
    notes: text,
    skills,
    position: maybe(position),
    service: maybe(seconds),
    setup: seconds,
  },
  postcode: fc.constantFrom('', '01067', 'SW1A 1AA', '114 55'),
  city: text,
  placement: fc.constantFrom('given', 'moved', 'house', 'street', 'town'),
  windows: fc.array(window, { maxLength: 3 }),
  priority: whole(0, 100),
  depotId: maybe(id),
};
const list = <Item extends { id: string }>(item: fc.Arbitrary<Item>) =>
  fc.uniqueArray(item, { selector: (record) => record.id, minLength: 1, maxLength: 5 });

const DEPOTS = [
  { id: 'd1', name: 'North, old', address: 'Ring 1, 3011 Bern', position: { latitude: 46.96, longitude: 7.46 } },
  { id: 'home', name: '=South', address: '', position: { latitude: 46.9, longitude: 7.4 } },
];
const depotId = fc.constantFrom('d1', 'home');
const vehicle = fc.record({
  ...{ id, name: text, driver: text, depotId, capacity: load, freeSpace: whole(0, 100), skills },
  hours: fc.oneof(window, fc.constant({ from: null, until: null })),
  costs: fc.record({
    fixed: money,
    perKm: money,
    perHour: money,
    overtime: maybe(fc.record({ after: seconds, perHour: money })),
  }),
  limits: fc.record({
    shift: maybe(seconds),
    driving: maybe(seconds),
    distance: maybe(whole(0, 1e6)),
    stops: maybe(whole(0, 2000)),
  }),
  breaks: fc.array(
    fc.tuple(span, seconds).map(([when, length]) => ({ ...when, length })),
    { maxLength: 2 },
  ),
  drivingBreak: maybe(fc.record({ after: whole(60, 20_000), length: seconds })),
  reloads: maybe(fc.record({ length: seconds, mostTrips: whole(1, 1000) })),
  end: fc.oneof(
    fc.constantFrom({ kind: 'start' }, { kind: 'last-stop' }),
    fc.record({ kind: fc.constant('depot'), depotId }),
    fc.record({ kind: fc.constant('home'), position }),
  ),
  profile: fc.record({
    kind: fc.constantFrom('van', 'truck', 'bike'),
    tonnes: maybe(whole(1, 40_000, 1000)),
    heightMetres: maybe(whole(100, 450, 100)),
  }),
  speedFactor: whole(10, 3000, 1000),
});

const LISTS = {
  orders: [list(fc.record({ ...site, customerId: maybe(id), delivery: load, pickup: load })), ordersGrid],
  customers: [
    list(fc.record({ ...site, usualDelivery: load, usualPickup: load, weekdays: fc.subarray([1, 2, 3, 4, 5, 6, 7]) })),
    customersGrid,
  ],
  vehicles: [list(vehicle), (vehicles: never) => vehiclesGrid(vehicles, DEPOTS)],
  depots: [list(fc.record({ id, name: text, address: text, position })), depotsGrid],
} as const;

const WRITERS = {
  csv: (grid: ListGrid) => csvOf(grid),
  'German csv': (grid: ListGrid) => csvOf(grid, 'de-DE'),
  xlsx: (grid: ListGrid) => workbookOf([{ name: 'List', grid }]),
};
const RUNS = Number(process.env.ROUND_TRIP_RUNS ?? 40);

describe.each(Object.entries(WRITERS))('as %s', (_, write) => {
  test.each(LIST_KINDS)('exported %s import unchanged, with no question', { timeout: 120_000 }, async (kind) => {
    const [records, gridOf] = LISTS[kind];
    const property = fc.asyncProperty(records as fc.Arbitrary<unknown>, async (items) => {
      const reading = await read(await write(gridOf(items as never)));
      expect({
        kind: reading.kind,
        open: reading.open,
        errors: reading.said.filter((line) => line.startsWith('error')),
      }).toEqual({ kind, open: [], errors: [] });
      expect(reading[kind]).toEqual(items);
    });
    await fc.assert(property, { seed: 5, numRuns: RUNS, endOnFailure: true });
  });

  test.each(LIST_KINDS)('the template of %s imports with every column used', async (kind) => {
    const reading = await read(await write(templateGrid(kind)));
    expect(reading).toMatchObject({ kind, said: [], open: [] });
    expect([reading[kind].length, reading.roles.includes(null)]).toEqual([templateGrid(kind).length - 1, false]);
  });
});

test('a fleet brings its depots back', async () => {
  const vehicles = DEPOTS.map((depot) => newVehicle({ id: depot.name, depotId: depot.id }));
  expect((await read(csvOf(vehiclesGrid(vehicles, DEPOTS)))).depots).toEqual(DEPOTS);
});

test('any table gives valid records or a refusal, never a crash', { timeout: 120_000 }, async () => {
  const headers = [ordersGrid([]), customersGrid([]), vehiclesGrid([], [])].flatMap(([header]) => header);
  const header = fc.constantFrom(
    ...headers,
    'quantity',
    'unit',
    'type',
    'delivery kg',
    'capacity',
    'count',
    'date',
    'coordinates',
    'break minutes',
    'break from',
    '',
  );
  const cell = fc.oneof(
    text,
    fc.constantFrom(
      '0',
      '1',
      '46.9',
      '7.4',
      '1e9',
      '0.001',
      '23:00',
      '8-12',
      '48:00',
      'home',
      '5 kg',
      '03/04',
      '__proto__',
      '46.9, 7.4',
    ),
  );
  const table = fc.tuple(
    fc.constantFrom(...LIST_KINDS),
    fc.array(header, { maxLength: 6 }),
    fc.array(fc.array(cell, { maxLength: 6 }), { maxLength: 4 }),
    fc.boolean(),
  );
  const schemas = { orders: orderSchema, customers: customerSchema, vehicles: vehicleSchema, depots: depotSchema };
  const property = fc.asyncProperty(table, async ([kind, names, rows, placed]) => {
    const grid = [names, ...rows].map((row, index) =>
      placed ? [...(index ? [46.9, 7.4] : ['lat', 'lon']), ...row] : row,
    );
    const reading = await read(csvOf(grid, 'de'), { kind }).catch((error) =>
      error instanceof Refusal ? null : Promise.reject(error),
    );
    for (const name of LIST_KINDS) for (const record of reading?.[name] ?? []) schemas[name].parse(record);
  });
  await fc.assert(property, { seed: 2, numRuns: RUNS * 15, endOnFailure: true });
});
