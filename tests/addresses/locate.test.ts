import { describe, expect, onTestFinished, test } from 'vitest';
import { newCustomer, newOrder } from '../../app/model/order.ts';
import { takesLists } from '../../main/addresses/address-server.ts';
import { standIn } from '../roads/stand-ins.ts';
import { at, writeTown } from '../roads/town.ts';
import { tempFolder, testBackend } from '../support/backend.ts';

const DATE = '2030-01-07';
const SPOT = { latitude: 47.5, longitude: 9.5 };
const ANSWERS = {
  photon: {
    features: [
      {
        geometry: { coordinates: [9.5, 47.5] },
        properties: { type: 'house', street: 'Seeweg', housenumber: '7', city: 'Ostdorf' },
      },
    ],
  },
  nominatim: [
    {
      lat: '47.5',
      lon: '9.5',
      name: '',
      place_rank: 30,
      address: { road: 'Seeweg', house_number: '7', village: 'Ostdorf' },
    },
  ],
};
const order = (id: string, address: string, more = {}) =>
  newOrder({ id, name: 'Frau Geheim', address, city: 'Ostdorf', ...more });

async function appWithServer(kind: keyof typeof ANSWERS) {
  const [app, server] = [testBackend(), await standIn(() => [200, ANSWERS[kind]])];
  onTestFinished(server.close);
  await app.call('addresses.setServer', { kind, url: server.url });
  const places = () => app.store.records.orders(DATE).map(({ position, placement }) => position && placement);
  return { ...app, server, places, asked: () => server.heard.map(({ url }) => url.searchParams.get('q')) };
}

test('the map comes first and a server hears only the rest, in one step of undo that moves no chosen place', async () => {
  const { call, seed, picks, store, places, asked } = await appWithServer('photon');
  picks.push(writeTown(tempFolder()));
  await call('roads.buildMap', null);
  const moved = order('D', 'Mühlenweg 2', { position: at(5, 5), placement: 'moved' });
  const customers = [newCustomer({ id: 'K', address: 'Mühlenweg 4a' })];
  await seed({
    date: DATE,
    customers,
    orders: [order('A', 'Mühlenweg 2'), order('B', 'Seeweg 7'), order('C', 'Mühlenweg 99'), moved],
  });

  expect(await call('addresses.locate', { date: DATE })).toEqual({ house: 3, street: 1, town: 0, none: 0 });
  expect(places()).toEqual(['house', 'house', 'street', 'moved']);
  expect(store.records.orders(DATE)[3]).toEqual(moved);
  expect(store.customers()).toMatchObject([{ placement: 'house' }]);
  expect(asked()).toEqual(['Seeweg 7, Ostdorf', 'Mühlenweg 99, Ostdorf']);
  await call('undo', null);
  expect(places()).toEqual([null, null, null, 'moved']);
});

test('a marker that is moved while the server is being asked stays where it was put', async () => {
  const { call, seed, server, places } = await appWithServer('photon');
  await seed({ date: DATE, orders: [order('A', 'Seeweg 7')] });
  server.mishaps.push(async (response) => {
    await seed({ date: DATE, orders: [order('A', 'Seeweg 7', { position: at(5, 5), placement: 'moved' })] });
    response.end(JSON.stringify(ANSWERS.photon));
  });
  await call('addresses.locate', { date: DATE });
  expect(places()).toEqual(['moved']);
});

describe.each(['photon', 'nominatim'] as const)('%s', (kind) => {
  test('is asked once a second, never twice, and is not believed about another house', async () => {
    const { call, server } = await appWithServer(kind);
    const match = (address: string) => call('addresses.match', { name: '', address, postcode: '', city: 'Ostdorf' });
    const start = performance.now();
    expect(await match('Seeweg 7')).toMatchObject({ quality: 'house', candidates: [{ position: SPOT }] });
    expect(await match('Seeweg 9')).toMatchObject({ quality: 'street' });
    expect(performance.now() - start).toBeGreaterThan(990);
    await match('Seeweg 7');
    expect(server.heard.map(({ headers }) => headers['user-agent'])).toEqual(
      Array(2).fill(expect.stringMatching(/^Loadline\//)),
    );
  });

  test('hears nothing while one types', async () => {
    const { call, asked } = await appWithServer(kind);
    expect(await call('addresses.search', { text: 'See', askServer: false })).toEqual([]);
    expect(await call('addresses.search', { text: 'See & weg', askServer: true })).toMatchObject([{ position: SPOT }]);
    expect(asked()).toEqual(['See & weg']);
  });

  test('429 is waited out, and what was found before garbage is kept', async () => {
    const { call, seed, server, places } = await appWithServer(kind);
    await seed({ date: DATE, orders: [order('A', 'Seeweg 7'), order('B', 'Seeweg 9')] });
    server.mishaps.push(
      (response) => response.writeHead(429).end(),
      (response) => response.end(JSON.stringify(ANSWERS[kind])),
      (response) => response.end('{"features":[{}]}'),
    );
    await expect(call('addresses.locate', { date: DATE })).rejects.toThrow('cannot read');
    expect(places()).toEqual(['house', null]);
  });

  test('silence can be cancelled', async () => {
    const { call, seed, server } = await appWithServer(kind);
    await seed({ date: DATE, orders: [order('A', 'Seeweg 7')] });
    server.mishaps.push(() => call('roads.cancel', { work: 'addresses' }));
    await expect(call('addresses.locate', { date: DATE })).rejects.toThrow('cancelled');
  });
});

test('the public Nominatim server is not one for lists', () => {
  expect(
    ['https://nominatim.openstreetmap.org', 'http://127.0.0.1:8080'].map((url) =>
      takesLists({ kind: 'nominatim', url }),
    ),
  ).toEqual([false, true]);
});
