import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import type { EditChange, Update } from '../../app/api/records.ts';
import { newDepot, newVehicle } from '../../app/model/fleet.ts';
import { newCustomer, newOrder } from '../../app/model/order.ts';
import { orderVisit } from '../../app/model/plan.ts';
import { Refusal } from '../../app/model/refusal.ts';
import { DEFAULT_RULES } from '../../app/model/rules.ts';
import { DEFAULT_SETTINGS } from '../../app/model/settings.ts';
import { plannableOrders } from '../../app/model/split-orders.ts';
import { openDatabase } from '../../main/store/database.ts';
import { addSavedPlan, removeSavedPlan } from '../../main/store/saved-plans.ts';
import { MOST_STEPS } from '../../main/store/steps.ts';
import { Store } from '../../main/store/store.ts';
import { changedList } from '../../renderer/state/replica.ts';
import { changesFor, spiralDay } from '../support/seed.ts';
import { dumpOf } from './dump.ts';

const DATES = ['2030-01-07', '2030-01-08'];
const date = fc.constantFrom(...DATES);
const depotId = fc.constantFrom('D', 'E');
const vehicleId = fc.constantFrom('V1', 'V2', 'V3');
const orderId = fc.constantFrom('O1', 'O2', 'O3', 'O4', 'O5');
const kg = fc.integer({ min: 0, max: 3 }).map((amount) => ({ kg: amount * 1e8 }));
const position = fc.record({ latitude: fc.integer({ min: 40, max: 41 }), longitude: fc.constant(9) });
const name = fc.string({ unit: 'grapheme', maxLength: 3 });
const few = (item) => fc.array(item, { maxLength: 3 });
const list = (kind, id, fields, make) =>
  fc.record({ kind: fc.constant(kind), date, put: few(fc.record({ id, name, ...fields }).map(make)), remove: few(id) });
const visit = fc.oneof(
  fc.tuple(orderId, fc.constantFrom('whole', 'delivery', 'pickup')).map(([id, part]) => orderVisit(id, part)),
  fc.constant({ kind: 'reload' }),
);
const routes = fc.uniqueArray(fc.record({ vehicleId, visits: few(visit) }), { selector: (route) => route.vehicleId });

const change = fc.oneof(
  list('depots', depotId, { position }, newDepot),
  list('vehicles', vehicleId, { depotId, capacity: kg }, newVehicle),
  list('customers', orderId, { depotId }, newCustomer),
  list('orders', orderId, { position, delivery: kg, pickup: kg, depotId: fc.option(depotId) }, newOrder),
  fc.record({ kind: fc.constant('plan'), date, plan: fc.record({ routes }) }),
  fc.record({ kind: fc.constant('vehicles-off'), date, vehicleIds: few(vehicleId) }),
  fc
    .tuple(date, fc.boolean())
    .map(([date, splitLargeOrders]) => ({ kind: 'rules', date, rules: { ...DEFAULT_RULES, splitLargeOrders } })),
  name.map((currency) => ({ kind: 'settings', settings: { ...DEFAULT_SETTINGS, currency } })),
) as fc.Arbitrary<EditChange>;

const edits = few(change).map((changes) => (store: Store) => store.edit('edit', changes));
const action = fc.oneof(
  { weight: 6, arbitrary: edits },
  date.map(
    (on) => (store: Store) =>
      store.step('save', (writer) =>
        addSavedPlan(writer, { name: 'A', day: store.day(on), plan: store.records.plan(on) }),
      ),
  ),
  date.map(
    (on) => (store: Store) =>
      store.step('delete', (writer) =>
        store.records
          .savedPlans(on)
          .slice(0, 1)
          .forEach((saved) => removeSavedPlan(writer, saved)),
      ),
  ),
);

function seededStore(onUpdate?: (update: Update) => void) {
  const store = new Store(openDatabase(':memory:'), onUpdate);
  store.edit('seed', changesFor(spiralDay(DATES[0], 4)));
  return store;
}

function attempt(store: Store, act: (store: Store) => unknown) {
  try {
    act(store);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

test('any sequence of edits, undone, restores every row exactly, and redone gives the same again', async () => {
  const property = fc.property(fc.array(action, { maxLength: 25, size: 'max' }), (actions) => {
    const store = seededStore();
    const states = [dumpOf(store.records.database)];
    for (const act of actions) {
      attempt(store, act);
      const state = dumpOf(store.records.database);
      // An edit that is refused or changes nothing leaves no step.
      if (state !== states.at(-1)) states.push(state);
    }
    for (let round = 0; round < 2; round++) {
      for (const state of states.toReversed().slice(1)) {
        store.travel('undo');
        expect(dumpOf(store.records.database)).toBe(state);
      }
      expect(store.workspace().history.undo).toBe('seed');
      for (const state of states.slice(1)) {
        store.travel('redo');
        expect(dumpOf(store.records.database)).toBe(state);
      }
      expect(store.workspace().history.redo).toBeNull();
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});

test('after any edit, undo or redo, plans name only what exists, and the changes sent keep a copy exact', async () => {
  const travel = fc.constantFrom('undo' as const, 'redo' as const).map((way) => (store: Store) => store.travel(way));
  const load = (store: Store) => {
    const { depots, vehicles, settings } = store.workspace();
    const { orders, plan, rules, vehiclesOff, savedPlans } = store.storedDay(DATES[0]);
    return {
      depots,
      vehicles,
      settings,
      customers: store.customers(),
      orders,
      plan,
      rules,
      'vehicles-off': vehiclesOff,
      'saved-plans': savedPlans,
    };
  };
  const property = fc.property(fc.array(fc.oneof(action, travel), { maxLength: 30, size: 'max' }), (actions) => {
    const updates: Update[] = [];
    const store = seededStore((update) => updates.push(update));
    let copy = load(store);
    for (const act of actions) {
      updates.length = 0;
      attempt(store, act);
      const heard = updates[0]?.changes;
      if (heard === null) copy = load(store);
      for (const { kind, date = DATES[0], ...rest } of heard ?? []) {
        if (date === DATES[0]) copy[kind] = 'put' in rest ? changedList(copy[kind], rest) : Object.values(rest)[0];
      }
      expect(copy).toEqual(load(store));
      for (const on of DATES) {
        const day = store.day(on);
        const orderIds = plannableOrders(day).map(({ id }) => id);
        for (const { vehicleId, visits } of store.records.plan(on).routes) {
          expect(day.vehicles.map(({ id }) => id)).toContain(vehicleId);
          for (const stop of visits) if (stop.kind === 'order') expect(orderIds).toContain(stop.orderId);
        }
      }
    }
  });
  await fc.assert(property, { seed: 2, numRuns: 150 });
});

test('steps are named, a new edit ends redo, and the oldest steps are dropped', () => {
  const store = new Store(openDatabase(':memory:'));
  const add = (id: string) => store.edit(`add ${id}`, [{ kind: 'customers', put: [newCustomer({ id })] }]);
  add('A');
  add('B');
  expect(store.travel('undo').history).toEqual({ undo: 'add A', redo: 'add B' });
  expect(add('C').history).toEqual({ undo: 'add C', redo: null });
  for (let index = 0; index < MOST_STEPS; index++) add(String(index));
  while (store.travel('undo').history.undo !== null);
  expect(store.customers().map(({ id }) => id)).toEqual(['A', 'C']);
});
