import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { greatCircle, type Position } from '../../app/model/position.ts';
import { LAUNCHER } from '../support/served.ts';
import { hasSharedData, sharedPath, WITHOUT_DATA } from '../support/shared-data.ts';
import { hasRouter, suiteFolder, WITHOUT_ROUTER } from './support.ts';
import { at, FAR_AWAY, WEST, writeTown } from './town.ts';

const cwd = suiteFolder();
writeTown(cwd);
writeFileSync(
  join(cwd, 'orders.csv'),
  `id,address,city,latitude,longitude,delivery kg
A,Muehlenweg 2,Ostdorf,,,10
B,Mühlenweg 99,Ostdorf,,,10
C,Lighthouse Walk 1,Atlantis,,,10
D,Mühlenweg 2,Ostdorf,${FAR_AWAY.latitude},${FAR_AWAY.longitude},10`,
);
writeFileSync(
  join(cwd, 'fleet.csv'),
  `vehicle,depot,depot latitude,depot longitude,capacity kg\nVan,Yard,${WEST.latitude},${WEST.longitude},100`,
);

function loadline(...args: string[]) {
  const env = { ...process.env, LOADLINE_CACHE: join(cwd, 'cache') };
  return spawnSync(process.execPath, [LAUNCHER, ...args, '--json'], { cwd, env, encoding: 'utf8' });
}

test('read places the rows that have no coordinates, and lists each that is no sure house', () => {
  const { orders, problems } = JSON.parse(loadline('read', 'orders.csv', '--map', 'town.osm.pbf').stdout);
  expect(greatCircle(orders[0], at(1015, 300))).toBeLessThan(1);
  expect(orders.slice(2)).toMatchObject([{ latitude: null }, FAR_AWAY]);
  expect(problems).toMatchObject([
    { row: 3, column: 'address', message: expect.stringContaining('no number 99') },
    { row: 4, column: 'address', message: expect.stringContaining('cannot be planned') },
  ]);
  expect(loadline('read', 'orders.csv', '--map', 'town.osm.pbf').stderr).not.toContain('Making a map');
});

test.skipIf(!hasRouter)(`plan drives on the roads, and names a stop outside the map (${WITHOUT_ROUTER})`, () => {
  const { stdout, status } = loadline(
    'plan',
    'orders.csv',
    '--fleet',
    'fleet.csv',
    '--map',
    'town.osm.pbf',
    '--iterations',
    '50',
    '--workers',
    '1',
  );
  const { routes, unplanned } = JSON.parse(stdout);
  expect([status, routes.length]).toEqual([0, 1]);
  // B is put at the last house, 1,700 m north: once round by the near and the far bridge, at most.
  expect(routes[0].distanceKm).toBeGreaterThan(2 * (1 + 1.6));
  expect(routes[0].distanceKm).toBeLessThan(6.05);
  expect(unplanned).toMatchObject([{ id: 'C' }, { id: 'D', message: expect.stringContaining('outside the map') }]);
});

test.each([
  ['fleet.csv', 'fleet.csv is not an OpenStreetMap extract'],
  ['none.osm.pbf', 'none.osm.pbf'],
])('--map %s is refused', (file, message) => {
  expect(loadline('read', 'orders.csv', '--map', file)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test.skipIf(!hasSharedData)(
  `the typed addresses of Liechtenstein are found, and the invented ones flagged (${WITHOUT_DATA})`,
  () => {
    const list = (name: string) => sharedPath('days/liechtenstein', `addresses-${name}.csv`);
    const { orders, problems } = JSON.parse(
      loadline('read', list('only'), '--map', sharedPath('maps/liechtenstein.osm.pbf')).stdout,
    );
    const { data } = Papa.parse<Position>(readFileSync(list('expected'), 'utf8').trim(), {
      header: true,
      dynamicTyping: true,
    });
    const missed = data.flatMap((expected, index) =>
      expected.latitude && greatCircle(expected, orders[index]) <= 50 ? [] : index + 2,
    );
    expect(missed).toEqual(data.flatMap(({ latitude }, index) => (latitude ? [] : index + 2)));
    expect(problems.map(({ row }: { row: number }) => row)).toEqual(missed);
  },
);
