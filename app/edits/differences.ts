import type { Evaluation } from '../evaluate/evaluation.ts';
import type { Day } from '../model/day.ts';

/** An order that two plans give to different vehicles. No vehicle means unplanned; two mean two visits. */
export interface Moved {
  orderId: string;
  from: string[];
  to: string[];
}

function vehiclesByOrder({ routes }: Evaluation): Map<string, string[]> {
  const vehicles = new Map<string, string[]>();
  for (const { vehicleId, stops } of routes) {
    for (const { kind, id } of stops) {
      if (kind !== 'order' || id === null) continue;
      vehicles.set(id, [...new Set([...(vehicles.get(id) ?? []), vehicleId])].sort());
    }
  }
  return vehicles;
}

export function movedOrders(before: Evaluation, after: Evaluation): Moved[] {
  const [was, is] = [vehiclesByOrder(before), vehiclesByOrder(after)];
  return [...new Set([...was.keys(), ...is.keys()])]
    .map((orderId) => ({ orderId, from: was.get(orderId) ?? [], to: is.get(orderId) ?? [] }))
    .filter(({ from, to }) => !alike(from, to));
}

/** Equal as plain data, whatever the order of their fields. */
export function alike(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((each, at) => alike(each, b[at]));
  const others = new Map(Object.entries(b));
  const entries = Object.entries(a);
  return entries.length === others.size && entries.every(([key, value]) => alike(value, others.get(key)));
}

/** How the day's orders differ from a saved plan's copy, as a sentence; `null` if they do not. */
export function changesSince(then: Pick<Day, 'orders'>, now: Pick<Day, 'orders'>): string | null {
  const old = new Map(then.orders.map((order) => [order.id, order]));
  const kept = now.orders.filter(({ id }) => old.has(id));
  const counts = {
    added: now.orders.length - kept.length,
    changed: kept.filter((order) => !alike(order, old.get(order.id))).length,
    removed: old.size - kept.length,
  };
  const parts = Object.entries(counts).flatMap(([what, count]) => (count > 0 ? `${count} ${what}` : []));
  return parts.length > 0 ? `Orders have changed since: ${parts.join(', ')}.` : null;
}
