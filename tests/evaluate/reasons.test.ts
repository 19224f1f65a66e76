import { expect, test } from 'vitest';
import { evaluate } from '../../app/evaluate/evaluate.ts';
import { explainUnplanned } from '../../app/evaluate/reasons.ts';
import { evaluateRoute } from '../../app/evaluate/route.ts';
import { orderVisit, type Plan } from '../../app/model/plan.ts';
import type { Problem } from '../../app/model/problem.ts';
import { HOUR, MINUTE } from '../../app/model/units.ts';
import { bruteForce } from '../support/brute-force.ts';
import { planOf, searched, sketch } from '../support/problems.ts';
import { randomProblem } from '../support/random-problems.ts';

const reasonsIn = (problem: Problem, plan: Plan) =>
  evaluate(problem, plan).unplanned.map((left) => ({ ...left, ...explainUnplanned(problem, plan, left) }));

test('an order larger than every vehicle can never fit', () => {
  const problem = sketch([{ id: 'A', at: [1, 0], takes: 4100 }], [{ carries: 3500 }, { carries: 1000 }]);
  expect(reasonsIn(problem, planOf())).toMatchObject([
    { kind: 'never', message: expect.stringContaining('Needs 4,100 kg; the largest vehicle carries 3,500 kg.') },
  ]);
});

test('an order that closes too early gets the earliest arrival', () => {
  const order = { id: 'A', at: [52 * MINUTE, 0] as [number, number], windows: [{ from: 0, until: 8.5 * HOUR }] };
  const problem = sketch([order], [{ hours: { from: 8 * HOUR, until: Infinity } }]);
  expect(reasonsIn(problem, planOf())).toMatchObject([
    { kind: 'never', message: expect.stringMatching(/Closes at 08:30; the earliest any vehicle can arrive is 08:52/) },
  ]);
});

test('a full vehicle with the only fridge is named, with what it lacks', () => {
  const problem = sketch(
    [
      { id: 'A', at: [1, 0], takes: 900, skills: ['fridge'] },
      { id: 'B', at: [2, 0], takes: 220, skills: ['fridge'] },
    ],
    [{ carries: 5000 }, { carries: 1000, skills: ['fridge'] }],
  );
  expect(reasonsIn(problem, planOf('', 'A'))).toMatchObject([
    { kind: 'no-room', message: expect.stringMatching(/Only Van 2 has .*fridge.* full: 120 kg short/) },
  ]);
});

test('"never" is said only of an order that fits no vehicle alone, and "no room" only where no place is left', async () => {
  const said = { never: 0, 'no-room': 0 };
  for (let seed = 1000; seed < 1150; seed++) {
    const problem = randomProblem(seed, 12);
    const plan = await searched(problem, { iterations: 300 });
    for (const { orderId, kind, message } of reasonsIn(problem, plan)) {
      const where = `seed ${seed}, ${orderId}: ${message}`;
      expect(message, where).not.toMatch(/undefined|NaN|Infinity/);
      expect(kind, where).toMatch(/never|no-room/);
      said[kind as keyof typeof said]++;
      const alone = { ...problem, orders: problem.orders.filter(({ id }) => id === orderId) };
      if (kind === 'never') expect(bruteForce(alone).lost, where).toBeGreaterThan(0);
      for (const { id: vehicleId } of problem.vehicles) {
        const visits = plan.routes.find((route) => route.vehicleId === vehicleId)?.visits ?? [];
        for (let at = 0; at <= visits.length; at++) {
          const tried = evaluateRoute(problem, { vehicleId, visits: visits.toSpliced(at, 0, orderVisit(orderId)) });
          expect(tried?.violations, where).not.toEqual([]);
        }
      }
    }
  }
  expect(Math.min(said.never, said['no-room'])).toBeGreaterThan(30);
});
