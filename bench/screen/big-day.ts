import { newDepot, newVehicle } from '../../app/model/fleet.ts';
import { newCustomer, newOrder } from '../../app/model/order.ts';
import { orderVisit } from '../../app/model/plan.ts';
import type { Position } from '../../app/model/position.ts';
import { HOUR, MINUTE, toQuantity, type Load } from '../../app/model/units.ts';
import type { Seed } from '../../tests/support/seed.ts';

export const STOPS_PER_ROUTE = 20;
const CUSTOMERS = 20_000;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** Evenly spread from 0 to 1, and the same on every run. */
const scatter = (index: number): number => (index * GOLDEN_RATIO) % 1;
const load = (kg: number): Load => ({ kg: toQuantity(kg), pallets: toQuantity(Math.ceil(kg / 100) / 4) });

/** A planned day whose routes are petals round one depot, with two load units, pickups and time windows. */
export function bigDay(date: string, orderCount: number): Seed {
  const routeCount = orderCount / STOPS_PER_ROUTE;
  function placeOf(index: number): Position {
    const along = ((index % STOPS_PER_ROUTE) + 0.5) / STOPS_PER_ROUTE;
    const angle = (2 * Math.PI * (Math.floor(index / STOPS_PER_ROUTE) + along)) / routeCount;
    const radius = 0.2 * Math.sin(Math.PI * along) + 0.02 * scatter(index);
    return { latitude: 47 + radius * Math.sin(angle), longitude: 9 + 2.5 * radius * Math.cos(angle) };
  }
  const customers = Array.from({ length: CUSTOMERS }, (_, index) =>
    newCustomer({ id: `C${index}`, name: `Shop ${index}`, address: `High Street ${index}`, position: placeOf(index) }),
  );
  const orders = customers.slice(0, orderCount).map((customer, index) =>
    newOrder({
      ...customer,
      id: `O${index}`,
      customerId: customer.id,
      service: 10 * MINUTE,
      delivery: load(Math.round(40 + 100 * scatter(index))),
      pickup: index % 3 === 0 ? load(50) : {},
      windows: index % 4 === 0 ? [{ from: 8 * HOUR, until: 17 * HOUR }] : [],
    }),
  );
  const vehicles = Array.from({ length: routeCount }, (_, index) =>
    newVehicle({
      id: `V${index}`,
      name: `Van ${index + 1}`,
      depotId: 'D',
      freeSpace: 10,
      capacity: { ...load(2600), pallets: toQuantity(12) },
    }),
  );
  const routes = vehicles.map(({ id }, index) => ({
    vehicleId: id,
    visits: orders.slice(index * STOPS_PER_ROUTE, (index + 1) * STOPS_PER_ROUTE).map((order) => orderVisit(order.id)),
  }));
  const depots = [newDepot({ id: 'D', name: 'Yard', position: { latitude: 47, longitude: 9 } })];
  return { date, depots, vehicles, customers, orders, plan: { routes } };
}
