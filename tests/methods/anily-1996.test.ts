import { expect, test } from 'vitest';
import { anilyBound } from '../../app/bounds/anily.ts';
import { pairRegions } from '../../app/methods/anily-1996/pairing.ts';
import { regionsOf } from '../../app/methods/anily-1996/partition.ts';
import { crpdb } from '../../app/methods/anily-1996/regions.ts';
import { exactRoute } from '../../app/methods/goetschalckx-1989/exact-route.ts';
import { byKind, vehicleLoads } from '../../app/methods/shared/cluster.ts';
import { range, sumBy } from '../../app/methods/shared/lists.ts';
import { pointsOf } from '../../app/methods/shared/points.ts';
import { totalLength } from '../../app/methods/shared/tour.ts';
import { regionsProblem } from '../../bench/papers/generate.ts';
import { bruteForce } from '../support/brute-force.ts';
import { sketch, type SketchedOrder } from '../support/problems.ts';
import { dice } from '../support/random-problems.ts';
import { onPaper, seeds, solved, vans } from './support.ts';

/** Orders of one unit. In every other case deliveries and pickups lie in two towns, where the matching counts most. */
function unitCase(seed: number) {
  const { between } = dice(seed);
  const [q, count, pickups, apart] = [between(1, 6), between(1, 150), between(0, 100), (seed % 2) * 400];
  const orders = range(count).map((index): SketchedOrder => {
    const [id, x, y] = [`O${index}`, between(-100, 100), between(-100, 100)];
    return between(1, 100) <= pickups ? { id, at: [x, y + apart], sends: 1 } : { id, at: [x + apart, y], takes: 1 };
  });
  const problem = sketch(orders, vans(count, { carries: q }));
  const { instance } = onPaper(problem, 'split-orders');
  const radii = orders.map(({ at }) => Math.hypot(...at));
  const { tours, matching } = crpdb(instance);
  const radial = sumBy(radii, (radius) => radius) / q;
  return { problem, instance, q, count, R: Math.max(...radii), radial, tours, matching: matching! };
}

test('Theorem 1 is exact where each van takes a full load to one place and brings one back from another', () => {
  // Two vans drive 3 + 5 + 4. The bound is (10 × 3 + 10 × 4 + 10 × 5) / 5.
  const orders = range(2).flatMap((index): SketchedOrder[] => [
    { id: `D${index}`, at: [3, 0], takes: 5 },
    { id: `p${index}`, at: [0, 4], sends: 5 },
  ]);
  expect(anilyBound(sketch(orders, vans(2, { carries: 5 })))).toBeCloseTo(24, 9);
  // Without the pickups, the depot takes their place in the matching: (10 × 3 + 10 × 3) / 5.
  expect(
    anilyBound(
      sketch(
        orders.filter(({ takes }) => takes),
        vans(2, { carries: 5 }),
      ),
    ),
  ).toBeCloseTo(12, 9);
});

test('Theorem 1: the bound is never above the optimum, with unequal orders in any order of stops', () => {
  for (const seed of seeds(60)) {
    const { between, pick } = dice(seed);
    const orders = range(5).map((index): SketchedOrder => ({
      id: `O${index}`,
      at: [between(0, 30), between(-9, 9)],
      takes: pick(0, between(1, 4)),
      sends: pick(0, between(1, 4)),
    }));
    const problem = sketch(orders, vans(5, { carries: between(4, 6) }), { secondVisits: false });
    expect(anilyBound(problem), `seed ${seed}`).toBeLessThanOrEqual(bruteForce(problem).cost + 1e-9);
  }
});

