import { expect, test, vi } from 'vitest';
import { orderVisit } from '../../app/model/plan.ts';
import { startChildProcess } from '../../main/jobs/child-process.ts';
import type { TaskProcess } from '../../main/jobs/task.ts';
import { testBackend } from '../support/backend.ts';
import { spiralDay } from '../support/seed.ts';

const date = '2030-01-07';
const day = spiralDay(date, 30);

/** A run that lasts until it is stopped, and has found a plan. */
async function duringRun() {
  const solvers: TaskProcess[] = [];
  const backend = testBackend({ startProcess: () => solvers[solvers.push(startChildProcess()) - 1] });
  const { call, store, events } = backend;
  await backend.seed(day);
  store.edit('set the time', [{ kind: 'settings', settings: { ...store.workspace().settings, planningTime: 3600 } }]);
  const ended = backend.next('planning.ended');
  await call('planning.start', { date, mode: 'fresh' });
  await vi.waitUntil(() => events.some(({ name, data }) => name === 'planning.progress' && data.plan), 100_000);
  const stop = () => call('planning.stop', null).then(async () => (await ended).outcome);
  return { ...backend, solvers, ended, stop };
}

test('Stop stores the best plan as one step of undo, and a changed note does not stand in its way', async () => {
  const { call, store, stop } = await duringRun();
  expect(await call('planning.current', null)).toEqual({ date });
  await expect(call('planning.start', { date, mode: 'fresh' })).rejects.toThrow('is being planned');
  store.edit('note', [{ kind: 'orders', date, put: [{ ...day.orders[0], notes: 'Back door' }] }]);
  expect(await stop()).toMatchObject({ kind: 'stored', before: { routes: [] } });
  expect(store.storedDay(date).plan.routes.flatMap(({ visits }) => visits)).toHaveLength(30);
  expect((await call('undo', null)).history).toEqual({ undo: 'note', redo: 'plan routes' });
  expect(await call('planning.current', null)).toBeNull();
});

test.each([
  { kind: 'plan' as const, date, plan: { routes: [{ vehicleId: 'V2', visits: [orderVisit('O7')] }] } },
  { kind: 'orders' as const, date, put: [{ ...day.orders[0], delivery: { kg: 1 } }] },
  { kind: 'vehicles' as const, remove: ['V2'] },
])('an edit to the $kind during a run stands, and the result is saved beside it', async (change) => {
  const { store, stop } = await duringRun();
  store.edit('edit', [change]);
  const { orders, plan } = store.storedDay(date);
  const outcome = await stop();
  expect(store.storedDay(date)).toMatchObject({ orders, plan });
  expect(outcome.kind).toBe('set-aside');
  expect(store.savedPlan(outcome.savedPlanId)).toMatchObject({ unplanned: 0, day: { orders: day.orders } });
});

test('solvers that die cost the run, and nothing else', async () => {
  const { call, store, solvers, ended, next } = await duringRun();
  const before = store.storedDay(date);
  for (const solver of solvers) solver.kill();
  expect((await ended).outcome).toEqual({ kind: 'failed', message: expect.stringContaining('the plan is as it was') });
  expect(store.storedDay(date)).toEqual(before);

  store.edit('set the time', [{ kind: 'settings', settings: { ...store.workspace().settings, planningTime: 0.1 } }]);
  await call('planning.start', { date, mode: 'fresh' });
  expect((await next('planning.ended')).outcome.kind).toBe('stored');
});

test('a day with nothing to plan is refused with what to do', async () => {
  const { call, seed } = testBackend();
  await expect(call('planning.start', { date, mode: 'fresh' })).rejects.toThrow('no orders');
  await seed({ date, orders: day.orders });
  await expect(call('planning.start', { date, mode: 'fresh' })).rejects.toThrow('No vehicle');
});
