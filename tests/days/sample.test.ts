import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { ordersFor } from '../../app/days/usual-orders.ts';
import type { Depot, Vehicle } from '../../app/model/fleet.ts';
import type { Order } from '../../app/model/order.ts';
import { hasGoods, type Load } from '../../app/model/units.ts';
import { isSample, sample } from '../../app/sample/sample.ts';
import { readDayLists } from '../../main/cli/read-lists.ts';

const { depots, vehicles, customers } = sample();
const orders = ordersFor(customers, []);
const example = (name: string) => fileURLToPath(new URL(`../../examples/${name}`, import.meta.url));

test('the example files hold the sample day', async () => {
  const goods = (load: Load) => Object.fromEntries(Object.entries(load).filter(([, quantity]) => quantity > 0));
  const ordered = (list: Order[]) =>
    list.map((order) => ({ ...order, customerId: null, delivery: goods(order.delivery), pickup: goods(order.pickup) }));
  // The files name vehicles and depots, and give them no ids.
  const fleet = (list: Vehicle[], places: Depot[]) =>
    list.map(({ depotId, ...vehicle }) => {
      const { name, position } = places.find(({ id }) => id === depotId)!;
      return { ...vehicle, id: '', depot: { name, position } };
    });

  const read = await readDayLists(example('orders.csv'), example('fleet.csv'), {});
  expect(read.warnings).toEqual([]);
  expect(ordered(read.orders)).toEqual(ordered(orders));
  expect(fleet(read.vehicles, read.depots)).toEqual(fleet(vehicles, depots));
});

test('the sample has every kind of order and of loading, and all of it can be told from the user’s records', () => {
  const kinds = orders.map(({ delivery, pickup }) => `${hasGoods(delivery)} ${hasGoods(pickup)}`);
  expect(new Set(kinds)).toEqual(new Set(['true false', 'false true', 'true true']));
  expect(new Set(vehicles.map(({ freeSpace }) => freeSpace))).toEqual(new Set([0, 20, 100]));
  expect([...depots, ...vehicles, ...customers, ...orders].filter((record) => !isSample(record))).toEqual([]);
});
