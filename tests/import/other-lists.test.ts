/** Lists in the manner of open data, web shops and other planners' exports. The rows are made up. */
import { describe, expect, test } from 'vitest';
import { HOUR } from '../../app/model/units.ts';
import { read, shops, vans, workbook } from './lists.ts';

const hours = (from: number | null, until: number | null) => ({
  from: from && from * HOUR,
  until: until && until * HOUR,
});
const ADLER = { name: 'Zum Adler', position: { latitude: 47.11, longitude: 9.51 } };
const POST = { name: 'Post', position: { latitude: 47.12, longitude: 9.52 } };
const PLAIN = ['name,lat,lon', 'Zum Adler,47.11,9.51', 'Post,47.12,9.52'];

test.each([
  ['each line in quotes', PLAIN.map((line) => `"${line}"`).join('\n')],
  ['one line in quotes', PLAIN.with(1, '"""Zum Adler"",47.11,9.51"').join('\n')],
  ['lines padded with semicolons', PLAIN.map((line) => `${line};;`).join('\n')],
  ['whole lines in the first column of a workbook', workbook({ List: PLAIN.map((line) => [line]) })],
  ['row numbers without a header', '"name","lat","lon"\n"1","Zum Adler",47.11,9.51\n"2","Post",47.12,9.52'],
  ['columns lined up with spaces', 'name       lat    lon\nZum Adler  47.11  9.51\nPost       47.12  9.52'],
  ['a footnote', 'name,lat,lon,zip\nZum Adler,47.11,9.51,9490\nPost,47.12,9.52,9490\n\nSource: the town,2021'],
  ['a heading in the last column', 'lat,lon,name\n47.11,9.51,Zum Adler\n,,South\nlat,lon,name\n47.12,9.52,Post'],
  ['an unknown word for the names', 'Gasthaus,Category,lat,lon\nZum Adler,Inn,47.11,9.51\nPost,Bar,47.12,9.52'],
  ['the longitude first, as the header says', 'name;lon,lat\nZum Adler;9.51,47.11\nPost;9.52,47.12'],
  ['labelled coordinates', `name;location\nZum Adler;{'lng': 9.51, 'lat': 47.11}\nPost;latitude=47.12 longitude=9.52`],
  ['coordinates with a height', 'name;coordinates\nZum Adler;9.51,47.11,0\nPost;9.52,47.12,455.5'],
  ['map links', 'name;GPS\nZum Adler;https://maps.example/@47.2,9.4,17z/data=!3d47.11!4d9.51\nPost;geo:47.12,9.52'],
  [
    'where the goods come from',
    'name,pickup_lat,pickup_lng,store_lat,store_lon,drop_lat,drop_lng\nZum Adler,47,9.4,47,9.4,47.11,9.51\nPost,47,9.4,47,9.4,47.12,9.52',
  ],
  [
    'a year of opening and an old date',
    'name,lat,lon,open,date\nZum Adler,47.11,9.51,1958,7/1/1962\nPost,47.12,9.52,2004,8/1/1999',
  ],
  [
    'a column called Location',
    'AKA Name,lat,lon,Location\nZum Adler,47.11,9.51,"(47.11, 9.51)"\nPost,47.12,9.52,"(47.12, 9.52)"',
  ],
  ['numbered stops', 'Stop,name,lat,lon\n1,Zum Adler,47.11,9.51\n2,Post,47.12,9.52'],
])('a list with %s', async (_, list) => {
  const { orders, said, open } = await read(list);
  expect({ orders, said, open }).toMatchObject({ orders: [ADLER, POST], said: [], open: [] });
  expect(orders.map(({ windows, service, pickup }) => [windows, service, pickup])).toEqual(
    Array(2).fill([[], null, {}]),
  );
});

test.each([
  ['"Hotel "Krone""', 'Hotel "Krone"'],
  ['"Hotel \\"Krone\\", Vaduz"', 'Hotel "Krone", Vaduz'],
  ['"Krone" Hotel', '"Krone" Hotel'],
  ['12" Pizza', '12" Pizza'],
])('the stray quotes in %s cost no row', async (cell, name) => {
  const { orders, said } = await read(`name,lat,lon\n${cell},47.11,9.51\n"Post",47.12,9.52`);
  expect({ orders, said }).toMatchObject({ orders: [{ name }, POST], said: [] });
});

