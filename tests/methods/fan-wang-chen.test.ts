import { expect, test } from 'vitest';
import { mobilityBetweenDepots, sweep } from '../../app/methods/fan-wang-chen/sectors.ts';
import { allocate, insertBorderline } from '../../app/methods/shared/borderline.ts';
import { pointsOf } from '../../app/methods/shared/points.ts';
import { threeDepotProblem } from '../../bench/papers/generate.ts';
import { sketch, UNWATCHED, type SketchedOrder } from '../support/problems.ts';
import { basedAt, onPaper, seeds, solved, vans } from './support.ts';

/** One depot at 0 and one at 18 on the x axis. */
const twoDepots = (orders: SketchedOrder[], carries = 10) =>
  basedAt(sketch([...orders, { id: 'East', at: [18, 0] }], vans(4, { carries })), null, 'East', null, 'East');

test('a customer is borderline when its ratio of distances is above γ', () => {
  // Section 3.2's ratios: 8 / 10 and 6 / 12.
  const { instance, names } = onPaper(
    twoDepots([
      { id: 'A', at: [8, 0], takes: 1 },
      { id: 'B', at: [12, 0], takes: 1 },
    ]),
  );
  const at = (gamma: number) => {
    const { own, borderline } = allocate(instance, instance.stops, gamma);
    return [...own, [...borderline.keys()]].map(names);
  };
  expect(at(0.7)).toEqual(['', 'B', 'A']);
  expect(at(0.8)).toEqual(['A', 'B', '']);
});

test('a sector fills a van with each kind, and runs linehauls outwards and backhauls inwards', () => {
  // By angle: B, p, A, q, then C, which would be the third delivery.
  const orders: SketchedOrder[] = [
    { id: 'A', at: [4, 1], takes: 1 },
    { id: 'B', at: [9, 0], takes: 1 },
    { id: 'C', at: [1, 5], takes: 1 },
    { id: 'p', at: [6, 1], sends: 1 },
    { id: 'q', at: [8, 4], sends: 1 },
  ];
  const { instance, read } = onPaper(sketch(orders, [{ carries: 2 }]), 'deliveries-first');
  expect(read(sweep(instance, pointsOf(instance), 0, instance.stops))).toEqual(['A B q p', 'C']);
});

test('a borderline linehaul joins the cheaper depot before its backhauls, or opens a route where none has room', () => {
  const inserted = (takes: number) => {
    const orders: SketchedOrder[] = [
      { id: 'X', at: [8, 0], takes },
      { id: 'W', at: [-5, 0], takes: 5 },
      { id: 'E', at: [16, 0], takes: 5 },
      { id: 'p', at: [12, 0], sends: 5 },
    ];
    const { instance, tour, read } = onPaper(twoDepots(orders), 'deliveries-first');
    const tours = [tour('W', 0), tour('E p', 1)];
    insertBorderline(instance, tours, allocate(instance, instance.stops, 0.7));
    return read(tours);
  };
  // X adds 16 in the west, and 8 + 4 - 4 in the east. Alone it costs 16 from the west and 20 from the east.
  expect(inserted(5)).toEqual(['W', 'E X p']);
  expect(inserted(6)).toEqual(['W', 'E p', 'X']);
});

test('the reductions try a stop at another depot only if that is less than twice as far', () => {
  // Both are served from the west. A is 7 from it and 11 from the east; B is 6 and 12.
  const { instance, stops, tour } = onPaper(
    twoDepots([
      { id: 'A', at: [7, 0], takes: 1 },
      { id: 'B', at: [6, 0], takes: 1 },
    ]),
  );
  const mayGoEast = (reduced: boolean) => {
    const mobile = mobilityBetweenDepots(instance, reduced ? allocate(instance, instance.stops, 0.7) : null);
    return stops('A B').map((stop) => mobile(stop, tour('A B', 0), tour('', 1)));
  };
  expect(mayGoEast(true)).toEqual([true, false]);
  expect(mayGoEast(false)).toEqual([true, true]);
});

test('the reductions skip a γ with the same borderline customers', async () => {
  const problem = twoDepots([{ id: 'A', at: [1, 0], takes: 1 }]);
  const rounds = async (reductions: boolean) => {
    let reports = 0;
    await solved('sectors', problem, { reductions }, { ...UNWATCHED, report: () => reports++ });
    return reports;
  };
  expect([await rounds(true), await rounds(false)]).toEqual([1, 4]);
});

test("on the paper's problems every order is served, deliveries first, with and without the reductions", async () => {
  for (const seed of seeds(10)) {
    for (const reductions of [true, false]) {
      expect((await solved('sectors', threeDepotProblem(25, 0.3, seed), { reductions })).unplanned).toEqual([]);
    }
  }
});
