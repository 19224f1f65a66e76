import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { newDepot } from '../../app/model/fleet.ts';
import { greatCircle } from '../../app/model/position.ts';
import { DEFAULT_SETTINGS } from '../../app/model/settings.ts';
import { decodeShape } from '../../app/roads/legs.ts';
import { roadTroubles } from '../../app/roads/trouble.ts';
import { gridCity, writeExtract } from '../../bench/roads/extracts.ts';
import { dayAt, tableAt } from '../../bench/roads/maps.ts';
import { buildOsrm, PACKAGES, packagesFolder, startOsrm, startValhalla, type Peer } from '../../bench/roads/peers.ts';
import { serverRouter } from '../../main/roads/engines/servers.ts';
import { RoadSource } from '../../main/roads/road-source.ts';
import { testRoadServer } from '../../main/roads/test-server.ts';
import { tempFolder } from '../support/backend.ts';
import { suiteFolder } from './support.ts';
import { at, FAR_AWAY } from './town.ts';

const python = process.env.LOADLINE_PYTHON ?? join(import.meta.dirname, '../../.venv/bin/python');
const packages = packagesFolder(python);
const folder = suiteFolder();
const skipped = packages ? '' : ` (skipped without a LOADLINE_PYTHON that has ${PACKAGES.join(' and ')})`;

describe.skipIf(!packages).each(['osrm', 'valhalla'] as const)(`the real %s${skipped}`, (kind) => {
  let peer: Peer;
  beforeAll(async () => {
    const [extract, home] = [writeExtract(join(folder, 'city.osm.pbf'), gridCity(9)), join(folder, kind)];
    peer = await (kind === 'osrm'
      ? startOsrm(packages!, await buildOsrm(packages!, extract, home))
      : startValhalla(python, packages!, extract, home));
  });
  afterAll(() => peer?.stop());

  function open(limits = {}) {
    const router = serverRouter({ kind, url: peer.url });
    const source = new RoadSource(
      { ...router, limits: { ...router.limits, ...limits } },
      join(tempFolder(), 'travel.db'),
    );
    onTestFinished(() => source.close());
    return source;
  }

  // Along one street, where the way is the straight line.
  const row = Array.from({ length: 121 }, (_, index) => at(10 + 6.5 * index, 400));

  test.each([
    ['within its limits', {}],
    ['after it has refused the size', { sources: 500, targets: 500, cells: 250_000 }],
  ])('gives a table of 121 stops %s', async (_, limits) => {
    const { metres } = await tableAt(open(limits), row);
    const errors = row.flatMap((from, a) =>
      row.map((to, b) => Math.abs(metres[a * row.length + b] - greatCircle(from, to))),
    );
    // Valhalla moves a stop that is within 5 m of a junction onto it.
    expect(Math.max(...errors)).toBeLessThan(15);
  });

  test('gives shapes that run from stop to stop along the streets', async () => {
    const stops = Array.from({ length: 30 }, (_, index) => at(50 + 100 * ((3 * index) % 8), 100 * ((5 * index) % 9)));
    const { profile } = dayAt(stops).vehicles[0];
    const shapes = await open().shapes(stops.slice(1).map((to, index) => ({ profile, from: stops[index], to })));
    expect(Object.keys(shapes)).toHaveLength(29);
    Object.values(shapes)
      .map(decodeShape)
      .forEach((line, index) => {
        expect(greatCircle(line[0], stops[index]) + greatCircle(line.at(-1)!, stops[index + 1])).toBeLessThan(3);
        const slants = line
          .slice(1)
          .map((to, from) =>
            Math.min(Math.abs(to.latitude - line[from].latitude), Math.abs(to.longitude - line[from].longitude)),
          );
        expect(Math.max(...slants)).toBeLessThan(1e-5);
      });
  });

  test('names the stops that are far from a road, or outside its map', async () => {
    const day = dayAt([at(50, 0), at(250, 100), at(250, -600), FAR_AWAY]);
    expect(roadTroubles({ ...day, roads: await open().travel(day) })).toMatchObject([
      { name: 'Stop 2', kind: 'far', message: expect.stringContaining('0.6 km') },
      { name: 'Stop 3', kind: 'off-map' },
    ]);
  });

  test('Test tells a working server from one of another region or another kind', async () => {
    const tryAt = (position = at(0, 750), as = kind) =>
      testRoadServer({ kind: as, url: peer.url }, newDepot({ id: 'Yard', position }), DEFAULT_SETTINGS);
    expect(await tryAt()).toMatch(/works.*0\.5 km/);
    await expect(tryAt(FAR_AWAY)).rejects.toThrow('another region');
    await expect(tryAt(undefined, kind === 'osrm' ? 'valhalla' : 'osrm')).rejects.toThrow('Check the kind of server');
  });
});
