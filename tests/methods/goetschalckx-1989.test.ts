import { expect, test } from 'vitest';
import {
  greedy,
  greedyToAverage,
  kMedian,
  kMedianByRegret,
  type Clustering,
} from '../../app/methods/goetschalckx-1989/clustering.ts';
import { curveTours, initialTours } from '../../app/methods/goetschalckx-1989/curve.ts';
import { exactRoute } from '../../app/methods/goetschalckx-1989/exact-route.ts';
import { GREEDY } from '../../app/methods/goetschalckx-1989/methods.ts';
import { linked, resequenced } from '../../app/methods/goetschalckx-1989/routing.ts';
import { byKind } from '../../app/methods/shared/cluster.ts';
import { twoOptPath } from '../../app/methods/shared/paths.ts';
import { pointsOf } from '../../app/methods/shared/points.ts';
import { curvePositions, sierpinskiPosition } from '../../app/methods/shared/spacefilling.ts';
import { totalLength } from '../../app/methods/shared/tour.ts';
import { regionsProblem } from '../../bench/papers/generate.ts';
import { sketch } from '../support/problems.ts';
import { dice } from '../support/random-problems.ts';
import { onPaper, permutations, seeds, solved, unhurried } from './support.ts';

/** Clusters stops given as [position on the line, amount], for vans of 10. Capitals are linehauls. */
function clustered(clustering: Clustering, routes: number, line: Record<string, number[]>) {
  const orders = Object.entries(line).map(([id, [, amount]]) => ({
    id,
    at: [1, 1] as [number, number],
    [id < 'a' ? 'takes' : 'sends']: amount,
  }));
  const { instance, names } = onPaper(sketch(orders, [{ carries: 10 }]), 'deliveries-first');
  const positions = [0, ...Object.values(line).map(([position]) => position)];
  const kinds = byKind(instance, instance.stops);
  return clustering({ instance, positions, kinds, mostStops: Infinity }, routes).map((kind) => kind.map(names));
}

test('the curve passes the corners in turn, and keeps near points near', () => {
  expect(
    [
      [0, 0],
      [0, 1],
      [1, 1],
      [1, 0],
    ].map(([x, y]) => sierpinskiPosition(x, y)),
  ).toEqual([0, 0.25, 0.5, 0.75].map((position) => expect.closeTo(position, 9)));
  // Platzman and Bartholdi: points t apart on the curve are at most 2√t apart in the square.
  const { between } = dice(1);
  const points = Array.from({ length: 2000 }, () => [between(0, 1e6) / 1e6, between(0, 1e6) / 1e6])
    .map(([x, y]) => ({ x, y, position: sierpinskiPosition(x, y) }))
    .sort((a, b) => a.position - b.position);
  points.slice(1).forEach((to, index) => {
    const from = points[index];
    expect(Math.hypot(to.x - from.x, to.y - from.y)).toBeLessThanOrEqual(
      2 * Math.sqrt(to.position - from.position) + 1e-5,
    );
  });
});

test('greedy fills each van, and a backhaul beyond the last linehaul of its route starts the next', () => {
  // C would make 12. The pickup b has room on route 1, but lies beyond B.
  const line = { A: [0.1, 4], B: [0.3, 4], C: [0.6, 4], D: [0.9, 4], a: [0.2, 1], b: [0.4, 1], c: [0.95, 1] };
  expect(clustered(greedy, 2, line)).toEqual([
    ['A B', 'C D'],
    ['a', 'b c'],
  ]);
});

test('filling to the average ends a route once it has just passed its share', () => {
  // 12 over two routes is 6 each: A B C passes that with 7, where greedy would leave E alone.
  const line = { A: [0.1, 2], B: [0.2, 2], C: [0.3, 3], D: [0.4, 3], E: [0.5, 2] };
  expect(clustered(greedy, 2, line)[0]).toEqual(['A B C D', 'E']);
  expect(clustered(greedyToAverage, 2, line)[0]).toEqual(['A B C', 'D E']);
});

