import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../support/backend.ts';
import { LAUNCHER } from '../support/served.ts';

// A square with sides of 10: the first corner takes 9, the second sends 2 and the third takes 1.
const SQUARE = `TYPE: MVRPB
DIMENSION: 4
VEHICLES: 1
CAPACITY: 10
EDGE_WEIGHT_TYPE: EUC_2D
NODE_COORD_SECTION
1 0 0
2 10 0
3 10 10
4 0 10
DEMAND_SECTION
1 0
2 9
3 0
4 1
BACKHAUL_SECTION
1 0
2 0
3 2
4 0
DEPOT_SECTION
1
EOF
`;

function bound(text: string, ...flags: string[]) {
  const cwd = tempFolder();
  writeFileSync(join(cwd, 'day.vrp'), text);
  const args = [LAUNCHER, 'bound', 'day.vrp', '--iterations', '100', ...flags];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  expect(status, stderr).toBe(0);
  return { last: stdout.trimEnd().split('\n').slice(-2), stderr };
}

test('the last line is the bound alone, rounded down', () => {
  // Deliveries first drives both diagonals: 20 + 2 × 14.142.
  const { last } = bound(SQUARE, '--free-space', '100', '--rounding', 'none');
  expect(last).toEqual(['Proven best plan: 48.28', '48.28']);
});

test('a fleet too small for every order gets a bound, a warning and no proof', () => {
  // Of the two deliveries only one fits. Either makes a triangle with the pickup: 10 + 10 + 14.
  const { last, stderr } = bound(SQUARE.replace('CAPACITY: 10', 'CAPACITY: 9'));
  expect(last).toEqual(['Best plan seen: 34.00', '34']);
  expect(stderr).toContain('leaves out 1 order');
});
