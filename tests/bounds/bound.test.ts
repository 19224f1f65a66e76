import { expect, test } from 'vitest';
import { branchAndCut } from '../../app/bounds/branch-and-cut.ts';
import { coverageOf, percentAbove, servedProblem } from '../../app/bounds/coverage.ts';
import { lowerBound } from '../../app/bounds/lower-bound.ts';
import { problemBound } from '../../app/bounds/problem-bound.ts';
import { Kind } from '../../app/bounds/relaxed/kind.ts';
import { Layer } from '../../app/bounds/relaxed/layer.ts';
import { DEPOT, Nodes } from '../../app/bounds/relaxed/nodes.ts';
import { evaluate } from '../../app/evaluate/evaluate.ts';
import { bruteForce } from '../support/brute-force.ts';
import { planOf, searched, sketch, type SketchedOrder } from '../support/problems.ts';
import { randomProblem } from '../support/random-problems.ts';
import { clockFor, seeds, withWildTable } from './support.ts';

test(
  'no bound is above the cheapest plan, with all rules mixed, on any table, however early it stops',
  { timeout: 600_000 },
  async () => {
    let checked = 0;
    for (const seed of seeds(60)) {
      const made = randomProblem(1000 + seed, 5);
      const rules = { ...made.rules, goal: 'cost' as const };
      // Planned on the plane, as the plan only has to name some orders that can be served.
      const plan = await searched({ ...made, rules }, { iterations: 0 });
      const problem = seed % 3 === 0 ? withWildTable({ ...made, rules }, seed) : { ...made, rules };
      const evaluation = evaluate(problem, plan);
      if (!evaluation.valid) continue;
      checked++;
      const optimum = bruteForce(servedProblem(problem, plan, evaluation), { detoursHelp: seed % 3 === 0 }).cost;
      for (const programmes of [1, 3, Infinity]) {
        const { cost, parts, reached } = await lowerBound(problem, plan, clockFor(programmes));
        for (const part of [{ name: 'all', cost }, ...parts])
          expect(part.cost, `seed ${seed}, ${part.name}`).toBeLessThanOrEqual(optimum + 1e-5);
        if (programmes === Infinity) expect(reached, `seed ${seed}`).toBe(true);
      }
    }
    expect(checked).toBeGreaterThan(40);
  },
);

// Too large for brute force, and large enough for every kind of cut, and for unlike vehicles to be merged.
test('no bound is above a searched plan of up to 60 stops and 12 vehicles', { timeout: 600_000 }, async () => {
  for (const seed of seeds(6)) {
    const whole = randomProblem(2000 + seed, seed % 3 === 0 ? 60 : 20, 12);
    const plan = await searched(whole, { iterations: 500 });
    const evaluation = evaluate(whole, plan);
    const problem = servedProblem(whole, plan, evaluation);
    const scope = { mostLost: 0, leastRoutes: 0, mostRoutes: problem.vehicles.length };
    // A bound stops at the cost that it is told to beat, which would hide one that is too high.
    const known = { plan, cost: 2 * evaluation.cost };
    const { bound } = await branchAndCut(problem, { scope, known }, clockFor(15));
    expect(bound, `seed ${seed}`).toBeLessThanOrEqual(evaluation.cost + 1e-5);
    expect(bound, `seed ${seed}`).toBeGreaterThan(0);
  }
});

test('all vehicles merged into one kind can drive every route, for no more than it costs', async () => {
  for (const seed of seeds(60)) {
    const problem = randomProblem(3000 + seed, 12, 5);
    const plan = await searched(problem, { iterations: 50 });
    const nodes = new Nodes(problem);
    const layer = new Layer(problem, new Kind(problem, nodes, problem.vehicles));
    for (const { stops, cost } of evaluate(problem, plan).routes) {
      const path = stops.flatMap(({ kind, id, part }) =>
        kind === 'order'
          ? nodes.numbers.filter(
              (node) => nodes.at(node).order.id === id && ['whole', nodes.at(node).part].includes(part),
            )
          : DEPOT,
      );
      const arcs = path.slice(1).map((to, step) => (to === path[step] ? 0 : layer.cost(path[step], to)));
      expect(
        arcs.reduce((sum, arc) => sum + arc, layer.kind.fixed),
        `seed ${seed}`,
      ).toBeLessThanOrEqual(cost + 1e-5);
    }
  }
});