test.each([
  [
    'Firma;Vorname;Nachname;Ort\nFunke GmbH;Max;Muster;Bern\n;Eva;Klein;Bern',
    [{ name: 'Funke GmbH' }, { name: 'Eva Klein' }],
  ],
  [
    'First Name (Billing),Last Name (Billing),Address 1&2 (Billing),First Name (Shipping),Last Name (Shipping),Address 1&2 (Shipping)\nAnn,Lee,1 Bill St,Bo,Ek,2 Ship St',
    [{ name: 'Bo Ek', address: '2 Ship St' }],
  ],
  [
    'nombre;nombre via;clase vial;num\nSol;Mayor;Calle;22\nLuna;Real;Plaza;3',
    [{ address: 'Calle Mayor 22' }, { address: 'Plaza Real 3' }],
  ],
  [
    'Marktgasse 1, 3011 Bern\nAarstrasse 20, 3007 Bern',
    [{ name: '', address: 'Marktgasse 1', postcode: '3011' }, { city: 'Bern' }],
  ],
  [
    '123 Main St, New York, NY 10001\n9 Oak Rd, Yonkers, NY 10701',
    [{ name: '', address: '123 Main St' }, { city: 'Yonkers' }],
  ],
  [`nombre;latitud;longitud\nSol;40°30'N;3°45'O`, [{ position: { latitude: 40.5, longitude: -3.75 } }]],
  ['name;Latitude (N);Longitude (W)\nDiner;40.71;74.01', [{ position: { latitude: 40.71, longitude: -74.01 } }]],
  [
    'name;lat;lon\nDiner;40.71;(74.01)\nBar;#N/A;#N/A',
    [{ position: { longitude: -74.01 } }, { name: 'Bar', position: null }],
  ],
  [shops('daily_demand_kg;package_volume_m3;weight per pallet', '3;0.5;20'), [{ delivery: { kg: 3e6, m3: 5e5 } }]],
  [
    shops('TW from;TW to;Refrigerated', '8:00;12:00;yes', ';;no'),
    [{ windows: [hours(8, 12)], skills: ['fridge'] }, { skills: [] }],
  ],
  [
    shops('Horario de entrega;Anz. Paletten', 'de 9 a 14;2'),
    [{ windows: [hours(9, 14)], delivery: { paletten: 2e6 } }],
  ],
  [
    shops('Open time;Close time', '6:00 AM;1:00 AM', '24 Hours;24 Hours'),
    [{ windows: [hours(6, 25)] }, { windows: [] }],
  ],
  [shops('opening_hours', '08:00-18:00', 'Mo-Fr 08:00-18:00'), [{ windows: [] }, { windows: [] }]],
  [
    'name,Location\nA,"1 Elm St\nBoaz, AL\n(34.201, -86.161)"\nB,"2 Elm St\nBoaz, AL"',
    [{ position: { latitude: 34.201 } }, { position: null }],
  ],
  [shops('time window', '9-5', 'morning'), [{ windows: [hours(9, 17)] }, { windows: [hours(null, 12)] }]],
])('%j', async (list, orders) => {
  expect(await read(list)).toMatchObject({ orders, open: [] });
});

describe('times as whole numbers', () => {
  test.each([
    ['540;720', 'minutes'],
    ['32400;43200', 'seconds'],
  ])('%s is asked about once for the list', async (cells, wholeTimes) => {
    const list = shops('from;until', cells);
    expect((await read(list)).open).toMatchObject([{ options: [{ choices: { wholeTimes } }, {}] }]);
    expect(await read(list, { wholeTimes } as never)).toMatchObject({
      open: [],
      orders: [{ windows: [hours(9, 12)] }],
    });
  });

  test.each(['900;1200', '0900;1200', '090000;120000', '9;12'])('%s is on the clock', async (cells) => {
    expect(await read(shops('from;until', cells))).toMatchObject({
      questions: [],
      orders: [{ windows: [hours(9, 12)] }],
    });
  });
});

test('times with dates put the orders on their days', async () => {
  const { entries } = await read(shops('earliest', '2026-12-23T08:00:00+01:00', '2026-12-24 09:00'));
  expect(entries.map(({ date, record }) => [date, record.windows])).toEqual([
    ['2026-12-23', [hours(8, null)]],
    ['2026-12-24', [hours(9, null)]],
  ]);
});

test('the order of ranks is stated, and can be turned round', async () => {
  const list = shops('priority', '1', '3');
  expect(await read(list)).toMatchObject({ questions: [{ chosen: 0 }], orders: [{ priority: 1 }, { priority: 3 }] });
  expect((await read(list, { firstPriority: 'lowest' })).orders).toMatchObject([{ priority: 9 }, { priority: 7 }]);
});

test('coordinates in square brackets may be in either order', async () => {
  expect((await read('name;coordinates\nPost;[9.52, 47.12]')).open).toMatchObject([
    { text: expect.stringContaining('latitude') },
  ]);
});

test.each([
  [[...PLAIN, 'Krone,,', 'Linde,47.13,9.53'].join('\n'), '"Krone" stands alone'],
  ['name,lat,lon\nZum Adler,47,11,9,51\nPost,47,12,9,52', 'The rows have 5 cells where the header has 3'],
  ['name,x,y\nA,40,50\nB,41,51', 'The coordinates have no decimals'],
  [shops('Tiefkühlware kg', '12'), 'seems to count in kg'],
  [shops('time window', '1-3'), '"1-3" is at night'],
  [shops('from', '2026-12-22T08:00:00Z'), 'marked as UTC'],
  [vans('capacity pallets', '4', ''), 'With no capacity, the vehicle carries any amount'],
])('%j is read with a warning', async (list, message) => {
  expect((await read(list)).said).toContainEqual(expect.stringMatching(new RegExp(`^warning .*${message}`)));
});

test('a fleet with ticked equipment, a weight in kg and an end at its own yard', async () => {
  const list = vans(
    'Tail lift;Reefer;Gross weight;End latitude;End longitude;Charge utile (palettes)',
    'x;0;7500;46.96;7.46;4',
  );
  expect((await read(list)).vehicles).toMatchObject([
    { capacity: { palettes: 4e6 }, skills: ['tail lift'], profile: { tonnes: 7.5 }, end: { kind: 'start' } },
  ]);
});
