import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { prepareDay, reportOn } from '../../app/evaluate/report.ts';
import { writeExtract } from '../../bench/roads/extracts.ts';
import { readExtract } from '../../main/roads/build/read-extract.ts';
import { pagesOf } from '../exports/pdf-text.ts';
import { tempFolder, testBackend } from '../support/backend.ts';
import { hasRouter, suiteFolder, WITHOUT_ROUTER } from './support.ts';
import { at, townDay, writeTown } from './town.ts';

const DATE = '2030-01-07';
const town = writeTown(suiteFolder());
const bytes = readFileSync(town);
const HOUSE = { name: '', address: 'Mühlenweg 2', postcode: '', city: '' };

function fileOf(content: string | Buffer) {
  const path = join(tempFolder(), 'other.osm.pbf');
  writeFileSync(path, content);
  return path;
}

async function appWithMap() {
  const app = testBackend();
  await app.seed(townDay(DATE));
  app.picks.push(town);
  await app.call('roads.buildMap', null);
  return { ...app, folders: () => readdirSync(join(app.dataFolder, 'roads')) };
}

describe('a file that is no whole extract', () => {
  function read(path: string) {
    const folder = tempFolder();
    return readExtract(
      { path, name: 'x.pbf' },
      { database: join(folder, 'map.db'), roads: join(folder, 'roads') },
      async () => {},
    );
  }
  const node = (id: number) => ({ type: 'node' as const, id, lat: 47, lon: 9 });

  test.each([
    ['empty', '', 'x.pbf is not an OpenStreetMap extract'],
    ['XML', '<?xml version="1.0"?><osm></osm>', 'x.pbf is not an OpenStreetMap extract'],
    ['cut short', bytes.subarray(0, -20), 'x.pbf is cut short'],
    ['overwritten in part', Buffer.from(bytes).fill(7, 200, 220), 'x.pbf is damaged'],
  ])('is refused when it is %s', (_, content, message) => expect(read(fileOf(content))).rejects.toThrow(message));

  test('is refused when it has no roads, or is unsorted', async () => {
    await expect(read(writeExtract(fileOf(''), [[node(1)]]))).rejects.toThrow('holds no roads');
    await expect(read(writeExtract(fileOf(''), [[node(2), node(1)]]))).rejects.toThrow('unsorted');
  });

  test('is refused by name wherever it is cut', async () => {
    for (let length = 1; length < bytes.length; length += 37) {
      await expect(read(fileOf(bytes.subarray(0, length)))).rejects.toThrow(/^x\.pbf (is|holds)/);
    }
  });
});

test('a build that fails, is cancelled or is cut off leaves the old map working', async () => {
  const { call, close, picks, next, folders, dataFolder } = await appWithMap();
  const setup = await call('roads.setup', null);
  picks.push(fileOf(bytes.subarray(0, -20)), town);
  await expect(call('roads.buildMap', null)).rejects.toThrow('cut short');
  void next('roads.progress').then(() => call('roads.cancel', { work: 'map' }));
  await expect(call('roads.buildMap', null)).rejects.toThrow('cancelled');
  expect(await call('roads.setup', null)).toEqual(setup);
  expect(folders()).toEqual([setup.map!.id]);

  close();
  mkdirSync(join(dataFolder, 'roads/half-built/graph'), { recursive: true });
  const restarted = testBackend({ dataFolder });
  expect(await restarted.call('roads.setup', null)).toEqual(setup);
  expect(await restarted.call('addresses.match', HOUSE)).toMatchObject({ quality: 'house' });
  await expect.poll(folders, { timeout: 60_000 }).toEqual([setup.map!.id]);
});

test('where Valhalla does not load, the map says so and still finds addresses', async () => {
  const hook = `import { registerHooks } from 'node:module';
    registerHooks({ resolve: (name, context, next) => next(name.replace('@valhallajs/', './missing/'), context) });`;
  vi.stubEnv('NODE_OPTIONS', `--import=data:text/javascript,${encodeURIComponent(hook)}`);
  onTestFinished(() => void vi.unstubAllEnvs());
  const { call } = await appWithMap();
  const whyNoRouting = expect.stringContaining('Use a road server, or estimated travel');
  expect(await call('roads.setup', null)).toMatchObject({ travel: 'estimated', map: { whyNoRouting } });
  await expect(call('roads.choose', { travel: 'map' })).rejects.toThrow('Valhalla');
  expect(await call('addresses.match', HOUSE)).toMatchObject({ quality: 'house' });
});

describe.skipIf(!hasRouter)(`with road times (${WITHOUT_ROUTER})`, () => {
  test('exports follow the roads, and a saved plan keeps its times and shapes when the map is gone', async () => {
    const { call, saved } = await appWithMap();
    await call('saved.create', { date: DATE, name: 'By road' });
    await call('export.plan', { source: { date: DATE }, format: 'pdf' });
    expect((await pagesOf(saved[0].bytes)).join()).toMatch(/Westheim[^]*OpenStreetMap contributors/);

    await call('export.plan', { source: { date: DATE }, format: 'gpx' });
    await call('roads.removeMap', null);
    const [{ id }] = (await call('day.open', { date: DATE })).savedPlans;
    await call('export.plan', { source: { savedPlanId: id }, format: 'gpx' });
    const farCorner = at(1000, 2000);
    for (const { bytes } of saved.slice(1)) {
      expect(Buffer.from(bytes).toString()).toContain(
        `<trkpt lat="${farCorner.latitude.toFixed(6)}" lon="${farCorner.longitude.toFixed(6)}"`,
      );
    }
    const { day, plan } = await call('saved.open', { id });
    expect(reportOn(prepareDay(day), plan).distance / 7600).toBeCloseTo(1, 2);
  });

  test('a map that has gone missing is an error, not a return to estimates', async () => {
    const { close, dataFolder } = await appWithMap();
    close();
    rmSync(join(dataFolder, 'roads'), { recursive: true, maxRetries: 5 });
    await expect(testBackend({ dataFolder }).call('roads.travel', { date: DATE })).rejects.toThrow('Set it up again');
  });
});