test('a bound on estimated travel does not cover a plan on roads', () => {
  const onTable = sketch([{ id: 'A', at: [3, 0], takes: 1 }]);
  const positions = [0, 1].map((longitude) => ({ latitude: 0, longitude }));
  const estimated = { ...onTable, travel: [{ kind: 'estimated' as const, positions, kmPerHour: 40 }] };
  const [a, b] = [onTable, estimated].map((problem) =>
    coverageOf(problem, planOf('A'), evaluate(problem, planOf('A'))),
  );
  expect(a).not.toBe(b);
});

test('a load that needs two vehicles pays for two, with wages and fixed costs', async () => {
  // Each van drives 10 out and 10 back, serves for 5, and costs 100 + 20 + 25 at 1 a second.
  const van = { carries: 10, costs: { fixed: 100, perKm: 1000, perHour: 3600, overtime: null } };
  const order = { at: [10, 0] as [number, number], takes: 6, service: 5 };
  const problem = sketch(
    [
      { id: 'A', ...order },
      { id: 'B', ...order },
    ],
    [van, van],
  );
  const { cost, parts } = await lowerBound(problem, planOf('A', 'B'), clockFor());
  expect(cost).toBeCloseTo(290, 6);
  // The tree is 10 long, and 1.2 loads go 20: 200 + 10 of service + twice the distance.
  expect(parts.slice(0, 2).map((part) => part.cost)).toEqual([expect.closeTo(230, 4), expect.closeTo(258, 4)]);
});

test('the bound covers what the plan serves, also half an order', async () => {
  const problem = sketch([
    { id: 'A', at: [3, 0], takes: 1, sends: 1 },
    { id: 'Far', at: [100, 0], takes: 1 },
  ]);
  const plan = planOf('A:delivery');
  const bound = await lowerBound(problem, plan, clockFor());
  expect(bound).toMatchObject({ cost: 6, reached: true });
  const coverage = (other: typeof plan) => coverageOf(problem, other, evaluate(problem, other));
  expect([plan, planOf('A'), planOf('A Far')].map((each) => coverage(each) === bound.coverage)).toEqual([
    true,
    false,
    false,
  ]);
});

test("the problem's bound allows for a plan that leaves out other orders, unless no vehicle can take them", async () => {
  const near = { id: 'Near', at: [3, 0] as [number, number], takes: 6 };
  const far = { id: 'Far', at: [100, 0] as [number, number], takes: 6 };
  const boundOf = (orders: SketchedOrder[]) =>
    problemBound(sketch(orders, [{ carries: 10 }]), planOf('Far'), clockFor());
  expect(await boundOf([near, far])).toMatchObject({ cost: 6, reached: false });
  expect(await boundOf([{ ...near, takes: 11 }, far])).toMatchObject({ cost: 200, reached: true });
});

test('a vehicle that left before its hours does not lift the bound above its plan', async () => {
  const problem = sketch(
    [{ id: 'A', at: [10, 0], takes: 1, windows: [{ from: 0, until: 20 }] }],
    [{ hours: { from: 50, until: 99 } }],
    {
      lateCostPerMinute: 60,
    },
  );
  const plan = { routes: [{ ...planOf('A').routes[0], driven: { visits: 0, leftAt: 0, onBoard: ['A'] } }] };
  const { parts } = await lowerBound(problem, plan, clockFor());
  expect(Math.max(...parts.map(({ cost }) => cost))).toBeCloseTo(20, 6);
});

test('a gap is rounded up, and is 0 only for a proof', () => {
  expect([percentAbove(103.01, 100), percentAbove(100.001, 100), percentAbove(100, 100)]).toEqual([3.1, 0.1, 0]);
  expect([percentAbove(99, 100), percentAbove(5, 0)]).toEqual([null, null]);
});
