import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import type { RoadServer } from '../../app/api/roads.ts';
import type { Position } from '../../app/model/position.ts';
import { decodeShape, legKey } from '../../app/roads/legs.ts';
import { roadTroubles } from '../../app/roads/trouble.ts';
import { dayAt, tableAt } from '../../bench/roads/maps.ts';
import type { Patience } from '../../main/roads/engines/http.ts';
import { serverRouter } from '../../main/roads/engines/servers.ts';
import { RoadSource } from '../../main/roads/road-source.ts';
import { tempFolder, testBackend } from '../support/backend.ts';
import { spiralDay } from '../support/seed.ts';
import { cornerOf, metresBetween, roadStandIn } from './stand-ins.ts';
import { at } from './town.ts';

const KEY = 'secret/key+1';
const DATE = '2030-01-07';
const QUICK: Patience = { timeout: 60_000, pauses: [1, 1, 1, 1], longestWait: 5000 };
const stops = (count: number) => Array.from({ length: count }, (_, index) => at(70 * index, 130 * ((7 * index) % 11)));
const expectedAt = (places: Position[]) =>
  places.flatMap((from) => places.map((to) => metresBetween(from, to) ?? Infinity));
const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

async function served(kind: RoadServer['kind'], { mostCells = Infinity, patience = QUICK } = {}) {
  const server = await roadStandIn(kind, mostCells);
  const cache = join(tempFolder(), 'travel.db');
  const open = () => {
    const source = new RoadSource(serverRouter({ kind, url: server.url, key: KEY }, patience), cache);
    onTestFinished(() => source.close());
    return source;
  };
  onTestFinished(server.close);
  return { server, source: open(), open, cache };
}

describe.each([
  { kind: 'osrm', cells: 10_000, waypoints: 100 },
  { kind: 'valhalla', cells: 2500, waypoints: 20 },
  { kind: 'openrouteservice', cells: 3500, waypoints: 50 },
] as const)('$kind', ({ kind, cells, waypoints }) => {
  test('a table is cut to the usual limits, and put together with each direction in its place', async () => {
    const { server, source } = await served(kind);
    const table = await tableAt(source, stops(130));
    expect([...table.metres]).toEqual(expectedAt(stops(130)));
    expect([...table.seconds]).toEqual(expectedAt(stops(130)).map((metres) => Math.fround(metres / 10)));
    expect(Math.max(...server.sizes)).toBeLessThanOrEqual(cells);
  });

  test('a lower limit is found by halving', async () => {
    const { server, source } = await served(kind, { mostCells: 40 });
    expect([...(await tableAt(source, stops(20))).metres]).toEqual(expectedAt(stops(20)));
    // 400, 200, 100 and 50 cells.
    expect(server.sizes.filter((size) => size > 40)).toHaveLength(4);
  });

  test('null cells are no way, and name the stop', async () => {
    const { source } = await served(kind);
    const day = dayAt([...stops(3), { latitude: 49, longitude: 9 }]);
    const troubles = roadTroubles({ ...day, roads: await source.travel(day) });
    expect(troubles).toMatchObject([{ name: 'Stop 3', kind: 'unreachable' }]);
  });

  test('a long route is asked for in parts, and each leg gets its own shape', async () => {
    const { server, source } = await served(kind);
    const [places, { profile }] = [stops(120), dayAt(stops(1)).vehicles[0]];
    const legs = places.slice(1).map((to, index) => ({ profile, from: places[index], to }));
    const shapes = await source.shapes(legs);
    expect(legs.map((leg) => decodeShape(shapes[legKey(leg)]))).toEqual(
      legs.map(({ from, to }) => [from, cornerOf(from, to), to]),
    );
    await source.shapes(legs);
    expect(server.heard).toHaveLength(Math.ceil(119 / (waypoints - 1)));
  });

  test('429 and a passing fault are tried again, but not when the wait asked for is long', async () => {
    const { server, source } = await served(kind);
    server.mishaps.push(
      ...([503, 429, 429].map(
        (status) => (response) => response.writeHead(status).end(),
      ) satisfies typeof server.mishaps),
    );
    expect([...(await tableAt(source, stops(2))).metres]).toEqual(expectedAt(stops(2)));
    server.heard.length = 0;
    server.mishaps.push((response) => response.writeHead(429, { 'retry-after': '3600' }).end());
    await expect(tableAt(source, stops(3))).rejects.toThrow('too many requests');
    expect(server.heard).toHaveLength(1);
  });

  test.each(['<html>Welcome</html>', 'null', '{}', '[]', '{"distances":[[1]],"sources":7}'])(
    '%s is no answer',
    async (garbage) => {
      const { server, source } = await served(kind);
      for (const after of ['nothing', 'the gaps']) {
        if (after === 'the gaps') await source.travel(dayAt(stops(1)));
        server.mishaps.push((response) => response.end(garbage));
        await expect(tableAt(source, stops(2))).rejects.toThrow('cannot read');
      }
      expect([...(await tableAt(source, stops(2))).metres]).toEqual(expectedAt(stops(2)));
    },
  );

  test('silence ends in a message', async () => {
    const { server, source } = await served(kind, { patience: { ...QUICK, timeout: 50 } });
    server.mishaps.push(...Array(9).fill(() => {}));
    await expect(tableAt(source, stops(2))).rejects.toThrow(/127\.0\.0\.1.* did not answer/);
  });

  test('the key goes to the server, and not into a message that quotes the server', async () => {
    const { server, source } = await served(kind);
    const message = `Bad key ${KEY}`;
    const errors = {
      osrm: { code: 'InvalidQuery', message },
      valhalla: { error_code: 100, error: message },
      openrouteservice: { error: { code: 6003, message } },
    };
    server.mishaps.push((response) => response.writeHead(400).end(JSON.stringify(errors[kind])));
    await expect(tableAt(source, stops(2))).rejects.toThrow(/refused the request: Bad key …$/);
    const [{ headers, url }] = server.heard;
    expect(headers.authorization ?? url.searchParams.get('api_key')).toBe(KEY);
  });
});

