import type { Money, Seconds } from './units.ts';

/** The switches that belong to a plan, not to a vehicle or an order. */
export interface Rules {
  pickupOnlyRoutes: boolean;
  /** An order's delivery and pickup may be two visits, each with the full service time. */
  secondVisits: boolean;
  useAllVehicles: boolean;
  /** The price of starting after an order's last window; `null` forbids it. */
  lateCostPerMinute: Money | null;
  /** An order that no vehicle can carry is cut into parts. */
  splitLargeOrders: boolean;
  goal: 'cost' | 'vehicles' | 'even-hours';
  /** 0 to 100: how much even hours count against cost, under that goal. */
  evenness: number;
}

export const DEFAULT_RULES: Readonly<Rules> = {
  pickupOnlyRoutes: true,
  secondVisits: true,
  useAllVehicles: false,
  lateCostPerMinute: null,
  splitLargeOrders: false,
  goal: 'cost',
  evenness: 50,
};

/** At full strength, 1% of spread between the longest and the shortest day weighs as 1% of cost. */
export function evennessWeight({ goal, evenness }: Rules): number {
  return goal === 'even-hours' ? (evenness / 100) ** 3 : 0;
}

/** The share of its cost that a plan is marked down by for uneven hours. */
export function unevennessSurcharge(rules: Rules, durations: readonly Seconds[]): number {
  const total = durations.reduce((sum, duration) => sum + duration, 0);
  if (rules.goal !== 'even-hours' || total === 0) return 0;
  const spread = (Math.max(...durations) - Math.min(...durations)) / (total / durations.length);
  return evennessWeight(rules) * spread;
}
