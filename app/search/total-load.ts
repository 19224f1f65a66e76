import type { Problem, ProblemVehicle } from '../model/problem.ts';

/** Whether the vehicles have room for all the orders, going by totals alone. */
export function canCarry(vehicles: ProblemVehicle[], { units, orders }: Problem): boolean {
  return units.every((_, unit) => {
    const room = vehicles.reduce((sum, each) => sum + each.capacity[unit] * (each.reloads?.mostTrips ?? 1), 0);
    const total = (goods: 'delivery' | 'pickup'): number => orders.reduce((sum, order) => sum + order[goods][unit], 0);
    return !(Math.max(total('delivery'), total('pickup')) > room);
  });
}
