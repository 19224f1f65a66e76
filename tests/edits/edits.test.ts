import { describe, expect, test } from 'vitest';
import { changesSince, movedOrders } from '../../app/edits/differences.ts';
import { dropOut } from '../../app/edits/drop-out.ts';
import { judgeOnce } from '../../app/edits/judge-once.ts';
import { lockRoute, markDriven, markDrivenUntil, pin } from '../../app/edits/locks.ts';
import { addReload, move, removeReload, shift, unplan } from '../../app/edits/move.ts';
import { bestPlaces, giveTo } from '../../app/edits/place.ts';
import { clearRoute, reverseRoute, swapRoutes } from '../../app/edits/routes.ts';
import { takeOver } from '../../app/edits/take-over.ts';
import { evaluate } from '../../app/evaluate/evaluate.ts';
import { newOrder } from '../../app/model/order.ts';
import type { Plan } from '../../app/model/plan.ts';
import { goods, planOf, problem, written } from './small-day.ts';

const broken = (plan: Plan) =>
  evaluate(problem, plan).routes.flatMap(({ violations }) => violations.map(({ kind }) => kind));

describe('moving', () => {
  test.each([
    ['later in its route', { x: 'a b c' }, 'a', 'x', 2, { x: 'b a c' }],
    ['earlier in its route', { x: 'a b c' }, 'c', 'x', 0, { x: 'c a b' }],
    ['onto its own place', { x: 'a b c' }, 'b', 'x', 2, { x: 'a b c' }],
    ['several, to an unused vehicle', { x: 'a b c' }, 'c a', 'y', 0, { x: 'b', y: 'c a' }],
    ['the last stop of a route', { x: 'a', y: 'b' }, 'a', 'y', 1, { y: 'b a' }],
    ['only a pickup', { x: 'b c' }, 'b+', 'x', 2, { x: 'b- c b+' }],
    ['a pickup back beside its delivery', { x: 'b- c b+' }, 'b+', 'x', 1, { x: 'b c' }],
    ['both visits of an order', { x: 'b- a', y: 'c b+' }, 'b', 'z', 0, { x: 'a', y: 'c', z: 'b' }],
    ['all of a trip', { z: 'a | b | c' }, 'b', 'z', 0, { z: 'b a | c' }],
  ])('%s', (_, before, words, vehicleId, index, after) => {
    expect(written(move(planOf(before), words.split(' ').map(goods), { vehicleId, index }))).toEqual(after);
  });

  test('a shift passes one visit, a reload included, and stops at the ends', () => {
    const plan = planOf({ z: 'a b | c' });
    expect(written(shift(plan, goods('b'), 1))).toEqual({ z: 'a | b c' });
    expect(written(shift(plan, goods('b'), -1))).toEqual({ z: 'b a | c' });
    expect(shift(plan, goods('a'), -1)).toBe(plan);
    expect(shift(plan, goods('c'), 1)).toBe(plan);
  });

  test('reloads are added and removed', () => {
    const slot = { vehicleId: 'z', index: 1 };
    expect(written(addReload(planOf({ z: 'a b' }), slot))).toEqual({ z: 'a | b' });
    expect(written(removeReload(planOf({ z: 'a | b' }), slot))).toEqual({ z: 'a b' });
  });

  test('routes are reversed, swapped and cleared', () => {
    const plan = planOf({ x: 'a b c', y: 'd' });
    expect(written(reverseRoute(plan, 'x'))).toEqual({ x: 'c b a', y: 'd' });
    expect(written(swapRoutes(plan, 'x', 'y'))).toEqual({ x: 'd', y: 'a b c' });
    expect(written(swapRoutes(plan, 'z', 'y'))).toEqual({ x: 'a b c', z: 'd' });
    expect(written(clearRoute(plan, 'x'))).toEqual({ y: 'd' });
  });
});

describe('the best place', () => {
  test('is listed for each vehicle with room, cheapest first', () => {
    // d is at 4. y passes it on the way to 6, x turns at 1 now (3 more each way), and z would drive all 8.
    const places = bestPlaces(problem, planOf({ x: 'a', y: 'f' }), goods('d'));
    expect(places.map(({ route, addedCost }) => [route.vehicleId, addedCost])).toEqual([
      ['y', 0],
      ['x', 6],
      ['z', 8],
    ]);
  });

  test('is priced against the place that the order has now', () => {
    // Without d, x drives 6 less.
    const places = bestPlaces(problem, planOf({ x: 'a d', y: 'f' }), goods('d'));
    expect(places.map(({ addedCost }) => addedCost)).toEqual([-6, 0, 2]);
  });

  test('leaves out full and locked routes', () => {
    const plan = lockRoute(planOf({ x: 'a b c', y: 'f' }), 'y', true);
    expect(bestPlaces(problem, plan, goods('d')).map(({ route }) => route.vehicleId)).toEqual(['z']);
  });

  test('has none for an order whose road times have not arrived', () => {
    const lagging = { ...problem, orders: problem.orders.filter(({ id }) => id !== 'd') };
    expect(bestPlaces(lagging, planOf({ x: 'a b', y: 'f' }), goods('d'))).toEqual([]);
  });

  test('a full vehicle takes an order by reloading if it can, and overloaded if not', () => {
    expect(broken(giveTo(problem, planOf({ z: 'a b c' }), [goods('d')], 'z'))).toEqual([]);
    expect(broken(giveTo(problem, planOf({ x: 'a b c' }), [goods('d')], 'x'))).toEqual(['capacity']);
  });
});

