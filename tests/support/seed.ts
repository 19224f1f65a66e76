import type { EditChange } from '../../app/api/records.ts';
import { newDepot, newVehicle, type Depot, type Vehicle } from '../../app/model/fleet.ts';
import { newOrder, type Customer, type Order } from '../../app/model/order.ts';
import type { Plan } from '../../app/model/plan.ts';
import type { Rules } from '../../app/model/rules.ts';
import { toQuantity } from '../../app/model/units.ts';

export interface Seed {
  date: string;
  depots?: Depot[];
  vehicles?: Vehicle[];
  customers?: Customer[];
  orders?: Order[];
  plan?: Plan;
  rules?: Rules;
}

export function changesFor({ date, depots, vehicles, customers, orders, plan, rules }: Seed): EditChange[] {
  return [
    { kind: 'depots', put: depots ?? [] },
    { kind: 'vehicles', put: vehicles ?? [] },
    { kind: 'customers', put: customers ?? [] },
    { kind: 'orders', date, put: orders ?? [] },
    ...(rules ? [{ kind: 'rules' as const, date, rules }] : []),
    ...(plan ? [{ kind: 'plan' as const, date, plan }] : []),
  ];
}

/** Orders O1, O2, ... of 10 kg each on a spiral round one depot, and vans V1, V2, ... that carry 20 of them. */
export function spiralDay(date: string, orderCount = 6, vehicleCount = 2) {
  const at = (index: number) => ({
    latitude: 47 + 0.004 * Math.sqrt(index) * Math.sin(2.4 * index),
    longitude: 9 + 0.006 * Math.sqrt(index) * Math.cos(2.4 * index),
  });
  return {
    date,
    depots: [newDepot({ id: 'D', name: 'Yard', position: at(0) })],
    vehicles: Array.from({ length: vehicleCount }, (_, index) =>
      newVehicle({ id: `V${index + 1}`, depotId: 'D', capacity: { kg: toQuantity(200) } }),
    ),
    orders: Array.from({ length: orderCount }, (_, index) =>
      newOrder({
        id: `O${index + 1}`,
        name: `Shop ${index + 1}`,
        position: at(index + 1),
        delivery: { kg: toQuantity(10) },
      }),
    ),
  };
}
