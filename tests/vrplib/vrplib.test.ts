import { expect, test } from 'vitest';
import { evaluate } from '../../app/evaluate/evaluate.ts';
import { readVrplib } from '../../app/formats/vrplib/read.ts';
import { writeSolution } from '../../app/formats/vrplib/write.ts';
import { orderVisit } from '../../app/model/plan.ts';
import { Refusal } from '../../app/model/refusal.ts';
import { listBenchmarks, loadChecker, problemOfBenchmark } from '../../bench/support/instances.ts';
import { searched } from '../support/problems.ts';
import { hasSharedData, sharedPath, WITHOUT_DATA } from '../support/shared-data.ts';

const FILE = `NAME : tiny
TYPE : VRPB
DIMENSION : 3
CAPACITY : 10
EDGE_WEIGHT_TYPE : EUC_2D
NODE_COORD_SECTION
1 0 0
2 1 1
3 0 2
DEMAND_SECTION
1 0
2 4
3 0
BACKHAUL_SECTION
1 0
2 0
3 2.5
DEPOT_SECTION
1
-1
EOF
`;
const onVehicle = (vehicleId: string) => ({ routes: [{ vehicleId, visits: [orderVisit('1'), orderVisit('2')] }] });

test('a backhaul file means deliveries first, no pickup-only routes and a free fleet', () => {
  const { orders, vehicles, rules } = readVrplib(FILE.replaceAll('\n', '\r\n').replaceAll(' ', '\t'));
  expect(orders.map(({ delivery, pickup }) => [delivery[0], pickup[0]])).toEqual([
    [4e6, 0],
    [0, 2.5e6],
  ]);
  expect(vehicles.map(({ freeSpace }) => freeSpace)).toEqual([100, 100]);
  expect(rules).toMatchObject({ pickupOnlyRoutes: false, secondVisits: false });
});

test.each([
  ['nearest', 1 + 1 + 2],
  ['truncate1', 1.4 + 1.4 + 2],
  ['none', 2 + 2 * Math.SQRT2],
] as const)('rounding %s', (rounding, cost) => {
  expect(evaluate(readVrplib(FILE, rounding), onVehicle('1')).cost).toBeCloseTo(cost, 12);
});

test('route k is vehicle k where vehicles differ, and gaps are closed where they do not', () => {
  const written = (text: string) => writeSolution(readVrplib(text), evaluate(readVrplib(text), onVehicle('2')));
  expect(written(FILE)).toBe('Route #1: 1 2\nCost 4');
  expect(written(FILE.replace('CAPACITY : 10', 'VEHICLES : 2\nCAPACITY_SECTION\n1 5\n2 10'))).toBe(
    'Route #1:\nRoute #2: 1 2\nCost 4',
  );
});

test.each([
  ['DIMENSION : 3', 'DIMENSION : 2000000000', /Line 3: DIMENSION must be a whole number from 1 to 100000/],
  ['DIMENSION : 3', 'DIMENSION : 4', /Line 6: NODE_COORD_SECTION has 3 rows and needs 4/],
  ['2 4\n', '2 four\n', /Line 12: "four" is not a number/],
  ['2 4\n', '2 -4\n', /Line 12: DEMAND cannot be negative/],
  ['EUC_2D', 'GEO', /Line 5: .*EDGE_WEIGHT_TYPE "GEO"/],
  ['DEPOT_SECTION\n1', 'DEPOT_SECTION\n2', /Line 18: The depots must be the first nodes/],
  ['EOF', 'PRIZE_SECTION\n1 0', /Line 21: Loadline cannot honour PRIZE_SECTION/],
  ['EOF', 'VEHICLES_RELOAD_DEPOT_SECTION\n1 1', /cannot honour VEHICLES_RELOAD_DEPOT_SECTION/],
  ['NAME : tiny', 'id,name', /Line 1: .*Is this a VRPLIB file/],
])('%j changed to %j is refused with its line', (good, bad, message) => {
  const reading = () => readVrplib(FILE.replace(good, bad));
  expect(reading).toThrow(Refusal);
  expect(reading).toThrow(message);
});

test('a plan for a file of each family passes the independent checker, at the same cost', async ({ skip }) => {
  skip(!hasSharedData, WITHOUT_DATA);
  const check = await loadChecker(sharedPath(''));
  const benchmarks = listBenchmarks(sharedPath('')).filter(({ customers }) => customers <= 600);
  for (const [benchmark] of Map.groupBy(benchmarks, ({ family }) => family).values()) {
    const problem = problemOfBenchmark(benchmark);
    const evaluation = evaluate(problem, await searched(problem, { iterations: 20_000 }));
    const { cost, faults } = check(benchmark, writeSolution(problem, evaluation));
    expect(faults, benchmark.name).toEqual([]);
    expect(cost / evaluation.cost, benchmark.name).toBeCloseTo(1, 9);
  }
});