test('remembered routes give the same verdict as fresh ones, whatever the other routes and the day', () => {
  const twice = planOf({ x: 'a', y: 'a b', z: 'c' });
  const once = { routes: twice.routes.slice(1) };
  const tight = { ...problem, vehicles: problem.vehicles.map((van) => ({ ...van, capacity: [3] })) };
  for (const day of [problem, tight]) {
    for (const plan of [twice, once]) expect(evaluate(day, plan, judgeOnce)).toEqual(evaluate(day, plan));
  }
  const moved = move(once, [goods('a')], { vehicleId: 'x', index: 0 });
  expect(evaluate(problem, moved, judgeOnce).routes[2].stops).toBe(evaluate(problem, once, judgeOnce).routes[1].stops);
});

describe('locks', () => {
  const underWay = markDriven(problem, planOf({ x: 'a c' }), 'x', 1);

  test('a lock to the vehicle follows a move by hand', () => {
    const moved = giveTo(problem, pin(planOf({ x: 'a b' }), [goods('a')], true), [goods('a')], 'y');
    expect(moved.routes[1]).toEqual({ vehicleId: 'y', visits: [{ ...goods('a'), pinned: true }] });
  });

  test('what is driven cannot change', () => {
    expect(() => unplan(underWay, [goods('a')])).toThrow('already driven');
    expect(() => move(underWay, [goods('c')], { vehicleId: 'x', index: 0 })).toThrow('already driven');
    expect(() => swapRoutes(underWay, 'x', 'y')).toThrow('has left');
  });

  test('a late pickup can join a vehicle that has left, and a late delivery cannot', () => {
    expect(broken(giveTo(problem, underWay, [goods('e+')], 'x'))).toEqual([]);
    const late = giveTo(problem, underWay, [goods('d')], 'x');
    expect(broken(late)).toEqual(['not-on-board']);
    expect(broken(markDriven(problem, late, 'x', 2))).toEqual(['not-on-board']);
  });

  test('a later trip is loaded once its reload is driven', () => {
    const onBoard = (plan: Plan) => plan.routes[0].driven?.onBoard;
    const first = markDriven(problem, planOf({ z: 'a b | c d' }), 'z', 1);
    const second = markDriven(problem, first, 'z', 4);
    expect(onBoard(first)).toEqual(['a', 'b']);
    expect(onBoard(second)).toEqual(['a', 'b', 'c', 'd']);
    expect(onBoard(markDriven(problem, second, 'z', 1))).toEqual(['a', 'b']);
    expect(markDriven(problem, second, 'z', null)).toEqual(planOf({ z: 'a b | c d' }));
  });

  test('a time locks the past of every route, and takes nothing back', () => {
    const timed = {
      ...problem,
      vehicles: problem.vehicles.map((van) => ({ ...van, usualStart: van.id === 'z' ? 10 : 0 })),
    };
    // A unit of length takes a second: x is at its stops at 1, 2 and 3, y at 4 and 5, and z leaves at 10.
    const plan = planOf({ x: 'a b c', y: 'd e', z: 'f' });
    const done = ({ routes }: Plan) => routes.map(({ driven }) => driven?.visits);
    const early = markDrivenUntil(timed, plan, 2);
    expect(done(early)).toEqual([2, 0, undefined]);
    expect(early.routes[1].driven?.onBoard).toEqual(['d', 'e']);
    expect(markDrivenUntil(timed, early, 1)).toEqual(early);
    expect(done(markDrivenUntil(timed, early, 10))).toEqual([3, 2, 0]);
  });

  test('a vehicle that drops out keeps what it served and frees the rest', () => {
    const plan = dropOut(underWay, 'x');
    expect(written(plan)).toEqual({ x: 'a' });
    expect(plan.routes[0].locked).toBe(true);
    expect(broken(giveTo(problem, plan, [goods('c')], 'y'))).toEqual([]);
    expect(dropOut(planOf({ x: 'a c' }), 'x')).toEqual({ routes: [] });
  });
});

describe('differences', () => {
  test('only a change of vehicle counts as a move', () => {
    const [before, after] = [planOf({ x: 'a b c', y: 'd' }), planOf({ x: 'c a', y: 'b e' })];
    expect(movedOrders(evaluate(problem, before), evaluate(problem, after))).toEqual([
      { orderId: 'b', from: ['x'], to: ['y'] },
      { orderId: 'd', from: ['y'], to: [] },
      { orderId: 'e', from: [], to: ['y'] },
    ]);
  });

  test('orders added, changed and removed since a plan was saved are counted', () => {
    const [a, b, c] = [...'abc'].map((id) => newOrder({ id, delivery: { kg: 1, pallets: 2 } }));
    expect(changesSince({ orders: [a, b] }, { orders: [b, { ...a, delivery: { pallets: 2, kg: 1 } }] })).toBeNull();
    expect(changesSince({ orders: [a, b] }, { orders: [{ ...a, delivery: { kg: 1 } }, c] })).toBe(
      'Orders have changed since: 1 added, 1 changed, 1 removed.',
    );
  });

  test('a saved plan is taken over without what has gone since', () => {
    const saved = planOf({ z: 'q a b | r', w: 'c' });
    saved.routes[0].driven = { visits: 2, leftAt: 0, onBoard: ['q', 'a', 'b'] };
    const plan = takeOver(problem, saved);
    expect(written(plan)).toEqual({ z: 'a b' });
    expect(plan.routes[0].driven?.visits).toBe(1);
  });
});
