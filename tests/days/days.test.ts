import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { carryOver } from '../../app/days/carry-over.ts';
import { copiedOrders, copiedPlan } from '../../app/days/copy.ts';
import { followCustomers } from '../../app/days/follow-customers.ts';
import { nextIds, withFreeIds } from '../../app/days/ids.ts';
import { orderFor, ordersFor, regularsOn, weekdayOf } from '../../app/days/usual-orders.ts';
import { prepareDay, reportOn } from '../../app/evaluate/report.ts';
import { newCustomer, newOrder, type Order } from '../../app/model/order.ts';
import { orderVisit, type Plan } from '../../app/model/plan.ts';
import { DEFAULT_RULES } from '../../app/model/rules.ts';
import { toQuantity } from '../../app/model/units.ts';
import { spiralDay } from '../support/seed.ts';

const kg = (amount: number) => (amount ? { kg: toQuantity(amount) } : {}) as Order['delivery'];
const ids = (records: { id: string }[]) => records.map(({ id }) => id);
const withIds = (...list: string[]) => list.map((id) => ({ id }));

test('new ids go on from the highest, and a taken one gets a suffix', () => {
  expect(nextIds(withIds('C2', 'C10', 'CC99', '40'), 'C', 2)).toEqual(['C11', 'C12']);
  expect(ids(withFreeIds(withIds('A', 'A', 'B'), withIds('A', 'A-2')))).toEqual(['A-3', 'A-4', 'B']);
});

test('a day is filled from the customers of its weekday that have goods and no order yet', () => {
  // 1 January 2024 was a Monday.
  expect(['2024-01-01', '2024-01-07'].map(weekdayOf)).toEqual([1, 7]);
  const customers = [
    newCustomer({ id: 'collects', weekdays: [1, 3], usualPickup: kg(4) }),
    newCustomer({ id: 'tuesdays', weekdays: [2], usualDelivery: kg(1) }),
    newCustomer({ id: 'no goods', weekdays: [1] }),
    newCustomer({ id: 'has ordered', weekdays: [1], usualDelivery: kg(1) }),
  ];
  const present = [newOrder({ id: 'collects', customerId: 'has ordered' })];
  expect(ordersFor(regularsOn('2024-01-01', customers), present)).toEqual([
    newOrder({ id: 'collects-2', customerId: 'collects', pickup: kg(4) }),
  ]);
});

describe('copying', () => {
  const order = (id: string, amount: number) => newOrder({ id, name: 'Inn', delivery: kg(amount) });

  test('keeps two orders that are alike, never overwrites one, and adds nothing the second time', () => {
    const [orders, present] = [
      [order('A', 5), order('B', 5), order('C', 7)],
      [order('X', 5), order('C', 9)],
    ];
    const copied = copiedOrders(orders, present);
    expect(copied).toEqual([order('B', 5), order('C-2', 7)]);
    expect(copiedOrders(orders, [...present, ...copied])).toEqual([]);
  });

  test('leaves behind what was driven', () => {
    const route = { vehicleId: 'V', visits: [orderVisit('A')], locked: true };
    const driven = { visits: 1, leftAt: 0, onBoard: ['A'] };
    expect(copiedPlan({ routes: [{ ...route, driven }] })).toEqual({ routes: [route] });
  });
});

test('orders follow their customer, but for what they have of their own', () => {
  const before = newCustomer({ id: 'C', name: 'Inn', notes: 'Ring', position: { latitude: 1, longitude: 1 } });
  const after = { ...before, notes: 'Knock', position: { latitude: 2, longitude: 2 }, placement: 'moved' as const };
  const elsewhere = { ...orderFor(before), id: 'B', position: { latitude: 5, longitude: 5 } };
  const stranger = { ...orderFor(before), id: 'S', customerId: null };
  expect(followCustomers([orderFor(before), elsewhere, stranger], [{ before, after }])).toEqual([
    orderFor(after),
    { ...elsewhere, notes: 'Knock' },
  ]);
});

describe('carrying over', () => {
  const fleet = spiralDay('2024-01-01', 8);
  const rules = { ...DEFAULT_RULES, splitLargeOrders: true };
  const prepare = (orders: Order[]) =>
    prepareDay({ ...fleet, orders, rules, defaultService: 0, kmPerHour: 40, roads: null });
  const ordersOf = (goods: [number, number][]) =>
    goods.map(([delivery, pickup], index) => ({ ...fleet.orders[index], delivery: kg(delivery), pickup: kg(pickup) }));
  const planOf = (visits: Plan['routes'][number]['visits']): Plan => ({ routes: [{ vehicleId: 'V1', visits }] });

  test('takes only the pickup of an order that was delivered, and only the unserved part of a split one', () => {
    // 500 kg on vans of 200 kg is 200 + 200 + 100.
    const plan = planOf([orderVisit('O1', 'delivery'), orderVisit('O2 (1/3)'), orderVisit('O2 (2/3)')]);
    const orders = ordersOf([
      [10, 4],
      [500, 0],
    ]);
    const { carried, put, remove } = carryOver(reportOn(prepare(orders), plan), [orders[0]]);
    const goods = (list: Order[]) => list.map(({ id, delivery, pickup }) => [id, delivery, pickup]);
    expect(goods(carried)).toEqual([
      ['O1-2', {}, kg(4)],
      ['O2 (3/3)', kg(100), {}],
    ]);
    expect(goods(put)).toEqual([
      ['O1', kg(10), {}],
      ['O2 (1/3)', kg(200), {}],
      ['O2 (2/3)', kg(200), {}],
    ]);
    expect(remove).toEqual(['O2']);
  });

  test('loses and doubles no goods, and leaves nothing unplanned', async () => {
    const amount = fc.oneof(fc.constant(0), fc.integer({ min: 1, max: 700 }));
    const goods = fc.array(fc.tuple(amount, amount), { maxLength: 8 });
    const served = fc.array(fc.constantFrom('whole', 'delivery', 'pickup', null), { minLength: 32 });
    const property = fc.property(goods, served, (amounts, parts) => {
      const orders = ordersOf(amounts);
      const prepared = prepare(orders);
      const visits = [...prepared.orders.values()].flatMap(({ id, delivery, pickup }, index) => {
        const part = parts[index];
        return part ? orderVisit(id, delivery.kg && pickup.kg ? part : 'whole') : [];
      });
      const { carried, put, remove, plan } = carryOver(reportOn(prepared, planOf(visits)), []);
      const left = [...orders.filter(({ id }) => ![...remove, ...ids(put)].includes(id)), ...put];
      for (const kind of ['delivery', 'pickup'] as const) {
        const total = (list: Order[]) => list.reduce((sum, order) => sum + (order[kind].kg ?? 0), 0);
        expect(total(left) + total(carried)).toBe(total(orders));
      }
      expect(reportOn(prepare(left), plan).unplanned).toEqual([]);
    });
    await fc.assert(property, { seed: 4, numRuns: 300 });
  });
});
