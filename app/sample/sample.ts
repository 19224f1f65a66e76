import { readWindows } from '../formats/values/windows.ts';
import { newDepot, newVehicle, type Depot, type Vehicle } from '../model/fleet.ts';
import { newCustomer, type Customer } from '../model/order.ts';
import { HOUR, MINUTE, toQuantity, type Load } from '../model/units.ts';
import { BUSINESSES, POSTCODES } from './businesses.ts';

/** A laundry on the coast around Monaco, which takes clean linen out and brings used linen back. */
export interface Sample {
  depots: Depot[];
  vehicles: Vehicle[];
  /** Each has a usual order, and those make the sample day. */
  customers: Customer[];
}

const ID_PREFIX = 'DEMO-';

const linen = ([kg, cages]: [number, number]): Load => (kg ? { kg: toQuantity(kg), cages: toQuantity(cages) } : {});

/** Whether a customer, an order, a depot or a vehicle came with the sample. */
export function isSample({ id }: { id: string }): boolean {
  return id.startsWith(ID_PREFIX);
}

export function sample(): Sample {
  const west = newDepot({
    id: `${ID_PREFIX}D1`,
    name: 'Fontvieille',
    address: 'Avenue des Castelans, Monaco',
    position: { latitude: 43.72675, longitude: 7.41478 },
  });
  const east = newDepot({
    id: `${ID_PREFIX}D2`,
    name: 'Carnolès',
    address: 'Avenue de Verdun, Roquebrune',
    position: { latitude: 43.76221, longitude: 7.47295 },
  });
  const hours = { from: 6.5 * HOUR, until: 13 * HOUR };
  const lorry = { capacity: linen([2200, 34]), hours, costs: { fixed: 90, perKm: 0.9, perHour: 38, overtime: null } };
  const van = { capacity: linen([1000, 18]), hours, costs: { fixed: 45, perKm: 0.45, perHour: 32, overtime: null } };
  const vehicles = [
    { ...lorry, name: 'Truck 1', depotId: west.id, freeSpace: 20 },
    { ...lorry, name: 'Truck 2', depotId: east.id, freeSpace: 20 },
    { ...van, name: 'Van 1', depotId: west.id, freeSpace: 100 },
    { ...van, name: 'Van 2', depotId: west.id },
    { ...van, name: 'Van 3', depotId: east.id },
  ].map((fields, index) => newVehicle({ ...fields, id: `${ID_PREFIX}V${index + 1}` }));
  return { depots: [west, east], vehicles, customers: BUSINESSES.map(customerOf) };
}

function customerOf(business: (typeof BUSINESSES)[number], index: number): Customer {
  const [name, address, city, latitude, longitude, clean, used, window = '', notes] = business;
  return newCustomer({
    ...{ name, address, city, notes },
    id: ID_PREFIX + String(index + 1).padStart(2, '0'),
    postcode: POSTCODES[city],
    position: { latitude, longitude },
    service: (8 + 2 * (clean[1] + used[1])) * MINUTE,
    windows: readWindows(window) ?? [],
    usualDelivery: linen(clean),
    usualPickup: linen(used),
    // Large houses are served daily, the others in turns.
    weekdays: clean[1] + used[1] > 3 ? [1, 2, 3, 4, 5, 6, 7] : index % 2 ? [1, 3, 5] : [2, 4, 6],
  });
}
