import { expect, test } from 'vitest';
import { spanningTreeBound } from '../../app/bounds/spanning-tree.ts';
import { range, sortedBy, sumBy } from '../../app/methods/shared/lists.ts';
import { oneVehicleProblem } from '../../bench/papers/generate.ts';
import { bruteForce } from '../support/brute-force.ts';
import { sketch } from '../support/problems.ts';
import { dice } from '../support/random-problems.ts';
import { seeds, solved } from './support.ts';

test('2mst delivers on the way down and picks up on the way back, where Christofides finds no tour', async () => {
  // The paper's section 3: the tree is d1 - b1 - depot - b2 - d2, and the van leaves full. The tour along the line
  // would meet a pickup first in either direction. Both subtrees have net demand 0: 2 + 1 + 3 + 1 + 1 = 8.
  const problem = sketch(
    [
      { id: 'b1', at: [-1, 0], sends: 1 },
      { id: 'd1', at: [-2, 0], takes: 1 },
      { id: 'b2', at: [1, 0], sends: 1 },
      { id: 'd2', at: [2, 0], takes: 1 },
    ],
    [{ carries: 2 }],
  );
  const { visits, distance } = await solved('2mst', problem);
  expect(['d1 b1 d2 b2', 'd2 b2 d1 b1']).toContain(visits[0]);
  expect(distance).toBe(8);
});

test('2mst enters the subtree with the lowest net demand first', async () => {
  // Three arms: north sends 4 - 1 = 3, west takes 1, and east takes 5 - 3 = 2.
  const problem = sketch(
    [
      { id: 'N1', at: [0, 2], takes: 1 },
      { id: 'N2', at: [0, 3], sends: 4 },
      { id: 'W', at: [-1, 0], takes: 1 },
      { id: 'E1', at: [3, 0], sends: 3 },
      { id: 'E2', at: [4, 0], takes: 5 },
    ],
    [{ carries: 7 }],
  );
  expect((await solved('2mst', problem)).visits).toEqual(['E2 E1 W N1 N2']);
});

test('cheapest-insertion opens its tour at the cheapest arc whose load fits', async () => {
  // The cycle is the rectangle. The near side A-B is the cheapest arc, but both its ends are pickups and the van leaves
  // full. Two deliveries, then two pickups, is the only order that fits: open B-C or D-A.
  const problem = sketch(
    [
      { id: 'A', at: [3, 4], sends: 1 },
      { id: 'B', at: [3, -4], sends: 1 },
      { id: 'C', at: [9, -4], takes: 1 },
      { id: 'D', at: [9, 4], takes: 1 },
    ],
    [{ carries: 2 }],
  );
  // Opening the far side C-D fits too (C B A D), but adds 2√97 - 8 = 11.7, against √97 + 5 - 6 = 8.8.
  const { visits, distance } = await solved('cheapest-insertion', problem);
  expect(['C D A B', 'D C B A']).toContain(visits[0]);
  expect(distance).toBeCloseTo(Math.sqrt(97) + 8 + 6 + 8 + 5, 9);
});

test('Theorems 1 and 2: 2mst fits the tightest vehicle, and is at most twice the tree', async () => {
  for (const seed of seeds(300)) {
    const problem = oneVehicleProblem(2 + (seed % 60), 1 + (seed % 23), seed);
    const { unplanned, distance, notes } = await solved('2mst', problem);
    expect([unplanned, notes], `seed ${seed}`).toEqual([[], []]);
    expect(distance, `seed ${seed}`).toBeLessThanOrEqual(2 * spanningTreeBound(problem) + 1e-9);
  }
});

test("2mst is as long as Algorithm 3.1 written out plainly, on the paper's problems", async () => {
  for (const seed of seeds(20)) {
    const problem = oneVehicleProblem(30, 20, seed);
    const { x, y } = problem.points!;
    const leg = (a: number, b: number) => Math.hypot(x[a] - x[b], y[a] - y[b]);
    const net = [0, ...problem.orders.map(({ delivery, pickup }) => pickup[0] - delivery[0])];
    const children = new Map<number, number[]>([[0, []]]);
    while (children.size < net.length) {
      const outside = range(net.length).filter((node) => !children.has(node));
      const links = [...children.keys()].flatMap((parent) => outside.map((child) => [parent, child]));
      const [[parent, child]] = sortedBy(links, ([a, b]) => leg(a, b));
      children.set(child, []).get(parent)!.push(child);
    }
    const effect = (node: number): number => net[node] + sumBy(children.get(node)!, effect);
    const walk = (node: number): number[] => {
      const below = sortedBy(children.get(node)!, effect).flatMap(walk);
      return net[node] > 0 ? [...below, node] : [node, ...below];
    };
    const tour = walk(0);
    const length = sumBy(range(tour.length), (at) => leg(tour[at], tour[at + 1] ?? 0));
    expect((await solved('2mst', problem)).distance, `seed ${seed}`).toBeCloseTo(length, 6);
  }
});

test('both methods fit with both kinds at one stop, and stay within 2 and 3 times the optimum', async () => {
  for (const seed of seeds(60)) {
    const { between } = dice(seed);
    const orders = [...'ABCDE'].map((id) => ({
      id,
      at: [between(-9, 9), between(-9, 9)] as [number, number],
      takes: between(0, 5),
      sends: between(0, 5),
    }));
    const total = (kind: 'takes' | 'sends') => orders.reduce((sum, order) => sum + order[kind], 0);
    const problem = sketch(orders, [{ carries: Math.max(total('takes'), total('sends')) }], { secondVisits: false });
    const optimum = bruteForce(problem).cost;
    expect(spanningTreeBound(problem)).toBeLessThanOrEqual(optimum + 1e-9);
    for (const [id, ratio] of [
      ['2mst', 2],
      ['cheapest-insertion', 3],
    ] as const) {
      const { unplanned, cost } = await solved(id, problem);
      expect(unplanned, `${id}, seed ${seed}`).toEqual([]);
      expect(cost, `${id}, seed ${seed}`).toBeLessThanOrEqual(ratio * optimum + 1e-9);
    }
  }
});

test('the one route goes to the cheapest vehicle that can carry everything', async () => {
  const costing = (fixed: number) => ({ fixed, perKm: 1000, perHour: 0, overtime: null });
  const fleet = [
    { carries: 4, costs: costing(1) },
    { carries: 9, costs: costing(30) },
    { carries: 6, costs: costing(20) },
  ];
  const { routes } = await solved('2mst', sketch([{ id: 'A', at: [1, 0], takes: 5 }], fleet));
  expect(routes.map(({ vehicleId }) => vehicleId)).toEqual(['Van 3']);
});
