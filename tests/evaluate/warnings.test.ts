import { expect, test } from 'vitest';
import { prepareDay } from '../../app/evaluate/report.ts';
import { warningsBefore } from '../../app/evaluate/warnings.ts';
import { newDepot, newVehicle, type Vehicle } from '../../app/model/fleet.ts';
import { newOrder, type Order } from '../../app/model/order.ts';
import { DEFAULT_RULES } from '../../app/model/rules.ts';
import { HOUR, toQuantity } from '../../app/model/units.ts';

const position = { latitude: 47, longitude: 9 };
const kg = (amount: number) => ({ kg: toQuantity(amount) });

function warningsOf(orders: Partial<Order>[], vehicle: Partial<Vehicle> = {}) {
  const hours = { from: 8 * HOUR, until: 16 * HOUR };
  return warningsBefore(
    prepareDay({
      date: '2026-12-21',
      orders: orders.map((order, index) => newOrder({ id: 'ABC'[index], position, ...order })),
      depots: [newDepot({ id: 'Depot', position })],
      vehicles: [newVehicle({ id: 'Van', depotId: 'Depot', capacity: kg(100), hours, ...vehicle })],
      rules: DEFAULT_RULES,
      defaultService: 0,
      kmPerHour: 40,
      roads: null,
    }),
  );
}

test('more goods than the fleet carries, counting its reloads', () => {
  const orders = [{ delivery: kg(60) }, { delivery: kg(60) }];
  expect(warningsOf(orders)).toEqual(['Deliveries come to 120 kg, but the fleet carries 100 kg.']);
  expect(warningsOf(orders, { reloads: { length: 0, mostTrips: 2 } })).toEqual([]);
});

test('an order too large, a missing skill, no position, and a window outside every shift', () => {
  expect(warningsOf([{ pickup: kg(101) }])).toContain('The largest vehicle carries 100 kg, too little for A.');
  expect(warningsOf([{ skills: ['fridge'] }, { skills: ['fridge'] }])).toEqual([
    'No vehicle has "fridge", needed for A and B.',
  ]);
  expect(warningsOf([{ position: null }])).toEqual(['No position is known for A.']);
  expect(warningsOf([{ windows: [{ from: 17 * HOUR, until: 18 * HOUR }] }])).toEqual([
    "The time window of A (17:00-18:00) lies outside every vehicle's hours.",
  ]);
});
