import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { PlanJson } from '../../app/formats/exports/plan-json.ts';
import { tempFolder } from '../support/backend.ts';
import { LAUNCHER } from '../support/served.ts';
import { hasSharedData, sharedPath, WITHOUT_DATA } from '../support/shared-data.ts';
import { pagesOf } from './pdf-text.ts';
import { recheck } from './recheck.ts';

const FILES = ['routes.csv', 'routes.geojson', 'routes.gpx', 'routes.pdf', 'routes.xlsx'];
const ORDERS = `id,name,latitude,longitude,delivery kg,pickup kg,service minutes
A,=1+1,47.01,9.5,600,0,5
B,Mill,47.02,9.5,300,50,5
C,Quarry,47.03,9.5,4100,0,5`;
const FLEET = 'vehicle,depot,depot latitude,depot longitude,capacity kg,from\n../../Van,Yard,47,9.5,1000,07:00';

function plan(flags: string[], { orders = ORDERS, fleet = FLEET } = {}) {
  const cwd = tempFolder();
  writeFileSync(join(cwd, 'orders.csv'), orders);
  writeFileSync(join(cwd, 'fleet.csv'), fleet);
  const steps = flags.includes('--iterations') ? [] : ['--iterations', '300'];
  const args = [LAUNCHER, 'plan', 'orders.csv', '--fleet', 'fleet.csv', '--workers', '1', ...steps, ...flags];
  return { cwd, ...spawnSync(process.execPath, args, { cwd, encoding: 'utf8' }) };
}

describe('loadline plan', { timeout: 120_000 }, () => {
  test('prints only JSON, exits 0 with an unplanned order, and writes inside its folder', () => {
    const { status, stdout, stderr, cwd } = plan(['--json', '--out', 'deep/er/sheets']);
    expect(status, stderr).toBe(0);
    const { routes, unplanned, distanceKm }: PlanJson = JSON.parse(stdout);
    // 0.02 degrees north and back: 2 x 2.2239 km x 1.3.
    expect(distanceKm).toBeCloseTo(5.782, 3);
    expect(routes[0].stops[0]).toMatchObject({ kind: 'depot', id: 'Yard', start: '07:00', load: { kg: 900 } });
    expect(routes[0].stops).toContainEqual(
      expect.objectContaining({ id: 'B', delivered: { kg: 300 }, pickedUp: { kg: 50 } }),
    );
    expect(unplanned).toMatchObject([{ id: 'C', message: expect.stringMatching(/4,100 kg.*1,000 kg/) }]);
    expect(readdirSync(join(cwd, 'deep'), { recursive: true })).toHaveLength(2 + FILES.length);
    expect(readdirSync(join(cwd, 'deep/er/sheets'))).toEqual(FILES);
    expect(readFileSync(join(cwd, 'deep/er/sheets/routes.csv'), 'utf8')).toContain(",'=1+1,");
  });

  test('without --json, lists the stops and ends with the totals', () => {
    const { stdout, cwd } = plan([]);
    expect(stdout).toMatch(/Mill · unload 300 kg · collect 50 kg[^]*Unplanned\n {2}C Quarry[^]*2 of 3 orders planned/);
    expect(readdirSync(cwd)).toEqual(['fleet.csv', 'orders.csv']);
  });

  test('one van of 1,000 kg serves 2,800 kg in three trips', async () => {
    const rows = [600, 400, 900, 500, 400].map((kg, index) => `O${index},47.0${index + 1},9.5,${kg}`);
    const { stdout, stderr, cwd } = plan(['--json', '--out', '.'], {
      orders: ['id,latitude,longitude,delivery kg', ...rows].join('\n'),
      fleet:
        'vehicle,depot,depot latitude,depot longitude,capacity kg,reload minutes,most trips\nVan,Yard,47,9.5,1000,20,3',
    });
    expect(stdout, stderr).not.toBe('');
    const { routes, unplanned }: PlanJson = JSON.parse(stdout);
    expect(unplanned).toEqual([]);
    const loads = routes[0].stops.filter(({ kind }) => kind === 'depot').map(({ load }) => load.kg);
    expect(loads.sort((a, b) => a - b)).toEqual([0, 900, 900, 1000]);
    const [, route, loading] = await pagesOf(readFileSync(join(cwd, 'routes.pdf')));
    expect(route).toMatch(/3 trips.*Reload at Yard for trip 2.*Reload at Yard for trip 3/);
    expect(loading).toMatch(/Trip 1 of 3.*Trip 2 of 3.*Trip 3 of 3/);
  });

  test.each([
    [/Row 3.*lots/is, ['--out', 'sheets'], ORDERS.replace('300', 'lots')],
    [/Cannot write fleet.csv/, ['--out', 'fleet.csv'], ORDERS],
    [/--paper takes A4 or Letter/, ['--paper', 'A3'], ORDERS],
  ])('refuses with %s, exit 2 and no output', (message, flags, orders) => {
    const { status, stdout, stderr, cwd } = plan(['--json', ...flags], { orders });
    expect(stderr).toMatch(message);
    expect([status, stdout, readdirSync(cwd)]).toEqual([2, '', ['fleet.csv', 'orders.csv']]);
  });

  test.for([undefined, 100])(
    'keeps every rule on the Liechtenstein day, with --free-space %s',
    (freeSpace, { skip }) => {
      skip(!hasSharedData, WITHOUT_DATA);
      const paths = ['orders.csv', 'fleet.csv'].map((name) => sharedPath('days/liechtenstein', name));
      const [orders, fleet] = paths.map((path) => readFileSync(path, 'utf8'));
      const flags = ['--json', '--iterations', '10000', ...(freeSpace ? ['--free-space', String(freeSpace)] : [])];
      const { status, stdout, stderr } = plan(flags, { orders, fleet });
      expect(status, stderr).toBe(0);
      recheck(JSON.parse(stdout), paths[0], paths[1], freeSpace);
    },
  );
});