test('K-median passes an overflow on to the next route', () => {
  // The medians are B and D, nearest to 1/4 and 3/4. C is nearer to B, but would make 12.
  const line = { A: [0.1, 4], B: [0.25, 4], C: [0.4, 4], D: [0.75, 4] };
  expect(clustered(kMedian, 2, line)[0]).toEqual(['A B', 'C D']);
});

test('where K-median paints itself into a corner, regret assignment needs no third route', () => {
  // B, C and D are all nearest to the last median C, and weigh 12. B has the least regret: 0.3 - 0.2.
  // With three routes the medians are A, B and D.
  const line = { A: [0.25, 4], B: [0.55, 4], C: [0.75, 4], D: [0.9, 4] };
  expect(clustered(kMedian, 2, line)[0]).toEqual(['A', 'B', 'C D']);
  expect(clustered(kMedianByRegret, 2, line)[0]).toEqual(['A B', 'C D']);
});

test('the two parts are linked the best way round', () => {
  const { instance, stops, read } = onPaper(
    sketch([
      { id: 'A', at: [1, 1], takes: 1 },
      { id: 'B', at: [5, 1], takes: 1 },
      { id: 'a', at: [1, -1], sends: 1 },
      { id: 'b', at: [5, -1], sends: 1 },
    ]),
    'deliveries-first',
  );
  expect(read([linked(instance, stops('B A'), stops('a b'))])).toEqual(['A B b a']);
});

test('the exact route equals the best of all orders with the deliveries first, on one-way streets too', () => {
  for (const seed of seeds(60)) {
    const { between } = dice(seed);
    const plane = regionsProblem(1 + (seed % 7), 9, 1, seed);
    const size = plane.orders.length + 1;
    const metres = new Float64Array(size * size).map((_, cell) => (cell % (size + 1) ? between(1, 99) : 0));
    const { instance } = onPaper(
      { ...plane, travel: [{ kind: 'table', size, metres, seconds: metres }] },
      'deliveries-first',
    );
    const [outs, backs] = byKind(instance, instance.stops).map(permutations);
    const lengths = outs.flatMap((out) => backs.map((back) => instance.tour(0, [...out, ...back]).length));
    const exact = exactRoute(instance, instance.tour(0, [...outs[0], ...backs[0]]));
    expect([exact.length, exact.weak], `seed ${seed}`).toEqual([Math.min(...lengths), true]);
  }
});

test('the search over the start of the curve is never worse than the start at 0, and mostly better', async () => {
  let better = 0;
  for (const seed of seeds(10)) {
    const { instance } = onPaper(regionsProblem(40, 6, 1, seed), 'deliveries-first');
    const fromZero = initialTours(instance, curvePositions(instance, pointsOf(instance)), 0, [greedy, 0]);
    const plain = totalLength(fromZero.map((tour) => exactRoute(instance, resequenced(instance, tour, twoOptPath))));
    const searched = totalLength(await curveTours(instance, unhurried(), GREEDY));
    expect(searched).toBeLessThanOrEqual(
      totalLength(fromZero.map((tour) => resequenced(instance, tour, twoOptPath))) + 1e-6,
    );
    better += Number(searched < plain - 1e-6);
  }
  expect(better).toBeGreaterThan(seeds(10).length / 2);
});

test('savings fills a route with deliveries before it turns to a pickup', async () => {
  // The largest saving is B-p, 20 + 22 - 2 = 40, before A-B and B-C at 38.1. Without the penalty of at least 4 that
  // link would come first, and the route would be C A B p, 50.1 long.
  const problem = sketch([
    { id: 'A', at: [20, -2], takes: 1 },
    { id: 'B', at: [20, 0], takes: 1 },
    { id: 'C', at: [20, 2], takes: 1 },
    { id: 'p', at: [22, 0], sends: 1 },
  ]);
  const { visits, distance } = await solved('savings', problem);
  expect(['A B C p', 'C B A p']).toContain(visits[0]);
  expect(distance).toBeCloseTo(Math.hypot(20, 2) + 4 + Math.hypot(2, 2) + 22, 9);
});
