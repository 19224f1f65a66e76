import { formatCount } from '../../model/display.ts';
import type { Problem } from '../../model/problem.ts';
import { Refusal } from '../../model/refusal.ts';
import type { Method, MethodInfo, SolveOptions } from '../method.ts';
import { fitToFleet, surplusOf } from './fit-fleet.ts';
import { Instance, type Shape } from './instance.ts';
import { leastBy, sumBy } from './lists.ts';
import { Pace } from './pace.ts';
import { COMMON_CHECKS, lockedWork, type Check } from './refusals.ts';
import { planOf } from './to-plan.ts';
import { totalLength, type Tour } from './tour.ts';

/** A paper's own steps, with as many vehicles as they ask for. */
export type Steps = (instance: Instance, pace: Pace, options: SolveOptions) => Promise<Tour[]> | Tour[];

export interface Published extends MethodInfo {
  shape: Shape;
  /** What it refuses beyond `COMMON_CHECKS`. */
  checks: readonly Check[];
  /** The part of the problem that it works on. By default, all. */
  narrow?(problem: Problem): Problem;
  steps: Steps;
}

/** Wraps a paper's steps in what all share: the refusals, the fit to the fleet, and the notes. */
export function published({ shape, checks, narrow = (whole) => whole, steps, ...info }: Published): Method {
  const refusal = (problem: Problem, options: SolveOptions): string | null => {
    const narrowed = narrow(problem);
    const cause = [...COMMON_CHECKS, ...checks].reduce((found, check) => found ?? check(narrowed), lockedWork(options));
    return cause && `"${info.name}" ${cause}. The Loadline search can plan this.`;
  };
  return {
    ...info,
    parallel: false,
    refusal,
    async solve(problem, options, control) {
      const refused = refusal(problem, options);
      if (refused) throw new Refusal(refused);
      if (problem.vehicles.length === 0) return { plan: { routes: [] } };
      const instance = new Instance(narrow(problem), shape);
      const pace = new Pace(control, options.seconds);
      const own = instance.stops.length > 0 ? await steps(instance, pace, options) : [];
      const fitted = await fitToFleet(instance, pace, own);
      return { plan: planOf(instance, fitted), notes: notesOn(instance, pace, own, fitted) };
    },
  };
}

/** The shortest of the plans that come closest to having a vehicle for each tour. */
export function bestOf(instance: Instance, plans: readonly Tour[][]): Tour[] {
  const faults = plans.map((tours) => surplusOf(instance, tours) + sumBy(tours, (tour) => Number(tour.stranded)));
  const fewest = Math.min(...faults);
  return leastBy(
    plans.filter((_, index) => faults[index] === fewest),
    totalLength,
  );
}

function notesOn(instance: Instance, pace: Pace, own: Tour[], fitted: Tour[]): string[] {
  const { fleet, problem } = instance;
  const left = unplannedCount(instance, fitted);
  const surplus = surplusOf(instance, own);
  const notes: string[] = [];
  if (surplus > 0) {
    const where = fleet.depots.length > 1 ? 'their depots have' : 'there are';
    const moved = left > 0 ? 'What fitted was moved to the others.' : 'Orders were moved so that all fit.';
    notes.push(`This method's routes need ${formatCount(surplus, 'more vehicle')} than ${where}. ${moved}`);
  }
  if (left > 0) notes.push(`It found no room for ${formatCount(left, 'order')}, left unplanned.`);
  if (problem.rules.useAllVehicles && fitted.length < problem.vehicles.length) {
    notes.push(`It found work for only ${fitted.length} of the ${problem.vehicles.length} vehicles.`);
  }
  if (fleet.levelled)
    notes.push('It plans one kind of vehicle, so it gave all the tightest hours, limits and free space.');
  if (problem.rules.goal !== 'cost') notes.push('It looks for the shortest routes, whatever the goal is set to.');
  if (pace.cutShort) notes.push('It was stopped before its last step.');
  return notes;
}

/** An order with only one of its two visits counts, as it does for the judge. */
function unplannedCount({ problem, details }: Instance, tours: readonly Tour[]): number {
  const visits = tours.flatMap(({ stops }) => stops.map((stop) => details[stop]));
  const byOrder = [...Map.groupBy(visits, ({ order }) => order).values()];
  return problem.orders.length - byOrder.filter((own) => own.length === 2 || own[0].part === 'whole').length;
}
