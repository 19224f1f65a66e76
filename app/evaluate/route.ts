import type { VehicleCosts } from '../model/fleet.ts';
import type { Route } from '../model/plan.ts';
import type { Problem, ProblemOrder, ProblemVehicle } from '../model/problem.ts';
import { legsOf } from '../model/travel.ts';
import { hasGoods, HOUR, KILOMETRE, MINUTE, type Money, type Quantity, type Seconds } from '../model/units.ts';
import type { RouteEvaluation, Stop, Totals, Violation } from './evaluation.ts';
import { fillLoads, fullnessOf, loadViolations, mixedLimitOf } from './loads.ts';
import { lookupOf } from './lookup.ts';
import { TOLERANCE } from './schedule.ts';
import { fillTimes } from './times.ts';

/** Judges one route by itself; `null` if it serves no order. Visits to orders that the problem lacks are passed over. */
export function evaluateRoute(problem: Problem, route: Route): RouteEvaluation | null {
  const lookup = lookupOf(problem);
  const vehicle = lookup.vehicles.get(route.vehicleId);
  if (!vehicle) return null;
  const nothing = problem.units.map(() => 0);
  const stops = stopsOf(route, vehicle, lookup.orders, nothing);
  const orders = stops.map((stop) => (stop.kind === 'order' ? lookup.orders.get(stop.id as string) : undefined));
  if (!orders.some(Boolean)) return null;

  const { capacity } = vehicle;
  const mixedLimit = capacity.map((most) => mixedLimitOf(most, vehicle.freeSpace));
  fillLoads(stops, nothing);
  const violations = [
    ...fillLegs(problem, vehicle, stops),
    ...fillTimes(problem, vehicle, stops, orders, route.driven?.leftAt),
    ...loadViolations(stops, capacity, mixedLimit),
    ...stopViolations(problem, vehicle, stops, orders),
  ];
  const totals = totalsOf(problem, vehicle, stops);
  violations.push(...routeViolations(problem, vehicle, stops, totals), ...notLoaded(route, stops));
  const fullness = fullnessOf(stops, capacity);
  return { vehicleId: vehicle.id, stops, capacity, mixedLimit, fullness, violations, ...totals };
}

function stopsOf(
  route: Route,
  vehicle: ProblemVehicle,
  orders: Map<string, ProblemOrder>,
  nothing: Quantity[],
): Stop[] {
  let trip = 0;
  const stopAt = (kind: Stop['kind'], id: string | null, place: number | null, visit: number | null): Stop => ({
    kind,
    id,
    part: 'whole',
    visit,
    place,
    trip,
    distance: 0,
    driving: 0,
    breaks: [],
    arrival: 0,
    start: 0,
    departure: 0,
    setup: 0,
    late: 0,
    delivered: nothing,
    pickedUp: nothing,
    toDeliver: nothing,
    collected: nothing,
    load: nothing,
    mixed: false,
  });
  const stops = [stopAt('start', vehicle.depotId, vehicle.start, null)];
  route.visits.forEach((visit, index) => {
    if (visit.kind === 'reload') {
      trip++;
      stops.push(stopAt('reload', vehicle.depotId, vehicle.start, index));
      return;
    }
    const order = orders.get(visit.orderId);
    if (!order) return;
    const stop = stopAt('order', order.id, order.place, index);
    stop.part = visit.part;
    if (visit.part !== 'pickup') stop.delivered = order.delivery;
    if (visit.part !== 'delivery') stop.pickedUp = order.pickup;
    if (stops[stops.length - 1].place !== order.place) stop.setup = order.setup;
    stops.push(stop);
  });
  stops.push(stopAt('end', vehicle.endDepotId, vehicle.end, null));
  return stops;
}

