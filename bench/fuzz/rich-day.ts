import { newDepot, newVehicle } from '../../app/model/fleet.ts';
import { newOrder } from '../../app/model/order.ts';
import { orderVisit, type Plan } from '../../app/model/plan.ts';
import { HOUR, toQuantity } from '../../app/model/units.ts';

const position = { latitude: 47.14, longitude: 9.52 };
const kg = (amount: number): Record<string, number> => ({ kg: toQuantity(amount) });
const morning = { from: 8 * HOUR, until: 12 * HOUR };

const plan: Plan = {
  routes: [
    {
      vehicleId: 'V',
      visits: [orderVisit('A', 'delivery'), { kind: 'reload' }, orderVisit('B'), orderVisit('A', 'pickup')],
      driven: { visits: 1, leftAt: 7 * HOUR, onBoard: ['A'] },
    },
  ],
};

/** A small day that uses most fields, so that mutations reach them. */
export const RICH_DAY = {
  date: '2030-01-07',
  depots: [newDepot({ id: 'D', position })],
  vehicles: [
    newVehicle({
      id: 'V',
      depotId: 'D',
      capacity: kg(50),
      freeSpace: 30,
      skills: ['cold'],
      costs: { fixed: 60, perKm: 0.5, perHour: 40, overtime: { after: 8 * HOUR, perHour: 60 } },
      limits: { shift: 10 * HOUR, driving: 9 * HOUR, distance: 300_000, stops: 20 },
      breaks: [{ length: HOUR / 2, ...morning }],
      drivingBreak: { after: 4 * HOUR, length: HOUR },
      reloads: { length: HOUR / 4, mostTrips: 2 },
      end: { kind: 'home', position },
    }),
  ],
  orders: [
    newOrder({
      id: 'A',
      position: { ...position, latitude: 47.2 },
      delivery: kg(20),
      pickup: kg(5),
      windows: [morning],
    }),
    newOrder({
      id: 'B',
      name: 'Dairy',
      position,
      delivery: kg(2.5),
      skills: ['cold'],
      priority: 9,
      depotId: 'D',
      setup: 60,
    }),
  ],
  plan,
};
