import { expect, test } from 'vitest';
import { evaluate } from '../../app/evaluate/evaluate.ts';
import { fromQuantity, toQuantity } from '../../app/model/units.ts';
import { planOf, sketch, type SketchedOrder } from '../support/problems.ts';

const SQUARE: SketchedOrder[] = [
  { id: 'A', at: [1, 0], takes: 9 },
  { id: 'B', at: [1, 1], sends: 2 },
  { id: 'C', at: [0, 1], takes: 1 },
];
const violationsOf = (...args: Parameters<typeof evaluate>) =>
  evaluate(...args).routes.flatMap((route) => route.violations);

test('the load falls with each delivery and rises with each pickup', () => {
  const [route] = evaluate(sketch(SQUARE, [{ carries: 10 }]), planOf('A B C')).routes;
  // Leaves with 9 + 1, drops 9, collects 2, drops 1, and unloads the 2 at the depot.
  expect(route.stops.map(({ load }) => fromQuantity(load[0]))).toEqual([10, 1, 3, 2, 0]);
  expect(route.stops.map(({ mixed }) => mixed)).toEqual([false, false, true, false, false]);
  expect(route.distance).toBe(4);
});

test('a mixed leg with 3 of 10 on board keeps 70% free, but not 71%', () => {
  expect(violationsOf(sketch(SQUARE, [{ carries: 10, freeSpace: 70 }]), planOf('A B C'))).toEqual([]);
  expect(violationsOf(sketch(SQUARE, [{ carries: 10, freeSpace: 71 }]), planOf('A B C'))).toEqual([
    { kind: 'free-space', stop: 2, unit: 0, load: toQuantity(3), limit: toQuantity(2.9) },
  ]);
});

test('totals that fit are not enough: the load must fit on every leg', () => {
  // Collecting the 2 first puts 10 + 2 on board.
  expect(violationsOf(sketch(SQUARE, [{ carries: 10 }]), planOf('B A C'))).toEqual([
    { kind: 'capacity', stop: 1, unit: 0, load: toQuantity(12), limit: toQuantity(10) },
  ]);
});

test('at a stop with both, the driver unloads first', () => {
  const problem = sketch([{ id: 'A', at: [1, 0], takes: 10, sends: 10 }], [{ carries: 10, freeSpace: 100 }]);
  expect(evaluate(problem, planOf('A')).valid).toBe(true);
});

test('0.1 and 0.2 fit 0.3, and three of 1.9 do not fit 5', () => {
  const drops = (...amounts: number[]) =>
    amounts.map((takes, index): SketchedOrder => ({ id: 'ABC'[index], at: [1, 0], takes }));
  expect(evaluate(sketch(drops(0.1, 0.2), [{ carries: 0.3 }]), planOf('A B')).valid).toBe(true);
  expect(evaluate(sketch(drops(1.9, 1.9, 1.9), [{ carries: 5 }]), planOf('A B C')).valid).toBe(false);
});

test('each unit must fit by itself', () => {
  const order: SketchedOrder = { id: 'A', at: [1, 0], delivery: [5, 3], pickup: [0, 0] };
  const problem = { ...sketch([order], [{ capacity: [100, 2] }]), units: ['kg', 'pallets'] };
  expect(violationsOf(problem, planOf('A'))).toEqual([{ kind: 'capacity', stop: 0, unit: 1, load: 3, limit: 2 }]);
});

test('a reload unloads the pickups and loads the next trip', () => {
  const problem = sketch(SQUARE, [{ carries: 9, freeSpace: 100, reloads: { length: 0, mostTrips: 2 } }]);
  const [route] = evaluate(problem, planOf('A B | C')).routes;
  expect(route.stops.map(({ load }) => fromQuantity(load[0]))).toEqual([9, 0, 2, 1, 0, 0]);
  expect(route.violations).toEqual([]);
  expect(violationsOf(problem, planOf('A | B | C'))).toEqual([{ kind: 'trips', stop: null, actual: 3, limit: 2 }]);
});

test('pickup-only routes and second visits can each be forbidden', () => {
  const both: SketchedOrder[] = [{ id: 'A', at: [1, 0], takes: 1, sends: 1 }];
  const plan = planOf('A:delivery', 'A:pickup');
  const kinds = (rules: object) => violationsOf(sketch(both, [{}, {}], rules), plan).map(({ kind }) => kind);
  expect(kinds({})).toEqual([]);
  expect(kinds({ pickupOnlyRoutes: false })).toEqual(['pickup-only']);
  expect(kinds({ secondVisits: false })).toEqual(['second-visit', 'second-visit']);
});

test('an order served by half, or twice, is told', () => {
  const problem = sketch([{ id: 'A', at: [1, 0], takes: 1, sends: 1 }], [{}, {}]);
  expect(evaluate(problem, planOf('A:delivery')).unplanned).toEqual([{ orderId: 'A', part: 'pickup' }]);
  expect(violationsOf(problem, planOf('A', 'A:pickup'))).toEqual([{ kind: 'served-twice', stop: 1 }]);
});
