import { expect, test } from 'vitest';
import { isBetter } from '../../app/evaluate/compare.ts';
import { evaluate } from '../../app/evaluate/evaluate.ts';
import type { SolveOptions } from '../../app/methods/method.ts';
import type { Problem } from '../../app/model/problem.ts';
import type { Plan } from '../../app/model/plan.ts';
import { search } from '../../app/search/search.ts';
import { Barrier } from '../../main/jobs/barrier.ts';
import { searched, sketch, UNWATCHED, type SketchedOrder } from '../support/problems.ts';
import { dice, randomProblem } from '../support/random-problems.ts';

function scattered(count: number) {
  const { between } = dice(count);
  const orders = Array.from({ length: count }, (_, index): SketchedOrder => {
    const at: [number, number] = [between(-500, 500), between(-500, 500)];
    return { id: `O${index}`, at, [index % 3 ? 'takes' : 'sends']: between(1, 20) };
  });
  return sketch(orders, Array(Math.ceil(count / 5)).fill({ carries: 100, freeSpace: 20 }));
}

/** A clock that moves on each time it is read. */
function ticking(step: number) {
  let now = 0;
  return () => (now += step);
}

test('a seed and a step count give the same plan, however the clock runs', async () => {
  const problem = scattered(80);
  const plan = await searched(problem, { seed: 7 });
  const { plan: again } = await search(problem, { iterations: 3000, seed: 7 }, { ...UNWATCHED, elapsed: ticking(1) });
  expect(again).toEqual(plan);
  expect(await searched(problem, { seed: 8 })).not.toEqual(plan);
});

test('each reported plan is valid and better than the last, and a stop returns one no worse', async () => {
  const problem = scattered(150);
  const reported: Plan[] = [];
  const control = {
    elapsed: ticking(0.01),
    stopRequested: async () => reported.length >= 4,
    report: (_done: number, plan?: Plan) => void (plan && reported.push(plan)),
  };
  const { plan, iterations } = await search(problem, { iterations: 1e6, seed: 1 }, control);
  expect(iterations).toBeLessThan(1e6);
  const judged = [...reported, plan].map((each) => evaluate(problem, each));
  expect(judged.every(({ valid, unplanned }) => valid && unplanned.length === 0)).toBe(true);
  for (let index = 1; index < reported.length; index++)
    expect(isBetter(problem, judged[index], judged[index - 1])).toBe(true);
  expect(judged.at(-1)!.cost).toBeLessThanOrEqual(judged.at(-2)!.cost);
});

test('with no budget given, a small day stops by itself', async () => {
  const problem = scattered(12);
  const { plan, iterations } = await search(problem, { seed: 1 }, UNWATCHED);
  expect(iterations).toBeLessThan(200_000);
  expect(evaluate(problem, plan).cost).toBeCloseTo(
    evaluate(problem, await searched(problem, { iterations: 200_000 })).cost,
    6,
  );
});

test('beyond the size of a full table, legs are worked out as needed', async () => {
  const problem = scattered(2100);
  const [first, later] = [await searched(problem, { iterations: 0 }), await searched(problem, { iterations: 20_000 })];
  expect(evaluate(problem, later)).toMatchObject({ valid: true, unplanned: [] });
  expect(evaluate(problem, later).cost).toBeLessThan(evaluate(problem, first).cost);
});

function together(problem: Problem, size: number, options: Partial<SolveOptions>) {
  const barrier = new Barrier<unknown>(size);
  return Promise.all(
    Array.from({ length: size }, async (_, index) => {
      const exchange = <Offer>(offer: Offer) => barrier.offer(index, structuredClone(offer)) as Promise<Offer[]>;
      const { plan } = await search(
        problem,
        { seed: index, ...options },
        { ...UNWATCHED, team: { index, size, exchange } },
      );
      barrier.leave(index);
      return plan;
    }),
  );
}

test.each([20, 400])('three workers on %i orders end with valid plans, the same each time', async (count) => {
  const problem = scattered(count);
  const plans = await together(problem, 3, { iterations: 20_000 });
  const start = evaluate(problem, await searched(problem, { iterations: 0 }));
  for (const plan of plans) {
    expect(evaluate(problem, plan)).toMatchObject({ valid: true, unplanned: [] });
    expect(evaluate(problem, plan).cost).toBeLessThan(start.cost);
  }
  expect(await together(problem, 3, { iterations: 20_000 })).toEqual(plans);
});

test('an order whose two visits lie in two workers’ regions is served once', async () => {
  const { between } = dice(5);
  const orders = Array.from({ length: 120 }, (_, index): SketchedOrder => {
    return { id: `O${index}`, at: [between(-50, 50), between(-50, 50)], takes: between(1, 20), sends: between(1, 20) };
  });
  const problem = sketch(orders, Array(30).fill({ carries: 100, freeSpace: 100 }));
  for (const plan of await together(problem, 2, { iterations: 5000 })) {
    expect(evaluate(problem, plan)).toMatchObject({ valid: true, unplanned: [] });
  }
});

test('with all rules mixed, two workers keep them all, whether they divide the map or breed', async () => {
  for (let seed = 0; seed < 24; seed++) {
    const [problem, iterations] = seed % 2 ? [randomProblem(seed, 60, 30), 1500] : [randomProblem(seed, 12, 6), 16_000];
    for (const plan of await together(problem, 2, { iterations })) {
      const { valid, unplanned } = evaluate(problem, plan);
      expect([valid, unplanned.filter(({ part }) => part !== 'whole')], `seed ${seed}`).toEqual([true, []]);
    }
  }
});
