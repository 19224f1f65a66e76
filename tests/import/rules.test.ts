import { expect, test } from 'vitest';
import { FIELDS_OF, LIST_KINDS, titleOf } from '../../app/formats/lists/fields.ts';
import { meaningsOf } from '../../app/formats/lists/headers/recognise.ts';
import { HOUR, MINUTE } from '../../app/model/units.ts';
import { read, shops, vans } from './lists.ts';

const hours = (from: number, until: number) => ({ from: from * HOUR, until: until * HOUR });

test.each([
  [
    'Skills;Priority;Setup time',
    'Fridge, Tail lift;high;4',
    { skills: ['fridge', 'tail lift'], priority: 75, setup: 240 },
  ],
  ['from;until;from;until', '8:00;12:00;14:00;17:00', { windows: [hours(8, 12), hours(14, 17)] }],
  ['TW1 start;TW1 end;TW2 start;TW2 end', '8:00;12:00;14:00;17:00', { windows: [hours(8, 12), hours(14, 17)] }],
  ['Window 1;Window 2', '8-12;14-17', { windows: [hours(8, 12), hours(14, 17)] }],
  ['from;until', '18:00;00:00', { windows: [hours(18, 24)] }],
  ['from;until', '00:00;00:00', { windows: [] }],
  ['Depot;Service time (s)', 'North;90', { depotId: 'North', service: 90 }],
])('orders with %s', async (headers, cells, expected) => {
  expect(await read(shops(headers, cells), { kind: 'orders' })).toMatchObject({ said: [], orders: [expected] });
});

test.each([
  [
    'Driver;Shift start;Shift end;Skills',
    'Ann;6:00;15:00;fridge',
    { driver: 'Ann', hours: hours(6, 15), skills: ['fridge'] },
  ],
  [
    'Fixkosten;Kosten pro km;Kosten/h;Freiraum %',
    'CHF 60;0,50;46;25%',
    { costs: { fixed: 60, perKm: 0.5, perHour: 46 }, freeSpace: 25 },
  ],
  [
    'Coût fixe;Coût par km;Coût horaire;Capacité palettes',
    '60 €;0,5;46;4',
    { costs: { fixed: 60, perKm: 0.5, perHour: 46 }, capacity: { palettes: 4e6 } },
  ],
  ['Cost per mile;Max miles', '1.609344;100', { costs: { perKm: 1 }, limits: { distance: 160_934.4 } }],
  ['Deliveries first', 'yes', { freeSpace: 100 }],
  ['Overtime after (h);Overtime rate', '8;70', { costs: { overtime: { after: 8 * HOUR, perHour: 70 } } }],
  [
    'Max hours;Max driving time;Max distance (km);Max stops',
    '9;4:30;250;30',
    { limits: { shift: 9 * HOUR, driving: 4.5 * HOUR, distance: 250_000, stops: 30 } },
  ],
  ['Break minutes;Break from;Break until', '30;11:30;13:00', { breaks: [{ length: 30 * MINUTE, ...hours(11.5, 13) }] }],
  ['Break', '12:00-12:30', { breaks: [{ length: 30 * MINUTE, ...hours(12, 12) }] }],
  ['Break after;Break duration', '4.5;45', { breaks: [], drivingBreak: { after: 4.5 * HOUR, length: 45 * MINUTE } }],
  ['Reload time;Max trips', '20;3', { reloads: { length: 20 * MINUTE, mostTrips: 3 } }],
  ['End', 'last stop', { end: { kind: 'last-stop' } }],
  ['End', '15:00', { end: { kind: 'start' }, hours: { until: 15 * HOUR } }],
  ['Home latitude;Home longitude', '46.9;7.3', { end: { kind: 'home', position: { latitude: 46.9, longitude: 7.3 } } }],
  ['End depot;End lat;End lon', 'South;46.9;7.3', { end: { kind: 'depot', depotId: 'South' } }],
  [
    'Type;Gross weight (kg);Height (cm);Speed factor',
    'LKW;7500;320;80%',
    { profile: { kind: 'truck', tonnes: 7.5, heightMetres: 3.2 }, speedFactor: 0.8 },
  ],
])('vehicles with %s', async (headers, cells, expected) => {
  expect(await read(vans(headers, cells))).toMatchObject({ said: [], open: [], vehicles: [expected] });
});

test.each([
  ['Overtime after', '8', 'Overtime needs "overtime cost per hour"'],
  ['Break minutes', '30', 'A break needs a length and a time'],
  ['Route end', 'home', "The driver's home has no coordinates"],
  ['Route end', 'Nowhere', 'There is no depot "Nowhere"'],
  ['free space', '120', 'is not a percentage'],
])('half a rule is an error: %s %s', async (headers, cells, message) => {
  expect(await read(vans(headers, cells))).toMatchObject({ said: [expect.stringContaining(message)], vehicles: [] });
});

test('a count makes that many vehicles', async () => {
  expect((await read(vans('count', '2'))).vehicles.map(({ id }) => id)).toEqual(['Van 0 1', 'Van 0 2']);
});

test("one row's coordinates serve the whole depot, and two places for one depot are an error", async () => {
  const { vehicles, depots, said } = await read(
    'Fahrzeug;Lager;Breite;Länge;Nutzlast kg\nA;nord;;;900\nB;Nord;46.96;7.46;900\nC;Nord;46.5;7.46;900',
  );
  expect([vehicles.map(({ depotId }) => depotId), depots.length]).toEqual([['Nord', 'Nord'], 1]);
  expect(said).toEqual([expect.stringMatching(/^error 4 .*somewhere else in row 3/)]);
});

test.each([
  'number of vehicles',
  'No. of trucks',
  'Nombre de véhicules',
  'Número de vehículos',
  'Numero di veicoli',
  'Anzahl',
  'Qty',
])('%s makes that many alike', async (header) => {
  const { vehicles } = await read(vans(header, '2', '1'));
  expect(vehicles.map(({ id }) => id)).toEqual(['Van 0 1', 'Van 0 2', 'Van 1']);
});

test.each([
  ['address', 'Markt 1'],
  ['coordinates', '46.94, 7.44'],
  ['X;Y', '7.44;46.94'],
])('a bare "delivery" beside %s is a load', async (headers, cells) => {
  const { orders } = await read(`name;${headers};delivery\nBakery;${cells};12`);
  expect(orders).toMatchObject([{ delivery: { units: 12e6 } }]);
});

test.each(LIST_KINDS)('each column of %s is known by the title that Loadline gives it', (kind) => {
  // These three are told by their cells, or chosen in the preview.
  const fields = FIELDS_OF[kind].filter((field) => !['breaks', 'skill', 'streetType'].includes(field));
  expect(fields.map((field) => meaningsOf(titleOf({ field }, kind), kind)[0]?.role.field)).toEqual(fields);
});