function fillLegs(problem: Problem, vehicle: ProblemVehicle, stops: Stop[]): Violation[] {
  const legs = legsOf(problem.travel[vehicle.travel]);
  const violations: Violation[] = [];
  for (let stop = 1; stop < stops.length; stop++) {
    const from = stops[stop - 1].place;
    const to = stops[stop].place;
    if (from === null || to === null) continue;
    const distance = legs.metres(from, to);
    const driving = legs.seconds(from, to) / vehicle.speedFactor;
    if (Number.isFinite(distance + driving)) Object.assign(stops[stop], { distance, driving });
    else violations.push({ kind: 'no-road', stop });
  }
  return violations;
}

function totalsOf({ rules }: Problem, { costs, perDrivingHour }: ProblemVehicle, stops: Stop[]): Totals {
  const sum = (value: (stop: Stop) => number): number => stops.reduce((total, stop) => total + value(stop), 0);
  const distance = sum((stop) => stop.distance);
  const late = sum((stop) => (stop.kind === 'order' ? stop.late : 0));
  const duration = stops[stops.length - 1].departure - stops[0].departure;
  const lateCost = (late / MINUTE) * (rules.lateCostPerMinute ?? 0);
  const driving = sum((stop) => stop.driving);
  const travelCost = distance * (costs.perKm / KILOMETRE) + driving * (perDrivingHour / HOUR);
  const cost = costs.fixed + travelCost + wages(costs, duration) + lateCost;
  return { distance, driving, duration, late, cost };
}

function wages({ perHour, overtime }: VehicleCosts, duration: Seconds): Money {
  const regular = Math.min(duration, overtime?.after ?? Infinity);
  return (regular * perHour + (duration - regular) * (overtime?.perHour ?? 0)) / HOUR;
}

function stopViolations(
  { rules }: Problem,
  vehicle: ProblemVehicle,
  stops: Stop[],
  orders: (ProblemOrder | undefined)[],
): Violation[] {
  const violations: Violation[] = [];
  orders.forEach((order, stop) => {
    if (!order) return;
    const missing = order.skills.filter((skill) => !vehicle.skills.includes(skill));
    if (missing.length > 0) violations.push({ kind: 'skills', stop, missing });
    if (order.depotId !== null && order.depotId !== vehicle.depotId) violations.push({ kind: 'wrong-depot', stop });
    if (!rules.secondVisits && stops[stop].part !== 'whole' && hasGoods(order.delivery) && hasGoods(order.pickup)) {
      violations.push({ kind: 'second-visit', stop });
    }
  });
  const last = stops.length - 2;
  if (vehicle.endsEmpty && hasGoods(stops[last].collected)) violations.push({ kind: 'ends-loaded', stop: last });
  return violations;
}

function routeViolations({ rules }: Problem, vehicle: ProblemVehicle, stops: Stop[], totals: Totals): Violation[] {
  const served = stops.filter((stop) => stop.kind === 'order');
  const limited = [
    ['shift', totals.duration, vehicle.limits.shift],
    ['driving', totals.driving, vehicle.limits.driving],
    ['distance', totals.distance, vehicle.limits.distance],
    ['stops', served.length, vehicle.limits.stops],
    ['trips', stops[stops.length - 1].trip + 1, vehicle.reloads?.mostTrips ?? 1],
  ] as const;
  const violations = limited
    .filter(([, actual, limit]) => actual > limit + 2 * TOLERANCE)
    .map(([kind, actual, limit]): Violation => ({ kind, stop: null, actual, limit }));
  if (!rules.pickupOnlyRoutes && served.every((stop) => hasGoods(stop.pickedUp) && !hasGoods(stop.delivered))) {
    violations.push({ kind: 'pickup-only', stop: null });
  }
  return violations;
}

/** Deliveries on a trip that had already left without them. */
function notLoaded({ driven, visits }: Route, stops: Stop[]): Violation[] {
  if (!driven) return [];
  const tripUnderWay = visits.slice(0, driven.visits).filter((visit) => visit.kind === 'reload').length;
  return stops.flatMap(({ id, trip, delivered }, stop): Violation | [] =>
    trip <= tripUnderWay && hasGoods(delivered) && !driven.onBoard.includes(id as string)
      ? { kind: 'not-on-board', stop }
      : [],
  );
}
