import { formatQuantity } from '../model/display.ts';
import type { Problem, ProblemOrder, ProblemVehicle } from '../model/problem.ts';
import type { Display } from '../model/settings.ts';
import { HOUR } from '../model/units.ts';
import { describeViolation } from './describe.ts';
import type { Violation } from './evaluation.ts';
import { lookupOf } from './lookup.ts';
import type { Opening } from './openings.ts';

const REMEDIES: Partial<Record<Violation['kind'], string>> = {
  'free-space': 'Add a vehicle, or ask for less free space.',
  late: 'Add a vehicle, or widen that window.',
  'late-return': 'Add a vehicle, or lengthen its hours.',
  'pickup-only': 'Allow pickup-only routes.',
  'not-on-board': 'Add a vehicle, or allow a reload.',
};

/** Says what stands in the way at the place where the order comes nearest to fitting. */
export function whyNoRoom(
  problem: Problem,
  order: ProblemOrder,
  able: ProblemVehicle[],
  misses: Opening[],
  display: Display,
): string {
  if (able.length === 0) return 'No room in this plan for the two visits that it needs. Add a vehicle.';
  if (misses.length === 0) return 'No room in this plan: every vehicle that could take it is locked. Unlock one.';
  const ranked = misses.map(({ evaluation }) => {
    const worst = evaluation.violations.reduce((a, b) => (severity(b) > severity(a) ? b : a));
    return { evaluation, worst };
  });
  const { evaluation, worst } = ranked.reduce((a, b) => (severity(b.worst) < severity(a.worst) ? b : a));
  const name = lookupOf(problem).vehicles.get(evaluation.vehicleId)?.name;
  const equipped = problem.vehicles.filter(({ skills }) => order.skills.every((skill) => skills.includes(skill)));
  const lead =
    order.skills.length > 0 && equipped.length === 1
      ? `Only ${name} has ${order.skills.join(' and ')}`
      : `No room in this plan. ${name} comes nearest`;
  if (worst.kind === 'capacity') {
    const short = formatQuantity(worst.load - worst.limit, problem.units[worst.unit]);
    return `${lead}, and it is full: ${short} short. Add a vehicle, or allow reloads.`;
  }
  const fault = describeViolation(problem, evaluation, worst, display);
  const remedy = REMEDIES[worst.kind] ?? 'Add a vehicle, or ease that limit.';
  return `${lead}, but with this order: ${fault} ${remedy}`;
}

/** Roughly the share of a vehicle or of a working day by which the rule is missed. */
function severity(violation: Violation): number {
  if ('load' in violation) return (violation.load - violation.limit) / violation.load;
  if ('by' in violation) return violation.by / (8 * HOUR);
  if ('actual' in violation) return (violation.actual - violation.limit) / violation.actual;
  return 1;
}
