import { expect, test } from 'vitest';
import { newVehicle } from '../../app/model/fleet.ts';
import { read, shops, workbook } from './lists.ts';

const vanOf = (capacity: Record<string, number>) => ({
  vehicles: [newVehicle({ id: 'Van', depotId: 'Yard', capacity })],
});

/** The list as it reads after each answer to its one open question. */
async function answers(...[content, choices, known]: Parameters<typeof read>) {
  const { open } = await read(content, choices, known);
  expect(open).toHaveLength(1);
  const readings = await Promise.all(
    open[0].options.map((option) => read(content, { ...choices, ...option.choices }, known)),
  );
  expect(readings.flatMap((reading) => reading.open)).toEqual([]);
  return readings;
}

test('1,234 is asked about, unless another cell of its own column settles it', async () => {
  const either = await answers(shops('delivery kg;pickup kg', '1,234;0.5', '20;1'));
  expect(either.map(({ orders }) => orders[0].delivery.kg / 1e6)).toEqual([1234, 1.234]);
  const { orders, open } = await read(shops('delivery kg;pickup kg', '1,234;1,234', '2,5;1,000.5'));
  expect([orders[0].delivery.kg / 1e6, orders[0].pickup.kg / 1e6, open]).toEqual([1.234, 1234, []]);
});

test('a corrected cell does not change how the others are read', async () => {
  const { orders } = await read(shops('kg', '1.200', 'lots'), { decimal: { 4: ',' }, edits: { '3:4': '70.5' } });
  expect(orders.map(({ delivery }) => delivery.kg / 1e6)).toEqual([1200, 70.5]);
});

test('03/04 is asked about, unless another date settles it', async () => {
  const either = await answers(shops('delivery date', '03/04/2026'));
  expect(either.map(({ entries }) => entries[0].date)).toEqual(['2026-04-03', '2026-03-04']);
  expect((await read(shops('date', '03/04/2026', '03/14/2026'))).entries.map(({ date }) => date)).toEqual([
    '2026-03-04',
    '2026-03-14',
  ]);
});

test('the time 8.5 is asked about, and 8.75 settles it', async () => {
  expect((await answers(shops('from', '8.5'))).map(({ orders }) => orders[0].windows[0].from! / 60)).toEqual([
    530, 510,
  ]);
  expect((await read(shops('from', '8.5', '8.75'))).orders.map(({ windows }) => windows[0].from! / 60)).toEqual([
    510, 525,
  ]);
});

test('with no header, the order of the coordinates is asked where both are on land', async () => {
  const list =
    'Bakery,Marktgasse 1,3011 Bern,7.4474,46.9481\nHotel,Aarstrasse 20,3011 Bern,7.4331,46.9385\nKiosk,Ring 5,3005 Bern,7.4551,46.9421';
  const [, second] = await answers(list);
  expect(second.orders[0]).toMatchObject({
    name: 'Bakery',
    address: 'Marktgasse 1',
    postcode: '3011',
    city: 'Bern',
    position: { latitude: 46.9481, longitude: 7.4474 },
  });
  const depots = [{ id: 'Yard', name: '', address: '', position: { latitude: 47, longitude: 7.5 } }];
  expect(await read(list, {}, { depots })).toMatchObject({ open: [], orders: second.orders });
});

test('with no header, a column of figures is never dropped or guessed', async () => {
  const readings = await answers('Diner,39.0014,-95.6869,120\nMotel,39.0350,-95.7587,80');
  expect(readings[0].orders[0]).toMatchObject({
    name: 'Diner',
    position: { latitude: 39.0014 },
    delivery: { units: 120e6 },
  });
});

test('a name in an unknown language is asked for', async () => {
  const [named, unnamed] = await answers('Lp;Sklep;Szer;Dlug\n1;Piekarnia;52.2297;21.0122\n2;Apteka;52.2401;21.0301', {
    firstAxis: 'latitude',
  });
  expect([named.orders[1].name, unnamed.orders[1].name]).toEqual(['Apteka', '']);
});

test('two different columns for one load are asked about', async () => {
  expect((await answers(shops('delivery kg;delivery kg', '5;7'))).map(({ orders }) => orders[0].delivery.kg)).toEqual([
    5e6, 7e6, 12e6,
  ]);
});

test('of several sheets, the only one of the wanted kind is taken, and otherwise she is asked', async () => {
  const stops = (name: string) => [
    ['name', 'lat', 'lon'],
    [name, 46.9, 7.4],
  ];
  const book = workbook({
    Monday: stops('Bakery'),
    Fleet: [
      ['vehicle', 'capacity kg', 'lat', 'lon'],
      ['Van', 900, 46.9, 7.4],
    ],
    Tuesday: stops('Hotel'),
  });
  expect(await read(book, { kind: 'vehicles' })).toMatchObject({ open: [], vehicles: [{ id: 'Van' }] });
  const [{ options }] = (await read(book, { kind: 'orders' })).open;
  expect(await read(book, options[2].choices)).toMatchObject({ open: [], orders: [{ name: 'Hotel' }] });
});

test("units meet the fleet's: by translation, by conversion, or by a question", async () => {
  const { orders } = await read(shops('Lieferung Paletten;Lieferung (t)', '2;1.5'), {}, vanOf({ kg: 1, pallets: 1 }));
  expect(orders[0].delivery).toEqual({ pallets: 2e6, kg: 1500e6 });
  expect((await read(shops('weight', '2'), {}, vanOf({ kg: 1, pallets: 1 }))).orders[0].delivery).toEqual({ kg: 2e6 });
  const readings = await answers(shops('quantity', '2'), {}, vanOf({ kg: 1, pallets: 1 }));
  expect(readings.map((reading) => Object.keys(reading.orders[0].delivery)[0])).toEqual(['kg', 'pallets', 'units']);
});

test.each([
  ['a type column', shops('Menge (kg);Art', '5;Lieferung', '7;Abholung')],
  ['a sign', shops('quantity kg', '5', '-7')],
  ['a unit column', shops('qty;unit;type', '5;kg;D', '7;KG;P')],
  ['section headings', shops('kg', '5\nPickups', '7')],
])('one quantity with %s', async (_, list) => {
  const { orders } = await read(list);
  expect(orders.map(({ delivery, pickup }) => [delivery, pickup])).toEqual([
    [{ kg: 5e6 }, {}],
    [{}, { kg: 7e6 }],
  ]);
});

test('the meaning of a sign is stated, and can be turned round', async () => {
  const list = shops('quantity', '5', '-7');
  expect((await read(list)).questions).toMatchObject([{ chosen: 0 }]);
  expect((await read(list, { negative: 'delivery' })).orders[1].delivery).toEqual({ units: 7e6 });
});
