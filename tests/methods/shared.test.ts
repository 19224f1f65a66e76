import { expect, test } from 'vitest';
import { cheapestInsertionCycle } from '../../app/methods/shared/cycles.ts';
import { range, sumBy } from '../../app/methods/shared/lists.ts';
import { pathLength, threeOptPath } from '../../app/methods/shared/paths.ts';
import { pointsOf } from '../../app/methods/shared/points.ts';
import { cheapestShipments } from '../../app/methods/shared/transportation.ts';
import { regionsProblem } from '../../bench/papers/generate.ts';
import { sketch, type SketchedOrder } from '../support/problems.ts';
import { dice } from '../support/random-problems.ts';
import { basedAt, onPaper, permutations, seeds, solved, vans } from './support.ts';

test('the transportation problem costs what the best matching of single units does', () => {
  for (const seed of seeds(100)) {
    const { between } = dice(seed);
    const [rows, columns] = [0, 1].map(() => range(6).map(() => between(0, 3)));
    const prices = range(4).map(() => range(4).map(() => between(0, 20)));
    const amounts = (units: number[]) => range(4).map((zone) => units.filter((unit) => unit === zone).length);
    const shipments = cheapestShipments(amounts(rows), amounts(columns), (row, column) => prices[row][column]);
    const costs = permutations(columns).map((matched) => sumBy(range(6), (unit) => prices[rows[unit]][matched[unit]]));
    expect(
      sumBy(shipments, ({ amount, price }) => amount * price),
      `seed ${seed}`,
    ).toBe(Math.min(...costs));
  }
});

test.each([12, 65])(
  'after 3-opt on %i nodes with one-way lengths, no run can be moved or turned to advantage',
  (size) => {
    for (const seed of seeds(2)) {
      const { between } = dice(seed);
      const table = range(size).map(() => range(size).map(() => between(1, 99)));
      const lengths = { leg: (from: number, to: number) => table[from][to], noise: 1e-9 };
      const path = threeOptPath(lengths, range(size));
      expect([path[0], path.at(-1), new Set(path).size]).toEqual([0, size - 1, size]);
      let shortest = Infinity;
      for (let first = 1; first < size - 1; first++) {
        for (let count = 1; count <= 3 && first + count < size; count++) {
          const [run, rest] = [path.slice(first, first + count), path.toSpliced(first, count)];
          for (let at = 1; at < rest.length; at++) {
            for (const way of [run, run.toReversed()])
              shortest = Math.min(shortest, pathLength(lengths, rest.toSpliced(at, 0, ...way)));
          }
        }
      }
      expect(shortest).toBe(pathLength(lengths, path));
    }
  },
);

test('cheapest insertion makes the same tour as a search of every node and arc at each step', () => {
  for (const seed of seeds(10)) {
    const { instance } = onPaper(regionsProblem(25, 99, 1, seed));
    const cycle = instance.stops.slice(0, 1);
    while (cycle.length < 25) {
      const [{ node, at }] = instance.stops
        .filter((stop) => !cycle.includes(stop))
        .flatMap((node) =>
          cycle.map((from, at) => ({ node, at, price: instance.detour(from, node, cycle[(at + 1) % cycle.length]) })),
        )
        .sort((a, b) => a.price - b.price);
      cycle.splice(at + 1, 0, node);
    }
    const length = (nodes: number[]) => pathLength(instance, [...nodes, nodes[0]]);
    expect(length(cheapestInsertionCycle(instance, instance.stops))).toBeCloseTo(length(cycle), 6);
  }
});

test('points that are known only by their distances are laid out true', () => {
  const { instance } = onPaper({ ...regionsProblem(12, 5, 1, 1), points: null });
  const { x, y } = pointsOf(instance);
  for (const stop of instance.stops)
    expect(Math.hypot(x[stop] - x[1], y[stop] - y[1])).toBeCloseTo(instance.leg(1, stop), 4);
});

const twoTowns = (east: number, west: number): SketchedOrder[] => [
  { id: 'E1', at: [10, 0], takes: east },
  { id: 'E2', at: [11, 0], takes: east },
  { id: 'W1', at: [-10, 0], takes: west },
  { id: 'W2', at: [-11, 0], takes: west },
];

test('a method that needs a vehicle too many has its orders moved, and says so', async () => {
  // Savings makes E1, E2 and W1 W2. Two vans do only with 6 + 4 on each.
  const { unplanned, notes } = await solved('savings', sketch(twoTowns(6, 4), vans(2, { carries: 10 })));
  expect(unplanned).toEqual([]);
  expect(notes).toEqual([
    "This method's routes need 1 more vehicle than there are. Orders were moved so that all fit.",
  ]);
});

test('what still does not fit is left unplanned, the less important first', async () => {
  const orders = twoTowns(6, 6).map((order) => ({ ...order, worth: order.id.endsWith('2') ? 10 : 1 }));
  const { visits, notes } = await solved('savings', sketch(orders, vans(2, { carries: 10 })));
  expect(visits.toSorted()).toEqual(['E2', 'W2']);
  expect(notes).toEqual([
    "This method's routes need 2 more vehicles than there are. What fitted was moved to the others.",
    'It found no room for 2 orders, left unplanned.',
  ]);
});

test('a depot with a spare vehicle takes over a route', async () => {
  const orders: SketchedOrder[] = [...twoTowns(5, 5), { id: 'North', at: [0, 50] }];
  const { routes, unplanned } = await solved(
    'sectors',
    basedAt(sketch(orders, vans(2, { carries: 10 })), null, 'North'),
  );
  expect([routes.length, unplanned]).toEqual([2, []]);
});

test('routes are divided until every vehicle is used', async () => {
  const { routes } = await solved(
    'savings',
    sketch(twoTowns(1, 1), vans(3, { carries: 10 }), { useAllVehicles: true }),
  );
  expect(routes).toHaveLength(3);
});

test('a route of pickups takes a delivery along where it may not run alone', async () => {
  const orders: SketchedOrder[] = [
    ...twoTowns(1, 1).slice(0, 2),
    { id: 'p', at: [-9, 1], sends: 6 },
    { id: 'q', at: [-9, 2], sends: 6 },
  ];
  const { visits } = await solved('sectors', sketch(orders, vans(2, { carries: 10 }), { pickupOnlyRoutes: false }));
  expect(visits).toEqual([expect.stringMatching(/^E\d [pq]$/), expect.stringMatching(/^E\d [pq]$/)]);
});

test('the longest route goes to the vehicle with the lowest rate', async () => {
  const orders: SketchedOrder[] = [
    { id: 'Near', at: [1, 0], takes: 6 },
    { id: 'Far', at: [-50, 0], takes: 6 },
  ];
  const fleet = [3000, 1000, 9000].map((perKm) => ({
    carries: 10,
    costs: { fixed: 0, perKm, perHour: 0, overtime: null },
  }));
  expect((await solved('integrated', sketch(orders, fleet))).cost).toBe(3 * 2 + 100);
});
