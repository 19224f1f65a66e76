import { formatClock, formatQuantity } from '../model/display.ts';
import { orderVisit, type VisitPart } from '../model/plan.ts';
import type { Problem, ProblemOrder, ProblemVehicle } from '../model/problem.ts';
import type { Display } from '../model/settings.ts';
import { describeViolation } from './describe.ts';
import type { RouteEvaluation, Violation } from './evaluation.ts';
import { evaluateRoute } from './route.ts';

/** The order as the vehicle's only stop. Having only pickups is no fault here, as other stops could cure it. */
export function tryAlone(
  problem: Problem,
  vehicle: ProblemVehicle,
  order: ProblemOrder,
  part: VisitPart,
): RouteEvaluation {
  const visit = orderVisit(order.id, part);
  let route = evaluateRoute(problem, { vehicleId: vehicle.id, visits: [visit] }) as RouteEvaluation;
  if (vehicle.reloads && route.violations.some(({ kind }) => kind === 'ends-loaded')) {
    route = evaluateRoute(problem, { vehicleId: vehicle.id, visits: [visit, { kind: 'reload' }] }) as RouteEvaluation;
  }
  return { ...route, violations: route.violations.filter(({ kind }) => kind !== 'pickup-only') };
}

/** Strikes out vehicles rule by rule, and names the rule that strikes out the last of them. */
export function whyNever(problem: Problem, order: ProblemOrder, part: VisitPart, display: Display): string {
  if (problem.vehicles.length === 0) return 'There is no vehicle on this day. Add one to the fleet.';
  let trials = problem.vehicles.map((vehicle) => ({ vehicle, route: tryAlone(problem, vehicle, order, part) }));
  const leavesNone = (kind: Violation['kind']): boolean => {
    const left = trials.filter(({ route }) => !route.violations.some((violation) => violation.kind === kind));
    if (left.length > 0) trials = left;
    return left.length === 0;
  };
  const vehicle = (): string => (trials.length < problem.vehicles.length ? 'suitable vehicle' : 'vehicle');

  if (leavesNone('wrong-depot'))
    return 'No vehicle starts from the depot that it is tied to. Move one there, or untie it.';
  if (leavesNone('skills')) {
    const where = order.depotId === null ? '' : ' at its depot';
    return `Needs ${order.skills.join(' and ')}; no vehicle${where} has that. Add it to a vehicle that does.`;
  }
  if (leavesNone('no-road')) return `No road takes any ${vehicle()} there and back. Check its place on the map.`;
  if (leavesNone('capacity')) {
    const vehicles = trials.map((trial) => trial.vehicle);
    return tooLarge(problem, order, part, vehicles, vehicle());
  }
  if (leavesNone('late')) {
    const closes = formatClock(order.windows[order.windows.length - 1].until, display);
    const earliest = formatClock(Math.min(...trials.map(({ route }) => route.stops[1].start)), display);
    return `Closes at ${closes}; the earliest any ${vehicle()} can arrive is ${earliest}. Widen the window, or start a vehicle earlier.`;
  }
  const nearest = trials.reduce((a, b) =>
    b.route.duration + overrun(b.route) < a.route.duration + overrun(a.route) ? b : a,
  );
  const fault = describeViolation(problem, nearest.route, nearest.route.violations[0], display);
  return `No vehicle can serve it, even as its only stop. ${nearest.vehicle.name}: ${fault} Change that vehicle's hours or limits.`;
}

function overrun(route: RouteEvaluation): number {
  return route.stops[route.stops.length - 1].late;
}

function tooLarge(
  problem: Problem,
  order: ProblemOrder,
  part: VisitPart,
  vehicles: ProblemVehicle[],
  kind: string,
): string {
  const needs = problem.units.map((name, unit) => ({
    name,
    amount: Math.max(part === 'pickup' ? 0 : order.delivery[unit], part === 'delivery' ? 0 : order.pickup[unit]),
    largest: vehicles.reduce((most, { capacity }) => Math.max(most, capacity[unit]), 0),
  }));
  const over = needs.find(({ amount, largest }) => amount > largest);
  if (over) {
    const [amount, largest] = [over.amount, over.largest].map((quantity) => formatQuantity(quantity, over.name));
    return `Needs ${amount}; the largest ${kind} carries ${largest}. Split the order, or add a larger vehicle.`;
  }
  const amounts = needs.filter(({ amount }) => amount > 0).map(({ amount, name }) => formatQuantity(amount, name));
  return `Needs ${amounts.join(' and ')}; no ${kind} carries all of that. Split the order, or add a larger vehicle.`;
}
