import { mkdirSync } from 'node:fs';
import { orderVisit } from '../../app/model/plan.ts';
import { openData } from '../../main/safety/open-data.ts';
import { addSavedPlan } from '../../main/store/saved-plans.ts';
import { Store } from '../../main/store/store.ts';
import { changesFor, spiralDay } from '../../tests/support/seed.ts';

const ORDERS = 1000;
const VEHICLES = 50;
const SAVED_PLANS = 3;

export const daysAgo = (days: number): string => new Date(Date.now() - days * 86_400_000).toLocaleDateString('sv');

/** Stores that many days up to today, each with its orders, a working plan and saved plans. */
export function fill(folder: string, days: number): void {
  mkdirSync(folder);
  const database = openData(folder);
  const store = new Store(database);
  for (let ago = days - 1; ago >= 0; ago--) {
    const seed = spiralDay(daysAgo(ago), ORDERS, VEHICLES);
    const routes = seed.vehicles.map(({ id }, vehicle) => ({
      vehicleId: id,
      visits: seed.orders.filter((_, order) => order % VEHICLES === vehicle).map((order) => orderVisit(order.id)),
    }));
    store.edit('fill', changesFor({ ...seed, plan: { routes } }));
    const day = store.day(seed.date);
    for (let saved = 1; saved <= SAVED_PLANS; saved++) {
      store.step('save', (writer) => addSavedPlan(writer, { name: `Plan ${saved}`, day, plan: { routes } }));
    }
  }
  database.close();
}
