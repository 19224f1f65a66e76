import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { PlanningOutcome } from '../../app/api/planning.ts';
import { isolateRoute } from '../../app/edits/one-route.ts';
import type { SolveOptions } from '../../app/methods/method.ts';
import { problemOf } from '../../app/model/day-problem.ts';
import type { Day } from '../../app/model/day.ts';
import type { Plan } from '../../app/model/plan.ts';
import { Refusal } from '../../app/model/refusal.ts';
import { runSolver } from '../jobs/run-solver.ts';
import { addSavedPlan } from '../store/saved-plans.ts';
import type { Context } from './handler.ts';

const SEED = 1;
const LABELS = { fresh: 'plan routes', improve: 'improve the plan', fit: 'fit in new orders' };

interface Request {
  /** As stored, with estimated travel. */
  day: Day;
  mode: NonNullable<SolveOptions['mode']>;
  method: string;
  /** Reorders only this vehicle's route. */
  vehicleId?: string;
  signal: AbortSignal;
}

export function requirePlannable(day: Day): Day {
  if (day.orders.length === 0) throw new Refusal('This day has no orders. Import or add some first.');
  if (day.vehicles.length === 0) throw new Refusal('No vehicle works on this day. Add one under Fleet first.');
  if (day.orders.every(({ position }) => !position)) {
    throw new Refusal(
      'No order of this day has a place on the map. Choose a map file in Settings to find their addresses, or give them coordinates.',
    );
  }
  return day;
}

/** One run, from the stored day to the stored plan. */
export async function planDate(
  context: Context,
  { day, mode, method, vehicleId, signal }: Request,
): Promise<PlanningOutcome> {
  const { store, jobs, emit } = context;
  const { date } = day;
  const before = store.records.plan(date);
  emit('planning.progress', { date, done: 0, plan: null });
  const planned = { ...day, roads: await context.roadsFor(day, { signal }) };
  const whole = problemOf(planned);
  const route = vehicleId === undefined ? null : isolateRoute(whole, before, vehicleId);
  const { problem, start, merge } = route ?? { problem: whole, start: before, merge: (solved: Plan) => solved };
  // One route is soon done, so it does not wait out the planning time.
  const seconds = route ? undefined : (store.records.settings().planningTime ?? undefined);
  const { plan: solved, notes = [] } = await runSolver(jobs, {
    problem,
    options: { seconds, seed: SEED, start, mode },
    method,
    signal,
    onProgress: (done, best) => emit('planning.progress', { date, done, plan: route ? null : best }),
  });
  const plan = merge(solved);
  if (!plan)
    throw new Refusal('No order of these stops was found that keeps every rule. Move some to another vehicle.');

  // Compared as problems, so that a new phone number or note does not cost the run.
  const samePlan = isDeepStrictEqual(store.records.plan(date), before);
  if (samePlan && isDeepStrictEqual(problemOf(store.day(date)), problemOf(day))) {
    store.edit(route ? `reorder ${problem.vehicles[0].name}` : LABELS[mode], [{ kind: 'plan', date, plan }]);
    return { kind: 'stored', before, notes };
  }
  const saved = { id: randomUUID(), name: 'Planned before your edit', day: planned, plan };
  store.step('keep the plan made before your edit', (writer) => addSavedPlan(writer, saved));
  return { kind: 'set-aside', savedPlanId: saved.id };
}
