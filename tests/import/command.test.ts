import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import type { Choices } from '../../app/formats/lists/choices.ts';
import { readDayLists } from '../../main/cli/read-lists.ts';
import { tempFolder } from '../support/backend.ts';
import { LAUNCHER } from '../support/served.ts';
import { hasSharedData, sharedPath, WITHOUT_DATA } from '../support/shared-data.ts';
import { read, shops, vans } from './lists.ts';

function fileOf(name: string, content: string) {
  const path = join(tempFolder(), name);
  writeFileSync(path, content);
  return path;
}

const loadlineRead = (list: string, ...flags: string[]) =>
  spawnSync(process.execPath, [LAUNCHER, 'read', fileOf('list.csv', list), ...flags], { encoding: 'utf8' });

describe('loadline read', { timeout: 60_000 }, () => {
  test('--json gives the orders that could be read, and the problems of the others', () => {
    const { status, stdout, stderr } = loadlineRead(
      shops('Delivery KG;service minutes;from', '120.5;8;8:00', 'x;;'),
      '--json',
    );
    expect(JSON.parse(stdout)).toMatchObject({
      orders: [
        {
          id: 'S0',
          name: 'Shop 0',
          address: null,
          latitude: 46.901,
          longitude: 7.401,
          delivery: { kg: 120.5 },
          pickup: { kg: 0 },
          serviceMinutes: 8,
          from: '08:00',
          until: null,
        },
      ],
      problems: [{ row: 3, column: 'Delivery KG', message: expect.stringContaining('"x" is not a quantity') }],
    });
    expect([status, stderr]).toEqual([0, expect.stringContaining('list.csv, row 3, column "Delivery KG"')]);
  });

  test('an ambiguity is refused by name, and the flag that it names settles it', () => {
    const list = shops('kg', '1,234');
    expect(loadlineRead(list)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/"kg", "1,234" is ambiguous.*\n.*1234: add --decimal point/),
    });
    expect(loadlineRead(list, '--decimal', 'point')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/Shop 0 .* 1234/),
    });
  });
});

describe('the lists of loadline plan', () => {
  const lists = (orders: string, flags = {}, fleet = vans('driver', 'Ann')) =>
    readDayLists(fileOf('orders.csv', orders), fileOf('fleet.csv', fleet), flags as never);

  test('one bad row refuses them', () =>
    expect(lists(shops('kg', '5', 'x'))).rejects.toThrow('orders.csv, row 3, column "kg"'));

  test('files in the wrong order are named as such', () =>
    expect(lists(vans('driver', 'Ann'), {}, shops('delivery kg', '5'))).rejects.toThrow('looks like a list of orders'));

  test('several dates need --date', async () => {
    const orders = shops('date', '2026-12-22', '2026-12-23');
    await expect(lists(orders)).rejects.toThrow('Choose one with --date');
    expect(await lists(orders, { date: '2026-12-23' })).toMatchObject({ date: '2026-12-23', orders: [{ id: 'S1' }] });
  });

  test('--columns says what a column holds, and unused columns are named', async () => {
    const orders = shops('LG;kg', '5;7');
    expect((await lists(orders)).warnings).toEqual([expect.stringContaining('Columns not used: "LG"')]);
    expect((await lists(orders, { columns: 'LG=pickup kg,F=ignore' })).orders).toMatchObject([
      { delivery: {}, pickup: { kg: 5e6 } },
    ]);
    await expect(lists(orders, { columns: 'Z=name' })).rejects.toThrow('names no column');
  });
});

describe.skipIf(!hasSharedData)(`real lists (${WITHOUT_DATA})`, () => {
  /** The files that leave a question open, with its answer. */
  const ANSWERS: Record<string, Choices> = {
    'shops-zurich.csv': { firstAxis: 'longitude' },
    'hospitals-romania.xls': { roles: { 4: { field: 'name' } } },
  };
  const expected = hasSharedData
    ? Papa.parse<string[]>(readFileSync(sharedPath('lists/real/expected.csv'), 'utf8').trim()).data.slice(1)
    : [];

  test.each(expected)('%s', async (file, _source, rows, name, latitude, longitude) => {
    const bytes = readFileSync(sharedPath('lists/real', file));
    expect((await read(bytes)).open.map(({ options }) => options.map(({ choices }) => choices))).toEqual(
      file in ANSWERS ? [expect.arrayContaining([ANSWERS[file]])] : [],
    );
    const { orders } = await read(bytes, ANSWERS[file]);
    expect([orders.length, orders[0].name, orders[0].position]).toEqual([
      +rows,
      name,
      latitude ? { latitude: +latitude, longitude: +longitude } : null,
    ]);
  });
});
