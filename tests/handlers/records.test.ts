import { expect, test } from 'vitest';
import { newDepot } from '../../app/model/fleet.ts';
import { newCustomer } from '../../app/model/order.ts';
import { orderVisit, type Route } from '../../app/model/plan.ts';
import { DEFAULT_RULES } from '../../app/model/rules.ts';
import { testBackend } from '../support/backend.ts';
import { spiralDay } from '../support/seed.ts';

const date = '2030-01-07';
const day = spiralDay(date);
const [O1, O2, O3] = ['O1', 'O2', 'O3'].map((id) => orderVisit(id));
const RELOAD = { kind: 'reload' as const };

async function withRoutes(routes: Route[], orders = day.orders) {
  const backend = testBackend();
  await backend.seed({ ...day, orders, plan: { routes } });
  const edit = (...changes) => backend.call('edit', { label: 'edit', changes });
  return { ...backend, edit, routes: () => backend.store.storedDay(date).plan.routes };
}

test('a removed order leaves its route, with the reload that led to it, and comes back on undo', async () => {
  const route = {
    vehicleId: 'V1',
    visits: [O1, O2, RELOAD, O3],
    driven: { visits: 2, leftAt: 0, onBoard: ['O1', 'O2'] },
  };
  const { edit, routes, call } = await withRoutes([route]);
  await edit({ kind: 'orders', date, remove: ['O1', 'O3'] });
  expect(routes()).toEqual([{ vehicleId: 'V1', visits: [O2], driven: { visits: 1, leftAt: 0, onBoard: ['O2'] } }]);
  await call('undo', null);
  expect(routes()).toEqual([route]);
  expect((await call('day.open', { date })).orders).toEqual(day.orders);
});

test('an order in two visits keeps one when its pickup is cleared', async () => {
  const visits = [orderVisit('O1', 'delivery'), orderVisit('O1', 'pickup')];
  const { edit, routes } = await withRoutes([{ vehicleId: 'V1', visits }], [{ ...day.orders[0], pickup: { kg: 1 } }]);
  expect(routes()[0].visits).toEqual(visits);
  await edit({ kind: 'orders', date, put: [day.orders[0]] });
  expect(routes()[0].visits).toEqual([O1]);
});

test.each([
  { kind: 'vehicles', remove: ['V1'] },
  { kind: 'vehicles-off', date, vehicleIds: ['V1'] },
])('a vehicle that drops out hands its orders back: $kind', async (change) => {
  const other = { vehicleId: 'V2', visits: [O2] };
  const { edit, routes, store } = await withRoutes([{ vehicleId: 'V1', visits: [O1] }, other]);
  await edit(change);
  expect(routes()).toEqual([other]);
  expect(store.day(date).orders).toEqual(day.orders);
});

test('a depot in use stays, and the rest of that edit is not made; an unused one frees its customers', async () => {
  const { edit, store } = await withRoutes([]);
  const customers = { kind: 'customers', put: [newCustomer({ id: 'C', depotId: 'E' })] };
  await expect(edit(customers, { kind: 'depots', remove: ['D'] })).rejects.toThrow('Yard cannot be removed, as V1');
  expect(store.customers()).toEqual([]);
  await edit(customers, { kind: 'depots', put: [newDepot({ ...day.depots[0], id: 'E' })] });
  await edit({ kind: 'depots', remove: ['E'] });
  expect(store.customers()[0].depotId).toBeNull();
});

test('a day takes the rules of the latest day before it', async () => {
  const { edit, store } = await withRoutes([]);
  await edit({ kind: 'rules', date, rules: { ...DEFAULT_RULES, goal: 'vehicles' } });
  expect(['2030-01-06', '2030-02-01'].map((on) => store.day(on).rules.goal)).toEqual(['cost', 'vehicles']);
});

test('a saved plan reads the same after its orders and vehicles have gone, and after a restart', async () => {
  const { call, edit, close, dataFolder, store } = await withRoutes([{ vehicleId: 'V1', visits: [O1, O2] }]);
  await call('saved.create', { date, name: 'First' });
  const [{ id }] = store.storedDay(date).savedPlans;
  const saved = await call('saved.open', { id });
  expect(saved).toMatchObject({ name: 'First', routes: 1, unplanned: 4, day: { orders: day.orders } });
  await edit({ kind: 'orders', date, remove: ['O1'] }, { kind: 'vehicles', remove: ['V1'] });
  close();
  const again = testBackend({ dataFolder });
  expect(await again.call('saved.open', { id })).toEqual(saved);
  await again.call('undo', null);
  expect(again.store.day(date).orders).toEqual(day.orders);
});

test('a saved plan keeps only the road legs that it drives', async () => {
  const { call, context, store } = await withRoutes([{ vehicleId: 'V1', visits: [O1, O2] }]);
  const positions = [...day.depots, ...day.orders].map(({ position }) => position!);
  const cells = Float64Array.from({ length: 49 }, (_, cell) => cell);
  const tables = { 'van//': { kind: 'table' as const, size: 7, metres: cells, seconds: cells } };
  context.roadsFor = async () => ({ source: 'test', positions, tables });
  await call('saved.create', { date, name: 'By road' });
  const saved = store.savedPlan(store.storedDay(date).savedPlans[0].id);
  // Places 0 > 1 > 2 > 0 are the cells 0 x 7 + 1, 1 x 7 + 2 and 2 x 7 + 0.
  const legs = new Map([1, 9, 14].map((cell) => [cell, { metres: cell, seconds: cell }]));
  expect(saved.day.roads?.tables['van//']).toEqual({ kind: 'driven', size: 7, legs });
  expect(saved.distance).toBe(24);
});

test('saved plans can be copied, renamed and deleted, and a day has one final plan', async () => {
  const { call, store } = await withRoutes([]);
  const list = () => store.storedDay(date).savedPlans;
  await call('saved.create', { date, name: 'A' });
  await call('saved.duplicate', { id: list()[0].id });
  const [a, b] = list().map(({ id }) => id);
  await call('saved.rename', { id: a, name: 'B' });
  for (const id of [a, b]) await call('saved.setFinal', { id, final: true });
  expect(list()).toMatchObject([
    { name: 'B', final: false },
    { name: 'A (copy)', final: true },
  ]);
  await call('saved.remove', { id: a });
  await expect(call('saved.open', { id: a })).rejects.toThrow('no longer exists');
});
