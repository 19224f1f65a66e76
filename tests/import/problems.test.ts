import { expect, test } from 'vitest';
import { isInhabitable } from '../../app/formats/lists/places/land.ts';
import { read, shops } from './lists.ts';

const places = (...positions: string[]) =>
  ['name;latitude;longitude', ...positions.map((position, index) => `Shop ${index};${position}`)].join('\n');
const BERN = ['46.94;7.44', '46.95;7.45', '46.93;7.42', '46.96;7.41'];

test.each([
  ['delivery kg', 'a lot', '"a lot" is not a quantity. Write a number'],
  ['delivery kg', 'n/a', '"n/a" is not a quantity'],
  ['delivery kg', '-5', '"-5" is negative'],
  ['delivery kg', '5 pallets', '"5 pallets" is not in kg'],
  ['delivery kg', '1e12', 'is not a quantity'],
  ['service minutes', '-3', 'is not a length of time'],
  ['until', '8:75', '"8:75" is not a time of day. Write it like 08:30.'],
  ['priority', '500', 'is not a priority'],
])('%s %j is an error at its cell, and only that row is left out', async (header, cell, message) => {
  const { said, orders } = await read(shops(header, '10', cell, '12'));
  expect(said).toEqual([expect.stringContaining(`error 3 ${header}: `)]);
  expect(said[0]).toContain(message);
  expect(orders.map(({ id }) => id)).toEqual(['S0', 'S2']);
});

test('rows are numbered as a spreadsheet shows them, and every problem is gathered', async () => {
  const { said } = await read(`Title\n\n${shops('notes;from;until', '"two\nlines";12:00;08:00', ';soon;')}`);
  expect(said).toEqual([
    expect.stringMatching(/^error 4 until: 08:00 is before the start, 12:00/),
    expect.stringMatching(/^error 5 from/),
  ]);
});

test('a comma without quotes around it does not shift a row in silence', async () => {
  const { said } = await read(
    'name,latitude,longitude,delivery kg,pickup kg,notes\nA,46.9,7.4,1,2,\nB,46.9,7.4,1,5,2,\nC,46.9,7.4,3,4,',
  );
  expect(said).toEqual([expect.stringMatching(/^error 3 -: The row has 7 cells where the others have 6/)]);
});

test.each([
  ['name,delivery kg\nBakery,5', 'No column says where the stops are'],
  ['name,latitude\nBakery,46.9', 'no column for the longitude'],
  ['name,latitude,longitude', 'no rows below the header'],
  ['vehicle,capacity kg\nVan,900', 'No column says where the vehicles start'],
  [places('2600000;1200000', '2600100;1200300'), 'metres of a map projection'],
])('%j is refused as a whole', async (list, message) => {
  expect((await read(list)).said).toContainEqual(expect.stringMatching(new RegExp(`^error - .*${message}`)));
});

test('a repeated id is kept apart with a warning, and an exact copy is an error', async () => {
  const { orders, said } = await read('id,lat,lon,kg\nA,46.9,7.4,5\nA,46.9,7.4,6\nA,46.9,7.4,5');
  expect(orders.map(({ id }) => id)).toEqual(['A', 'A (2)']);
  expect(said).toEqual([
    expect.stringMatching(/^warning 3 id: "A" is in row 2 too/),
    expect.stringMatching(/^error 4 id: This row repeats row 2/),
  ]);
});

test('one swapped row is an error, and its fix puts it right', async () => {
  const list = places(...BERN, '7.43;46.97');
  const { problems } = await read(list);
  expect(problems).toMatchObject([{ severity: 'error', row: 6, message: expect.stringContaining('swapped') }]);
  const fixed = await read(list, problems[0].fix!.choices);
  expect([fixed.said, fixed.orders[4].position]).toEqual([[], { latitude: 46.97, longitude: 7.43 }]);
});

test.each([
  ['0;0', 'warning 6 latitude: 0, 0 is in the Atlantic'],
  // Three degrees north of the median, 46.95: 333.6 km.
  ['49.95;7.42', 'warning 6 latitude: 49.95, 7.42 is 334 km from the other places'],
  ['2600000;1200000', 'error 6 latitude: 2600000, 1200000 looks like metres'],
  ['46.9;200', 'error 6 longitude: 46.9, 200 is not on the Earth'],
  ['46.9;', 'error 6 longitude: The longitude is missing'],
  [';', 'warning 6 latitude: There are no coordinates'],
])('the place %s is caught', async (position, start) => {
  expect((await read(places(...BERN, position))).said.map((line) => line.slice(0, start.length))).toEqual([start]);
});

test('a list spread over a country raises no alarm', async () => {
  expect((await read(places('53.55;9.99', '48.14;11.58', '52.52;13.40', '50.94;6.96', '50.11;8.68'))).said).toEqual([]);
});

test('swapped columns are put right where that is certain, and asked about where it is likely', async () => {
  const kansas = await read(places('-95.68;39.00', '-95.75;39.03'));
  expect([kansas.orders[0].position, kansas.said]).toEqual([
    { latitude: 39, longitude: -95.68 },
    [expect.stringContaining('are swapped')],
  ]);
  expect((await read(places('-1.55;47.24', '-1.56;47.21'))).open[0].text).toContain('in the sea');
  const depots = [{ id: 'Yard', name: '', address: '', position: { latitude: 47.17, longitude: 9.51 } }];
  expect((await read(places('9.52;47.13'), {}, { depots })).open[0].text).toContain('far from your others');
});

test('land is told from sea, far inland and on small islands too', () => {
  const at = ([latitude, longitude]: number[]) => isInhabitable({ latitude, longitude });
  // Kansas, Novosibirsk, Alice Springs, Brasília, Malta, Mauritius; then three oceans and Antarctica.
  expect(
    [
      [39, -98],
      [55, 83],
      [-23.7, 133.9],
      [-15.8, -47.9],
      [35.9, 14.5],
      [-20.2, 57.5],
    ].map(at),
  ).not.toContain(false);
  expect(
    [
      [30, -40],
      [-10, 80],
      [0, -140],
      [-75, 6],
    ].map(at),
  ).not.toContain(true);
});

test('rows with an address and no coordinates import with no position', async () => {
  for (const list of [
    'name,address,city\nBakery,Marktgasse 1,Bern',
    'name,address,x,y\nBakery,Marktgasse 1,2600000,1200000',
  ]) {
    const { orders, said } = await read(list);
    expect(orders).toMatchObject([{ address: 'Marktgasse 1', position: null }]);
    expect(said.at(-1)).toMatch(/^warning - -: 1 row has no coordinates/);
  }
});