test('Theorems 2 to 5 hold for orders of one unit', () => {
  const alpha = 1;
  for (const seed of seeds(80)) {
    const { problem, instance, q, count, R, radial, tours, matching } = unitCase(seed);
    const [cost, bound] = [totalLength(tours), anilyBound(problem)];
    const atMost = (value: number, limit: number, theorem: number) =>
      expect(value, `Theorem ${theorem}, seed ${seed}`).toBeLessThanOrEqual(limit + 1e-6);
    atMost(bound, cost, 1);
    atMost(radial + Math.max(0, matching - 2 * R), bound, 2);

    const shortestTour = ([first, ...rest]: number[]) =>
      rest.length > 0 ? exactRoute(instance, instance.tour(first, rest)).length : 0;
    const local = sumBy(
      tours.flatMap(({ stops }) => byKind(instance, stops)),
      shortestTour,
    );
    atMost(cost, radial + (1.5 + alpha) * local + matching + 4 * R, 3);

    const root = Math.sqrt(2 * Math.PI) * (1.5 + alpha) * R * Math.sqrt(count) * (1 + 1.5 * Math.sqrt(3 / q));
    const constant = (13.5 * Math.PI + 17.5 + 9 * alpha * (Math.PI + 1)) * R;
    atMost(cost, radial + matching + root + constant, 4);
    atMost(cost / bound - 1, (root + constant + 2 * R) / radial, 5);
  }
});

test('Theorem 6: the gap to the bound falls like 1 / √N', async () => {
  const gap = async (customers: number) => {
    const problem = regionsProblem(customers, 5, 1, 1);
    return (await solved('regions', problem)).cost / anilyBound(problem) - 1;
  };
  // Sixteen times the customers should leave a quarter of the gap.
  expect(await gap(1600)).toBeLessThan((await gap(100)) / 2);
});

test('every region but the last has q customers, and the fewest vehicles are used', () => {
  for (const seed of seeds(40)) {
    const { instance, q, tours } = unitCase(seed);
    const kinds = byKind(instance, instance.stops);
    for (const stops of kinds) {
      const regions = regionsOf(instance, pointsOf(instance), stops, Infinity);
      expect(regions.flat().sort((a, b) => a - b)).toEqual(stops);
      expect(
        regions.slice(0, -1).filter(({ length }) => length !== q),
        `seed ${seed}`,
      ).toEqual([]);
    }
    expect(tours, `seed ${seed}`).toHaveLength(Math.ceil(Math.max(...kinds.map(({ length }) => length)) / q));
  }
});

test('regions are paired by the cheapest matching, and the one left over meets the depot', () => {
  // The closest pair is B-p (2), but that leaves A-q (8): 10. A-p and B-q make 3 + 3. C is 1 from the depot.
  const { instance, stops, names } = onPaper(
    sketch([
      { id: 'A', at: [0, 20], takes: 1 },
      { id: 'p', at: [3, 20], sends: 1 },
      { id: 'B', at: [5, 20], takes: 1 },
      { id: 'q', at: [8, 20], sends: 1 },
      { id: 'C', at: [0, 1], takes: 1 },
    ]),
  );
  const { pairs, cost } = pairRegions(instance, pointsOf(instance), [...'ABC'].map(stops), [...'pq'].map(stops));
  expect(pairs.map(({ deliveries, pickups }) => names([...deliveries, ...pickups])).sort()).toEqual([
    'A p',
    'B q',
    'C',
  ]);
  expect(cost).toBe(7);
});

test('unequal orders stay whole, and no region is over a load', () => {
  for (const seed of seeds(20)) {
    const { instance } = onPaper(regionsProblem(80, 12, 9, seed), 'split-orders');
    const { tours } = crpdb(instance);
    expect(tours.flatMap(({ stops }) => stops).sort((a, b) => a - b)).toEqual(instance.stops);
    for (const { stops } of tours) expect(vehicleLoads(instance, stops)).toBeLessThanOrEqual(1);
  }
});

test('Remark 2: the doubled tree replaces a route where mixing is allowed and shorter', async () => {
  const orders: SketchedOrder[] = [
    { id: 'A', at: [10, 0], takes: 1 },
    { id: 'p', at: [11, 0], sends: 1 },
    { id: 'B', at: [-12, 0], takes: 1 },
    { id: 'q', at: [-13, 0], sends: 1 },
  ];
  // Deliveries first: A B q p is 10 + 22 + 1 + 24 + 11. Mixed: there and back on each side, 2 × 11 + 2 × 13.
  expect((await solved('regions', sketch(orders, [{ carries: 2, freeSpace: 100 }]))).distance).toBe(68);
  expect((await solved('regions', sketch(orders, [{ carries: 2 }]))).distance).toBe(48);
});
