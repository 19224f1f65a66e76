import { formatClock, formatDistance, formatDuration, formatQuantity } from '../model/display.ts';
import type { Problem } from '../model/problem.ts';
import { DEFAULT_SETTINGS, type Display } from '../model/settings.ts';
import { MINUTE, type Seconds } from '../model/units.ts';
import type { RouteEvaluation, Stop, Violation } from './evaluation.ts';
import { lookupOf } from './lookup.ts';

/** Rounded up, so that a few seconds late does not read as "0 min". */
function formatExcess(excess: Seconds): string {
  return formatDuration(Math.ceil(excess / MINUTE - 1e-9) * MINUTE);
}

export function stopName(problem: Problem, { kind, id }: Stop): string {
  if (kind === 'order') return lookupOf(problem).orders.get(id as string)?.name ?? 'an order';
  return id === null ? 'the end of the route' : 'the depot';
}

/** A broken rule as one sentence in the dispatcher's words. */
export function describeViolation(
  problem: Problem,
  route: RouteEvaluation,
  violation: Violation,
  display: Display = DEFAULT_SETTINGS,
): string {
  const stop = route.stops[violation.stop ?? 0];
  const name = stopName(problem, stop);
  const clock = (time: Seconds): string => formatClock(time, display);
  switch (violation.kind) {
    case 'capacity':
    case 'free-space': {
      const amount = (quantity: number): string => formatQuantity(quantity, problem.units[violation.unit]);
      const leaves = `Leaves ${name} with ${amount(violation.load)}`;
      const over = amount(violation.load - violation.limit);
      if (violation.kind === 'capacity') return `${leaves}: ${over} more than the vehicle carries.`;
      if (violation.limit === 0) return `Leaves ${name} with pickups in the way of deliveries, which must come first.`;
      return `${leaves} of deliveries and pickups together: ${over} too much to leave room to work.`;
    }
    case 'late':
      return `Reaches ${name} at ${clock(stop.start)}, ${formatExcess(violation.by)} after it closes.`;
    case 'late-return':
      return `Ends at ${clock(stop.start)}, ${formatExcess(violation.by)} after the vehicle's hours.`;
    case 'skills':
      return `${name} needs a vehicle with ${violation.missing.join(' and ')}.`;
    case 'wrong-depot':
      return `${name} is served from another depot.`;
    case 'second-visit':
      return `${name} gets two visits, and second visits are switched off.`;
    case 'served-twice':
      return `${name} is in the plan twice.`;
    case 'not-on-board':
      return `The goods for ${name} are not on board: they were not loaded on this vehicle before it left.`;
    case 'no-road':
      return `No road is known that takes this vehicle to ${name}.`;
    case 'ends-loaded':
      return `Ends at ${name} with pickups still on board.`;
    case 'shift':
      return `Works ${formatExcess(violation.actual)}; the longest shift is ${formatDuration(violation.limit)}.`;
    case 'driving':
      return `Drives for ${formatExcess(violation.actual)}; the most allowed is ${formatDuration(violation.limit)}.`;
    case 'distance':
      return `Drives ${formatDistance(violation.actual, display)}; the most allowed is ${formatDistance(violation.limit, display)}.`;
    case 'stops':
    case 'trips':
      return `Makes ${violation.actual} ${violation.kind}; the most allowed is ${violation.limit}.`;
    case 'pickup-only':
      return 'Has only pickups, and pickup-only routes are switched off.';
    case 'break':
      return 'The driver cannot take the break within its window.';
  }
}
