import type { Problem, ProblemOrder, ProblemVehicle } from '../model/problem.ts';

export interface Lookup {
  orders: Map<string, ProblemOrder>;
  vehicles: Map<string, ProblemVehicle>;
}

const lookups = new WeakMap<Problem, Lookup>();

/** A problem's orders and vehicles by id. Built once, as a problem never changes. */
export function lookupOf(problem: Problem): Lookup {
  let lookup = lookups.get(problem);
  if (!lookup) {
    lookup = {
      orders: new Map(problem.orders.map((order) => [order.id, order])),
      vehicles: new Map(problem.vehicles.map((vehicle) => [vehicle.id, vehicle])),
    };
    lookups.set(problem, lookup);
  }
  return lookup;
}
