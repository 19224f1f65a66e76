import type { Day } from './day.ts';
import type { Vehicle } from './fleet.ts';
import { labelOf, type Order } from './order.ts';
import { amountOf, type Load } from './units.ts';

/** More parts than this means a mistyped quantity, which is better reported than planned. */
const MOST_PARTS = 50;

/** An order as plans see it. */
export interface PlannableOrder extends Order {
  /** Set on a part of an order that was too large: the id of the stored order. */
  partOf?: string;
}

/** The day's orders. Where the rules allow it, one that no vehicle can carry is replaced by its parts, `A17 (1/3)` and so on. */
export function plannableOrders({
  orders,
  vehicles,
  rules,
}: Pick<Day, 'orders' | 'vehicles' | 'rules'>): PlannableOrder[] {
  if (!rules.splitLargeOrders) return orders;
  return orders.flatMap((order): PlannableOrder[] => {
    const shares = sharesOf(order, vehicles);
    if (shares.length < 2) return [order];
    const deliveries = divide(order.delivery, shares);
    const pickups = divide(order.pickup, shares);
    return shares.map((_, part) => {
      const suffix = ` (${part + 1}/${shares.length})`;
      const names = { id: order.id + suffix, name: labelOf(order) + suffix, partOf: order.id };
      return { ...order, ...names, delivery: deliveries[part], pickup: pickups[part] };
    });
  });
}

/** Full loads for the suitable vehicles, largest first, then the rest. Empty if the order cannot be split. */
function sharesOf(order: Order, vehicles: Vehicle[]): number[] {
  const trips = vehicles
    .filter((vehicle) => (order.depotId ?? vehicle.depotId) === vehicle.depotId)
    .filter((vehicle) => order.skills.every((skill) => vehicle.skills.includes(skill)))
    .flatMap((vehicle) => {
      const share = Math.min(shareThatFits(order.delivery, vehicle), shareThatFits(order.pickup, vehicle));
      return Array<number>(Math.min(MOST_PARTS, vehicle.reloads?.mostTrips ?? 1)).fill(share);
    })
    .filter((share) => share > 0)
    .sort((a, b) => b - a);
  if (trips.length === 0) return [];
  const shares: number[] = [];
  for (let left = 1; left > 1e-12; left -= shares[shares.length - 1]) {
    if (shares.length === MOST_PARTS) return [];
    shares.push(Math.min(left, trips[shares.length] ?? trips[0]));
  }
  return shares;
}

function shareThatFits(load: Load, vehicle: Vehicle): number {
  const needed = Object.entries(load).filter(([, quantity]) => quantity > 0);
  return Math.min(1, ...needed.map(([unit, quantity]) => amountOf(vehicle.capacity, unit, Infinity) / quantity));
}

/** The parts add up to the load exactly. */
function divide(load: Load, shares: number[]): Load[] {
  const left = new Map(Object.entries(load));
  return shares.map((share, part) =>
    Object.fromEntries(
      [...left].map(([unit, remaining]) => {
        const taken = part === shares.length - 1 ? remaining : Math.min(remaining, Math.round(load[unit] * share));
        left.set(unit, remaining - taken);
        return [unit, taken];
      }),
    ),
  );
}
