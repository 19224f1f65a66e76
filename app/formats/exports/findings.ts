import { describeViolation } from '../../evaluate/describe.ts';
import type { RouteEvaluation, Stop } from '../../evaluate/evaluation.ts';
import { reasonFor } from '../../evaluate/reasons.ts';
import type { Report } from '../../evaluate/report.ts';
import type { VisitPart } from '../../model/plan.ts';
import type { Display } from '../../model/settings.ts';
import type { PlannableOrder } from '../../model/split-orders.ts';
import { amountOf, MINUTE, type Load, type Quantity } from '../../model/units.ts';

/** An unplanned order: the goods that stay where they are, and why. */
export interface LeftOut {
  order: PlannableOrder;
  part: VisitPart;
  delivery: Quantity[];
  pickup: Quantity[];
  message: string;
}

/** A reason judges every route once for each of its stops. This many judged stops take about ten seconds. */
const MOST_EFFORT = 4_000_000;
const UNEXPLAINED =
  'Not in this plan, though a vehicle could serve it alone. Too many are unplanned to explain each here.';

/** Several exports of one report share its reasons. */
const known = new WeakMap<Report, { display?: Display; leftOut: LeftOut[] }>();

export function leftOutOf(report: Report, display?: Display): LeftOut[] {
  const before = known.get(report);
  if (before && before.display === display) return before.leftOut;
  const amounts = (load: Load): Quantity[] => report.problem.units.map((unit) => amountOf(load, unit));
  const effortEach = report.routes.reduce((sum, { stops }) => sum + stops.length ** 2, 0);
  const withoutRoutes = { ...report, plan: { routes: [] } };
  const leftOut = report.unplanned.map((unplanned, index): LeftOut => {
    const order = report.orders.get(unplanned.orderId) as PlannableOrder;
    const { part } = unplanned;
    const delivery = amounts(part === 'pickup' ? {} : order.delivery);
    const pickup = amounts(part === 'delivery' ? {} : order.pickup);
    const affordable = index * effortEach <= MOST_EFFORT;
    const { kind, message } = reasonFor(affordable ? report : withoutRoutes, unplanned, display);
    const holdsForAnyPlan = kind === 'never' || kind === 'no-place';
    return { order, part, delivery, pickup, message: affordable || holdsForAnyPlan ? message : UNEXPLAINED };
  });
  known.set(report, { display, leftOut });
  return leftOut;
}

/** The rules that a route breaks, as sentences. With `stop`, only those broken there; the route's own count as its start's. */
export function brokenRules(report: Report, route: RouteEvaluation, display?: Display, stop?: number): string[] {
  return route.violations
    .filter((violation) => stop === undefined || (violation.stop ?? 0) === stop)
    .map((violation) => describeViolation(report.problem, route, violation, display));
}

/** Rounded as clock times are, but never to nothing. */
export function minutesLate({ late }: Stop): number {
  return late > 0 ? Math.max(1, Math.round(late / MINUTE)) : 0;
}

export function travelSource({ day }: Report): string {
  return day.roads?.source ?? 'estimated';
}
