import { expect, test, vi } from 'vitest';
import { evaluate, lostWorth } from '../../app/evaluate/evaluate.ts';
import { EXACT, proveFrom } from '../../app/methods/exact/exact.ts';
import type { Problem } from '../../app/model/problem.ts';
import { bruteForce } from '../support/brute-force.ts';
import { planOf, sketch, UNWATCHED } from '../support/problems.ts';
import { dice, randomProblem } from '../support/random-problems.ts';
import { clockFor, seeds } from './support.ts';

const NOTHING = { routes: [] };
const LONG = 600_000;

/** From an empty plan, so that the search has no part in the result. */
async function expectOptimal(problem: Problem, name: string) {
  const { plan, proven, bound } = await proveFrom(problem, NOTHING, clockFor(), UNWATCHED);
  const found = evaluate(problem, plan);
  const optimum = bruteForce(problem);
  expect({ proven, valid: found.valid, lost: lostWorth(problem, found) }, name).toEqual({
    proven: true,
    valid: true,
    lost: optimum.lost,
  });
  expect(found.cost, name).toBeCloseTo(optimum.cost, 4);
  expect(bound, name).toBeCloseTo(optimum.cost, 4);
}

function backhaulProblem(seed: number, stops: number, freeSpace: number) {
  const { between, pick, chance } = dice(seed);
  const orders = Array.from({ length: stops }, (_, index) => ({
    id: `O${index}`,
    at: [between(-30, 30), between(-30, 30)] as [number, number],
    ...pick(
      { takes: between(1, 9) },
      { takes: between(1, 9) },
      { sends: between(1, 9) },
      { takes: between(1, 6), sends: between(1, 6) },
    ),
  }));
  const van = { carries: between(10, 16), freeSpace };
  const rules = { secondVisits: false, pickupOnlyRoutes: chance(0.6), useAllVehicles: chance(0.2) };
  return sketch(orders, Array(between(2, 4)).fill(van), rules);
}

test('equals brute force on up to 8 stops, at every free space from 0 to 100', { timeout: LONG }, async () => {
  for (const seed of seeds(101)) {
    const freeSpace = seed % 101;
    await expectOptimal(
      backhaulProblem(seed, seed % 5 === 0 ? 8 - (seed % 2) : 3 + (seed % 4), freeSpace),
      `seed ${seed}`,
    );
  }
});

test('equals brute force with all rules mixed', { timeout: LONG }, async () => {
  for (const seed of seeds(60)) await expectOptimal(randomProblem(seed, 5), `seed ${seed}`);
});

test('pickup-only routes are cut off, not tried one by one', async () => {
  // Only two stops have deliveries, so at most two of the four vans can be used. Trying each plan takes far over 400 programmes.
  const pickups = [1, 2, 3, 4, 5, 6].map((each) => ({
    id: `P${each}`,
    at: [each, each % 3] as [number, number],
    sends: 1,
  }));
  const deliveries = [1, 2].map((each) => ({ id: `D${each}`, at: [-each, 0] as [number, number], takes: 1 }));
  const problem = sketch([...pickups, ...deliveries], [{}, {}, {}, {}], {
    pickupOnlyRoutes: false,
    useAllVehicles: true,
  });
  const { plan, proven } = await proveFrom(problem, planOf('D1 D2 P1 P2 P3 P4 P5 P6'), clockFor(400), UNWATCHED);
  expect({ proven, routes: plan.routes.length }).toEqual({ proven: true, routes: 2 });
});

// The square A, B, C has length 4 and carries 1 + 2 of 10 between B and C. Otherwise A, C, B: 2 + 2√2.
test.each([
  [70, 4],
  [71, 2 + 2 * Math.SQRT2],
])('the square is allowed up to a free space of 70 (at %d)', async (freeSpace, cost) => {
  const problem = sketch(
    [
      { id: 'A', at: [1, 0], takes: 9 },
      { id: 'B', at: [1, 1], sends: 2 },
      { id: 'C', at: [0, 1], takes: 1 },
    ],
    [{ carries: 10, freeSpace }],
  );
  const result = await EXACT.solve(problem, { seed: 1 }, UNWATCHED);
  expect(result).toMatchObject({ proven: true, bound: expect.closeTo(cost, 9) });
});

test('out of time or stopped, it gives a plan and a bound and claims no proof', async () => {
  const problem = backhaulProblem(3, 8, 30);
  const optimum = bruteForce(problem).cost;
  const stopped = { ...UNWATCHED, stopRequested: async () => true };
  for (const result of [
    await EXACT.solve(problem, { seed: 1, iterations: 0 }, UNWATCHED),
    await EXACT.solve(problem, { seed: 1, seconds: 0 }, UNWATCHED),
    await EXACT.solve(problem, { seed: 1 }, stopped),
  ]) {
    expect(result.proven).toBe(false);
    expect(result.notes?.[0]).toMatch(/^Stopped without a proof/);
    expect(evaluate(problem, result.plan).valid).toBe(true);
    if (evaluate(problem, result.plan).unplanned.length === 0) expect(result.bound).toBeLessThan(optimum);
  }
});

test('with no time to prove the fewest vehicles, it does not trade a vehicle for a lower cost', async () => {
  // Two vans must each go east and west: 40 + 44. Three do it in 20 + 22 + 22.
  const problem = sketch(
    [
      { id: 'E1', at: [10, 0], takes: 6 },
      { id: 'E2', at: [11, 0], takes: 6 },
      { id: 'W1', at: [-10, 0], takes: 4 },
      { id: 'W2', at: [-11, 0], takes: 4 },
    ],
    Array(3).fill({ carries: 10 }),
    { goal: 'vehicles' },
  );
  const clock = clockFor();
  vi.spyOn(clock, 'share').mockReturnValue(clockFor(0));
  const { plan, bound, proven } = await proveFrom(problem, planOf('E1 W1', 'E2 W2'), clock, UNWATCHED);
  expect({ routes: plan.routes.length, bound, proven }).toEqual({ routes: 2, bound: 64, proven: false });
});

test('refuses locks and even hours, by name', () => {
  const problem = sketch([{ id: 'A', at: [1, 0], takes: 1 }]);
  const start = { routes: [{ ...planOf('A').routes[0], locked: true }] };
  expect(EXACT.refusal(problem, { seed: 1, start: planOf('A') })).toBeNull();
  expect(EXACT.refusal(problem, { seed: 1, start })).toMatch(/locked/);
  expect(EXACT.refusal({ ...problem, rules: { ...problem.rules, goal: 'even-hours' } }, { seed: 1 })).toMatch(
    /even hours/,
  );
});
