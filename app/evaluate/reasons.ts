import { orderVisit, type Plan, type VisitPart } from '../model/plan.ts';
import type { Problem, ProblemOrder, ProblemVehicle } from '../model/problem.ts';
import { DEFAULT_SETTINGS, type Display } from '../model/settings.ts';
import { hasGoods } from '../model/units.ts';
import { OFF_THE_MAP, offTheMap } from '../roads/trouble.ts';
import type { Unplanned } from './evaluation.ts';
import { lookupOf } from './lookup.ts';
import { tryAlone, whyNever } from './never-fits.ts';
import { whyNoRoom } from './no-room.ts';
import { bestOpenings, fits, openingsOn, routeOf, type Opening } from './openings.ts';
import type { Report } from './report.ts';

export interface Reason {
  /** `never`: no vehicle could serve it even alone. `no-room`: it fits nowhere in this plan. `fits`: it could be added. */
  kind: 'no-place' | 'never' | 'no-room' | 'fits';
  message: string;
}

/** Tries the order in every place of the plan, so ask only for the orders on show. */
export function reasonFor(report: Report, unplanned: Unplanned, display: Display = DEFAULT_SETTINGS): Reason {
  const order = lookupOf(report.problem).orders.get(unplanned.orderId);
  if (order) {
    if ((report.day.roads?.gaps?.[order.place] ?? 0) > OFF_THE_MAP)
      return { kind: 'never', message: `It ${offTheMap(display)}` };
    return explainUnplanned(report.problem, report.plan, unplanned, display);
  }
  const message = report.orders.get(unplanned.orderId)?.position
    ? 'There are no road times for this place yet.'
    : 'Has no position. Give it coordinates, or place it on the map.';
  return { kind: 'no-place', message };
}

export function explainUnplanned(
  problem: Problem,
  plan: Plan,
  { orderId, part }: Unplanned,
  display: Display = DEFAULT_SETTINGS,
): Reason {
  const order = lookupOf(problem).orders.get(orderId) as ProblemOrder;
  const able = (which: VisitPart): ProblemVehicle[] =>
    problem.vehicles.filter((vehicle) => tryAlone(problem, vehicle, order, which).violations.length === 0);
  const maySplit = part === 'whole' && problem.rules.secondVisits && hasGoods(order.delivery) && hasGoods(order.pickup);

  const ableVehicles = able(part);
  if (ableVehicles.length === 0 && !(maySplit && able('delivery').length > 0 && able('pickup').length > 0)) {
    return { kind: 'never', message: whyNever(problem, order, part, display) };
  }
  const misses: Opening[] = [];
  for (const vehicle of ableVehicles) {
    const openings = openingsOn(problem, vehicle, routeOf(plan, vehicle.id), orderVisit(orderId, part));
    if (openings.some(fits)) return { kind: 'fits', message: `Not planned yet; there is room on ${vehicle.name}.` };
    misses.push(...openings);
  }
  if (maySplit && fitsAsTwoVisits(problem, plan, orderId)) {
    return { kind: 'fits', message: 'Not planned yet; there is room for it as two visits.' };
  }
  return { kind: 'no-room', message: whyNoRoom(problem, order, ableVehicles, misses, display) };
}

function fitsAsTwoVisits(problem: Problem, plan: Plan, orderId: string): boolean {
  const deliveries = bestOpenings(problem, plan, orderId, 'delivery');
  if (deliveries.length === 0) return false;
  const collectors = new Set(bestOpenings(problem, plan, orderId, 'pickup').map(({ route }) => route.vehicleId));
  return deliveries.some(({ route }) => {
    if (collectors.size > (collectors.has(route.vehicleId) ? 1 : 0)) return true;
    const vehicle = lookupOf(problem).vehicles.get(route.vehicleId) as ProblemVehicle;
    return openingsOn(problem, vehicle, route, orderVisit(orderId, 'pickup')).some(fits);
  });
}
