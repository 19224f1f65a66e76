import { describeViolation } from '../evaluate/describe.ts';
import type { RouteEvaluation, Violation } from '../evaluate/evaluation.ts';
import { reportOn, type Report } from '../evaluate/report.ts';
import type { Plan } from '../model/plan.ts';
import type { Display } from '../model/settings.ts';
import type { Metres, Money, Seconds } from '../model/units.ts';
import { judgeOnce } from './judge-once.ts';

/** What a change of plan would add. */
export interface Preview {
  cost: Money;
  distance: Metres;
  duration: Seconds;
  /** For each kind of rule that a route would break anew, or more often: the worst case, in the dispatcher's words. */
  breaks: { vehicleId: string; text: string }[];
}

function severity(violation: Violation): number {
  if ('load' in violation) return violation.load / Math.max(1, violation.limit);
  if ('actual' in violation) return violation.actual;
  return 'by' in violation ? violation.by : 1;
}

/** One violation of each kind, since one heavy order can overload twenty legs. */
export function worstViolations({ violations }: RouteEvaluation): Violation[] {
  return [...Map.groupBy(violations, ({ kind }) => kind).values()].map((ofKind) =>
    ofKind.reduce((worst, each) => (severity(each) > severity(worst) ? each : worst)),
  );
}

export function previewOf(before: Report, plan: Plan, display?: Display): Preview {
  const after = reportOn(before, plan, judgeOnce);
  const weight = (route: RouteEvaluation | undefined, kind: Violation['kind']): number =>
    (route?.violations ?? []).reduce((sum, each) => sum + (each.kind === kind ? severity(each) : 0), 0);
  const breaks = after.routes.flatMap((route) => {
    const old = before.routes.find(({ vehicleId }) => vehicleId === route.vehicleId);
    return worstViolations(route)
      .filter(({ kind }) => weight(route, kind) > weight(old, kind))
      .map((worst) => ({ vehicleId: route.vehicleId, text: describeViolation(after.problem, route, worst, display) }));
  });
  const added = (total: 'cost' | 'distance' | 'duration'): number => after[total] - before[total];
  return { cost: added('cost'), distance: added('distance'), duration: added('duration'), breaks };
}
