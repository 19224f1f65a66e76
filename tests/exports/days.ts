import { prepareDay, reportOn } from '../../app/evaluate/report.ts';
import type { PlanExport } from '../../app/formats/exports/plan-export.ts';
import type { Day } from '../../app/model/day.ts';
import { newDepot, newVehicle, type Vehicle } from '../../app/model/fleet.ts';
import { newOrder, type Order } from '../../app/model/order.ts';
import { orderVisit } from '../../app/model/plan.ts';
import { EARTH_RADIUS, RADIANS_PER_DEGREE } from '../../app/model/position.ts';
import { DEFAULT_RULES } from '../../app/model/rules.ts';
import { DEFAULT_SETTINGS } from '../../app/model/settings.ts';
import { DETOUR_FACTOR } from '../../app/model/travel.ts';
import { HOUR, MINUTE, toQuantity } from '../../app/model/units.ts';

export const kg = (amount: number) => ({ kg: toQuantity(amount) });

/** Due north of the depot, by estimated road. At 60 km/h a kilometre takes a minute. */
export const north = (km: number) => ({
  latitude: 47 + (km * 1000) / DETOUR_FACTOR / EARTH_RADIUS / RADIANS_PER_DEGREE,
  longitude: 9.5,
});

export const order = (id: string, km: number, fields: Partial<Order> = {}) =>
  newOrder({ id, name: `Customer ${id}`, position: north(km), ...fields });

export const van = (fields: Partial<Vehicle> = {}) =>
  newVehicle({ id: 'Van', depotId: 'Yard', capacity: kg(1000), hours: { from: 8 * HOUR, until: null }, ...fields });

/** A stop takes 10 minutes. Each route lists order ids, with `|` for a reload, for the vehicle of the same index. */
export function planned(fields: Partial<Day>, ...routes: string[][]): PlanExport {
  const day: Day = {
    date: '2026-12-22',
    orders: [],
    depots: [newDepot({ id: 'Yard', position: north(0) })],
    vehicles: [van()],
    rules: DEFAULT_RULES,
    defaultService: 10 * MINUTE,
    kmPerHour: 60,
    roads: null,
    ...fields,
  };
  const plan = {
    routes: routes.map((ids, index) => ({
      vehicleId: day.vehicles[index].id,
      visits: ids.map((id) => (id === '|' ? { kind: 'reload' as const } : orderVisit(id))),
    })),
  };
  return { report: reportOn(prepareDay(day), plan), settings: DEFAULT_SETTINGS };
}

/** Leaves at 08:00 with 500 kg; A at 08:10, B at 08:30, back at 09:00 with 80.5 kg. C is too heavy for the van. */
export const smallDay = (a: Partial<Order> = {}, vehicle: Partial<Vehicle> = {}) =>
  planned(
    {
      orders: [
        order('A', 10, { delivery: kg(300), ...a }),
        order('B', 20, { delivery: kg(200), pickup: kg(80.5) }),
        order('C', 5, { delivery: kg(4100) }),
      ],
      vehicles: [van(vehicle)],
    },
    ['A', 'B'],
  );

export function longRoute() {
  const names = [
    'Bäckerei-Konditorei Großmünster & Söhne GmbH',
    'Ταβέρνα Ο Παράδεισος της Θάλασσας',
    'Ресторан Белые Ночи',
    'Zażółć Łódź',
  ];
  const orders = Array.from({ length: 60 }, (_, index) =>
    order(`N${index + 101}`, 0, {
      name: names[index % names.length],
      address: `Obere Industriestrasse ${index + 1}`,
      postcode: '9490',
      city: 'Vaduz',
      phone: '+423 555 01 23',
      notes: `${'Ring twice at the back door and wait for the cellar hatch to open. '.repeat(index % 5)}END${index + 101}`,
      position: {
        latitude: 47.02 + 0.03 * Math.sin(index / 9.5),
        longitude: 9.5 + index / 600 + 0.004 * Math.sin(index * 2),
      },
      service: 4 * MINUTE,
      delivery: kg(index % 7 === 6 ? 0 : 15.5),
      pickup: kg(index % 3 === 0 ? 12 : 0),
    }),
  );
  return planned(
    { orders, vehicles: [van({ driver: 'Driver One' })] },
    orders.map(({ id }) => id),
  );
}

/**
 * One van of 1,000 kg, 2,800 kg of orders, 20 minutes a reload.
 * Trip 1: leaves 08:00, A 08:10, B 08:30, back 09:00. Trip 2: leaves 09:20, C 09:35, back 10:00.
 * Trip 3: leaves 10:20, D 10:25, E 10:40, back 11:00.
 */
export const threeTrips = () =>
  planned(
    {
      orders: [
        order('A', 10, { delivery: kg(600) }),
        order('B', 20, { delivery: kg(400), pickup: kg(150) }),
        order('C', 15, { delivery: kg(900) }),
        order('D', 5, { delivery: kg(500) }),
        order('E', 10, { delivery: kg(400) }),
      ],
      vehicles: [van({ reloads: { length: 20 * MINUTE, mostTrips: 3 } })],
    },
    ['A', 'B', '|', 'C', '|', 'D', 'E'],
  );

/** Leaves 08:00. A and B share a place at 08:10; back at 08:40, 10 minutes into overtime. No vehicle has C's crane. */
export const withRules = () =>
  planned(
    {
      orders: [
        order('A', 10, { delivery: kg(1), skills: ['fridge'], priority: 75 }),
        order('B', 10, { delivery: kg(1) }),
        order('C', 5, { delivery: kg(1), skills: ['crane'], priority: 100 }),
      ],
      vehicles: [
        van({
          skills: ['fridge', 'tail lift'],
          freeSpace: 25,
          limits: { shift: 9 * HOUR, driving: 4.5 * HOUR, distance: 250_000, stops: 30 },
          costs: { fixed: 0, perKm: 1, perHour: 40, overtime: { after: 30 * MINUTE, perHour: 60 } },
        }),
      ],
    },
    ['A', 'B'],
  );

/**
 * Leaves 08:00. A at 08:10, 5 minutes after it closes. The break must start at 08:20, on leaving A, and lasts until 08:50.
 * B at 09:00, and the day ends there at 09:10.
 */
export const lateWithBreak = (vehicle: Partial<Vehicle> = { end: { kind: 'last-stop' } }) =>
  planned(
    {
      orders: [
        order('A', 10, { delivery: kg(1), windows: [{ from: null, until: 8 * HOUR + 5 * MINUTE }] }),
        order('B', 20, { delivery: kg(1) }),
      ],
      vehicles: [
        van({
          breaks: [{ length: 30 * MINUTE, from: 8 * HOUR + 20 * MINUTE, until: 8 * HOUR + 20 * MINUTE }],
          ...vehicle,
        }),
      ],
      rules: { ...DEFAULT_RULES, lateCostPerMinute: 2 },
    },
    ['A', 'B'],
  );