test('Retry-After is waited out', async () => {
  const { server, source } = await served('osrm');
  server.mishaps.push((response) => response.writeHead(429, { 'retry-after': '1' }).end());
  const start = performance.now();
  await tableAt(source, stops(2));
  expect(performance.now() - start).toBeGreaterThan(990);
});

test('a redirect is not followed', async () => {
  const [{ server, source }, other] = [await served('valhalla'), await served('valhalla')];
  server.mishaps.push((response) => response.writeHead(307, { location: `${other.server.url}/locate` }).end());
  await expect(tableAt(source, stops(2))).rejects.toThrow('points to another address');
  expect(other.server.heard).toEqual([]);
});

test("Valhalla is always given the vehicle's own figures", async () => {
  const { server, source } = await served('valhalla');
  await tableAt(source, stops(2), { kind: 'truck', tonnes: 7.5, heightMetres: null });
  expect(server.heard.map(({ body }) => body.costing_options)).toEqual(
    Array(2).fill({ truck: { weight: 7.5, height: 3.5 } }),
  );
});

describe('the cache', () => {
  test('makes a new stop cost one row and one column, even after a restart', async () => {
    const { server, source, open } = await served('valhalla');
    await tableAt(source, stops(30));
    source.close();
    server.sizes.length = 0;
    const shuffled = stops(31).toReversed();
    expect([...(await tableAt(open(), shuffled)).metres]).toEqual(expectedAt(shuffled));
    expect(server.sizes).toEqual([30, 30]);
  });

  test('keeps what was answered before a failure', async () => {
    const { server, source } = await served('valhalla');
    const failLater = { onProgress: () => server.mishaps.push((response) => response.writeHead(403).end()) };
    await expect(source.travel(dayAt(stops(100)), failLater)).rejects.toThrow('denies access');
    expect([...(await tableAt(source, stops(100))).metres]).toEqual(expectedAt(stops(100)));
    expect(sum(server.sizes)).toBe(100 * 100);
  });

  test('is done without when it is damaged', async () => {
    const { source, cache } = await served('osrm');
    writeFileSync(cache, 'not a database'.repeat(100));
    expect([...(await tableAt(source, stops(3))).metres]).toEqual(expectedAt(stops(3)));
  });
});

describe('in the app', () => {
  async function appWithServer() {
    const [{ server }, app] = [await served('openrouteservice'), testBackend()];
    await app.seed(spiralDay(DATE));
    return { ...app, server, entered: { kind: server.kind, url: server.url, key: KEY } };
  }

  test('Test sends only the depot and a place beside it, and sets nothing', async () => {
    const { call, server, entered } = await appWithServer();
    expect(await call('roads.testServer', entered)).toMatch(/works, and knows the roads at Yard/);
    expect(new Set(server.heard.flatMap(({ body }) => body.locations.map(String)))).toEqual(
      new Set(['9,47', '9,46.9955']),
    );
    expect(await call('roads.travel', { date: DATE })).toBeNull();
  });

  test('a server that fails stops the planning, and is never replaced by estimates', async () => {
    const { call, next, store, server, entered } = await appWithServer();
    await call('roads.setServer', entered);
    server.mishaps.push((response) => response.writeHead(401).end());
    const ended = next('planning.ended');
    await call('planning.start', { date: DATE, mode: 'fresh' });
    expect((await ended).outcome).toMatchObject({ kind: 'failed', message: expect.stringContaining('denies access') });
    expect(store.records.plan(DATE).routes).toEqual([]);
  });

  test('the key is in one file, reaches no screen, and is not sent to another host', async () => {
    const { call, events, dataFolder, entered, server } = await appWithServer();
    await call('roads.setServer', entered);
    await call('roads.travel', { date: DATE });
    expect(JSON.stringify([events, await call('roads.setup', null)])).not.toContain(KEY);
    const files = readdirSync(dataFolder, { recursive: true, withFileTypes: true }).filter(
      (entry) => entry.isFile() && !entry.name.includes('lock'),
    );
    expect(files.filter(({ parentPath, name }) => readFileSync(join(parentPath, name)).includes(KEY))).toMatchObject([
      { name: 'roads.json' },
    ]);

    const other = await served('openrouteservice');
    for (const { url } of [server, other.server]) await call('roads.testServer', { kind: entered.kind, url });
    expect([server, other.server].map(({ heard }) => heard.at(-1)!.headers.authorization)).toEqual([KEY, undefined]);
  });

  test.each(['127.0.0.1:5000', 'http://me:secret@127.0.0.1', 'http://127.0.0.1/?key=1'])(
    '%s is refused as an address',
    async (url) => {
      await expect(testBackend().call('roads.setServer', { kind: 'osrm', url })).rejects.toThrow(/address/);
    },
  );

  test.each(['{', '{ "travel": "server", "server": { "kind": "osrm", "url": "127.0.0.1" } }'])(
    'with the stored choices %s the app starts, and gives no estimates in place of road times',
    async (stored) => {
      const dataFolder = tempFolder();
      writeFileSync(join(dataFolder, 'roads.json'), stored);
      await expect(testBackend({ dataFolder }).call('roads.travel', { date: DATE })).rejects.toThrow('Set it up again');
    },
  );
});
