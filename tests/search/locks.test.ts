import { expect, test } from 'vitest';
import { evaluate } from '../../app/evaluate/evaluate.ts';
import type { OrderVisit, Plan, Route } from '../../app/model/plan.ts';
import { search } from '../../app/search/search.ts';
import { planOf, searched, sketch, UNWATCHED, type SketchedOrder } from '../support/problems.ts';
import { dice, randomProblem } from '../support/random-problems.ts';

const idsOf = ({ visits }: Route) => visits.map((visit) => (visit.kind === 'order' ? visit.orderId : '|'));
const toursOf = ({ routes }: Plan) => routes.map(idsOf);
const drop = (id: string, x: number, takes = 1): SketchedOrder => ({ id, at: [x, 0], takes });

test('planning never breaks a lock, in any mode', async () => {
  let locks = 0;
  for (let seed = 0; seed < 150; seed++) {
    const problem = randomProblem(seed, 24, 5);
    const { between, pick, chance } = dice(seed);
    const earlier = { ...problem, orders: problem.orders.filter(() => chance(0.8)) };
    const first = await searched(earlier, { iterations: 200 });
    const judged = evaluate(earlier, first).routes;
    const routes = first.routes.map((route): Route => {
      const visits = route.visits.map((visit) =>
        visit.kind === 'order' && chance(0.2) ? { ...visit, pinned: true } : visit,
      );
      if (chance(0.2)) return { ...route, visits, locked: true };
      if (chance(0.6)) return { ...route, visits };
      const { stops } = judged.find(({ vehicleId }) => vehicleId === route.vehicleId)!;
      const done = between(0, visits.length);
      const onBoard = stops
        .filter(({ trip, delivered }) => trip <= stops[done].trip && delivered.some(Boolean))
        .map(({ id }) => id!);
      return { ...route, visits, driven: { visits: done, leftAt: stops[0].departure, onBoard } };
    });

    const mode = pick('fresh' as const, 'improve' as const, 'fit' as const);
    const plan = await searched(problem, { iterations: 600, start: { routes }, mode });
    const where = `seed ${seed}, ${mode}`;
    for (const before of routes) {
      const after = plan.routes.find(({ vehicleId }) => vehicleId === before.vehicleId);
      const held = before.visits.filter(
        (visit): visit is OrderVisit =>
          visit.kind === 'order' &&
          !!(visit.pinned || (visit.part !== 'pickup' && before.driven?.onBoard.includes(visit.orderId))),
      );
      if (before.locked) expect(after, where).toEqual(before);
      if (before.driven)
        expect(after?.visits.slice(0, before.driven.visits), where).toEqual(
          before.visits.slice(0, before.driven.visits),
        );
      for (const visit of held) expect(after?.visits, where).toContainEqual(visit);
      locks += held.length;
    }
    const { routes: after, unplanned } = evaluate(problem, plan);
    expect(
      after.flatMap(({ violations }) => violations),
      where,
    ).toEqual([]);
    const wasPlanned = new Set(toursOf(first).flat());
    if (mode === 'fit')
      expect(
        unplanned.filter(({ orderId }) => wasPlanned.has(orderId)),
        where,
      ).toEqual([]);
  }
  expect(locks).toBeGreaterThan(200);
});

test('a late pickup can join a vehicle that has left, and a late delivery cannot', async () => {
  const problem = sketch([drop('A', 1), drop('B', 3), drop('Late', 2), { id: 'Return', at: [4, 0], sends: 1 }]);
  const start = { routes: [{ ...planOf('A B').routes[0], driven: { visits: 1, leftAt: 0, onBoard: ['A', 'B'] } }] };
  const plan = await searched(problem, { start, mode: 'fit' });
  expect(toursOf(plan)[0].toSorted()).toEqual(['A', 'B', 'Return']);
});

test('fitting in leaves a wasteful plan as it is', async () => {
  const problem = sketch([drop('A', 1), drop('B', 5), drop('C', 3), drop('D', 4), drop('New', -2)], [{}, {}]);
  const plan = await searched(problem, { start: planOf('B A C', 'D'), mode: 'fit' });
  expect(toursOf(plan).map((ids) => ids.filter((id) => id !== 'New'))).toEqual([['B', 'A', 'C'], ['D']]);
  expect(evaluate(problem, plan).unplanned).toEqual([]);
});

test('fitting in moves one order where that makes the room', async () => {
  // 8 and 7 of 10 are taken, so the new 4 fits only once the 3 has crossed over.
  const problem = sketch(
    [drop('A', 1, 5), drop('B', 2, 3), drop('C', -1, 7), drop('New', 3, 4)],
    [{ carries: 10 }, { carries: 10 }],
  );
  const plan = await searched(problem, { start: planOf('A B', 'C'), mode: 'fit' });
  expect(toursOf(plan).map((ids) => ids.toSorted())).toEqual([
    ['A', 'New'],
    ['B', 'C'],
  ]);
});

test('locked stops that break a rule stay, and are reported', async () => {
  const problem = sketch([drop('A', 1, 8), drop('B', 2, 8), drop('C', 3)], [{ carries: 10 }, { carries: 10 }]);
  const start = {
    routes: planOf('A B C').routes.map((route) => ({
      ...route,
      visits: route.visits.map((visit, at) => ({ ...visit, pinned: at < 2 })),
    })),
  };
  const { plan, notes } = await search(problem, { iterations: 200, seed: 1, start }, UNWATCHED);
  expect(toursOf(plan)).toEqual([['A', 'B'], ['C']]);
  expect(notes).toEqual([expect.stringContaining('Van 1')]);
});

test('a pinned pickup keeps a delivery for company where pickup-only routes are forbidden', async () => {
  const problem = sketch([drop('A', 1), { id: 'B', at: [2, 0], sends: 1 }], [{}, {}], { pickupOnlyRoutes: false });
  const [route] = planOf('A B').routes;
  const start = { routes: [{ ...route, visits: route.visits.map((visit, at) => ({ ...visit, pinned: at === 1 })) }] };
  expect(evaluate(problem, await searched(problem, { start }))).toMatchObject({ valid: true, unplanned: [], cost: 4 });
});

test('a vehicle that left as its break ended, but for rounding, needs no break', async () => {
  const problem = sketch(
    [drop('A', 1)],
    [{ breaks: [{ length: 20, windows: [{ from: 56, until: 66 }], always: false }] }],
  );
  const start = { routes: [{ ...planOf('A').routes[0], driven: { visits: 0, leftAt: 76 - 1e-13, onBoard: ['A'] } }] };
  const { plan, notes } = await search(problem, { iterations: 10, seed: 1, start }, UNWATCHED);
  expect([evaluate(problem, plan).valid, notes]).toEqual([true, []]);
});
