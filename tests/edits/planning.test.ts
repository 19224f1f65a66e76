import { expect, test } from 'vitest';
import { isolateRoute } from '../../app/edits/one-route.ts';
import { evaluateRoute } from '../../app/evaluate/route.ts';
import { problemOf } from '../../app/model/day-problem.ts';
import { orderVisit, type Visit } from '../../app/model/plan.ts';
import { toQuantity } from '../../app/model/units.ts';
import { testBackend } from '../support/backend.ts';
import { spiralDay } from '../support/seed.ts';
import { planOf, problem, written } from './small-day.ts';

const date = '2026-03-02';

function* permutations(visits: Visit[]): Generator<Visit[]> {
  if (visits.length === 0) yield [];
  for (const [at, first] of visits.entries())
    for (const rest of permutations(visits.toSpliced(at, 1))) yield [first, ...rest];
}

async function reorder(backend: ReturnType<typeof testBackend>) {
  const ended = backend.next('planning.ended');
  await backend.call('planning.start', { date, mode: 'improve', vehicleId: 'V1' });
  return { ...(await ended), plan: (await backend.call('day.open', { date })).plan };
}

test('reordering a route finds the cheapest of all orders of its stops, and changes nothing else', async () => {
  const backend = testBackend();
  const day = spiralDay(date, 10, 2);
  // Two pickups that nearly fill the van rule out most orders.
  for (const order of day.orders.slice(0, 2)) order.pickup = { kg: toQuantity(90) };
  const visits = day.orders.slice(0, 7).map(({ id }) => orderVisit(id));
  const other = { vehicleId: 'V2', visits: [orderVisit('O9'), orderVisit('O8')] };
  await backend.seed({ ...day, plan: { routes: [{ vehicleId: 'V1', visits }, other] } });
  const { plan } = await reorder(backend);

  const whole = problemOf(backend.store.day(date));
  const tried = [...permutations(visits)].map((order) => evaluateRoute(whole, { vehicleId: 'V1', visits: order })!);
  const found = evaluateRoute(whole, plan.routes[0])!;
  expect(found.violations).toEqual([]);
  expect(found.cost).toBeCloseTo(
    Math.min(...tried.filter(({ violations }) => violations.length === 0).map(({ cost }) => cost)),
    2,
  );
  expect(plan.routes[0].visits).toHaveLength(7);
  expect(plan.routes[1]).toEqual(other);
}, 120_000);

test('a route that no order of stops can mend is left as it is', async () => {
  const backend = testBackend();
  const day = spiralDay(date, 21, 1);
  const before = { routes: [{ vehicleId: 'V1', visits: day.orders.map(({ id }) => orderVisit(id)) }] };
  await backend.seed({ ...day, plan: before });
  const { outcome, plan } = await reorder(backend);
  expect(outcome).toMatchObject({ kind: 'failed', message: expect.stringContaining('Move some to another vehicle') });
  expect(plan).toEqual(before);
}, 120_000);

test('an order with one visit on another vehicle brings only its own goods', () => {
  const { problem: alone, start, merge } = isolateRoute(problem, planOf({ x: 'b+ a', y: 'b-' }), 'x');
  expect(alone.orders.map(({ delivery, pickup }) => [...delivery, ...pickup])).toEqual([
    [0, 1],
    [2, 0],
  ]);
  start.routes[0].visits.reverse();
  expect(written(merge(start)!)).toEqual({ x: 'a b+', y: 'b-' });
});
