import type { RouteEvaluation, Violation } from '../../app/evaluate/evaluation.ts';
import { formatQuantity } from '../../app/model/display.ts';

const FAULTS: Partial<Record<Violation['kind'], string>> = {
  'free-space': 'no room to work',
  late: 'late at a stop',
  'late-return': 'back too late',
  skills: 'lacks equipment',
  shift: 'shift too long',
  driving: 'too much driving',
  distance: 'too far',
  stops: 'too many stops',
  trips: 'too many trips',
};

/** `940 of 1,000 kg`: the fullest leg in one unit. */
export function fullestLeg({ stops, capacity }: RouteEvaluation, units: string[], unit: number): string {
  const peak = Math.max(...stops.map(({ load }) => load[unit] ?? 0));
  return Number.isFinite(capacity[unit])
    ? `${formatQuantity(peak)} of ${formatQuantity(capacity[unit], units[unit])}`
    : formatQuantity(peak, units[unit]);
}

/** A few words on what is wrong with a route, or `null`. An overload is given in its own unit, whichever is on show. */
export function faultOf(route: RouteEvaluation, units: string[], shownUnit: number): string | null {
  const overloaded = route.violations.flatMap((each) => (each.kind === 'capacity' ? each.unit : []));
  if (overloaded.length > 0)
    return fullestLeg(route, units, overloaded.includes(shownUnit) ? shownUnit : overloaded[0]);
  return route.violations.length > 0 ? (FAULTS[route.violations[0].kind] ?? 'breaks a rule') : null;
}
