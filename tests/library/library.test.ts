import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as library from '../../app/index.ts';

const { plan, Refusal } = library;
const depots = [{ id: 'Yard', latitude: 0, longitude: 0 }];
const vehicles = [{ id: 'Van', capacity: { kg: 0.3 } }];
const order = { id: 'A', latitude: 0, longitude: 1, delivery: { KG: 0.1 } };

test('the surface is three names', () => {
  expect(Object.keys(library).sort()).toEqual(['Refusal', 'methods', 'plan']);
});

test('amounts are decimals, and distances kilometres', async () => {
  const orders = [order, { ...order, id: 'B', delivery: { kg: 0.2 } }];
  const result = await plan({ depots, vehicles, orders }, { iterations: 100 });
  // A degree of the equator is 6,371.0088 km x pi / 180 = 111.195 km. There and back, times 1.3: 289.107 km.
  expect(result).toMatchObject({ valid: true, unplanned: [], distanceKm: 289.107 });
  expect(result.routes[0].stops[0].load).toEqual({ kg: 0.3 });
});

test('a signal ends a long search with a plan', async () => {
  const result = await plan({ depots, vehicles, orders: [order] }, { seconds: 1e5, signal: AbortSignal.timeout(50) });
  expect(result.routes).toHaveLength(1);
});

test.each([
  [{ orders: [{ ...order, latitude: 91 }] }, 'orders[0].latitude'],
  [{ orders: [{ ...order, untill: '09:00' }] }, 'untill'],
  [{ orders: [{ ...order, from: 'soon' }] }, 'a time such as'],
  [{ orders: [{ ...order, from: '10:00', until: '09:00' }] }, 'before'],
  [{ orders: [order, order] }, 'used twice'],
  [{ vehicles: [{ ...vehicles[0], depot: 'Dock' }] }, '"Dock"'],
  [{ depots: [] }, 'At least one'],
])('bad input is refused by name: %#', async (fields, words) => {
  const planning = plan({ depots, vehicles, orders: [order], ...fields });
  await expect(planning).rejects.toThrow(Refusal);
  await expect(planning).rejects.toThrow(words);
});

test('the example in the manual runs', () => {
  const example = /```js\n(.*?)```/s.exec(readFileSync('docs/library.md', 'utf8'))![1];
  const input = example.replace("'loadline'", "'./app/index.ts'");
  const lines = execFileSync(process.execPath, ['--input-type=module'], { input, encoding: 'utf8' }).trim().split('\n');
  // It leaves with 300 + 120.5 kg. Deliveries come first, so the laundry is the last stop before the yard.
  expect(lines[0]).toContain('Yard 420.5');
  expect(lines[3]).toContain('Laundry 450');
});

test('seconds together with iterations are refused, as one would be ignored', async () => {
  const empty = { depots: [{ id: 'Yard', latitude: 47, longitude: 9 }], vehicles: [], orders: [] };
  await expect(plan(empty, { seconds: 1, iterations: 1 })).rejects.toThrow('not both');
});
