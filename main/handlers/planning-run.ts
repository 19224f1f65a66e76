import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { PlanningOutcome } from '../../app/api/planning.ts';
import type { SolveOptions } from '../../app/methods/method.ts';
import { problemOf } from '../../app/model/day-problem.ts';
import type { Day } from '../../app/model/day.ts';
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
  signal: AbortSignal;
}

export function requirePlannable(day: Day): Day {
  if (day.orders.length === 0) throw new Refusal('This day has no orders. Import or add some first.');
  if (day.vehicles.length === 0) throw new Refusal('No vehicle works on this day. Add one under Fleet first.');
  if (day.orders.every(({ position }) => !position)) {
    throw new Refusal('No order of this day has a place on the map. Give them coordinates first.');
  }
  return day;
}

/** One run, from the stored day to the stored plan. */
export async function planDate(context: Context, { day, mode, method, signal }: Request): Promise<PlanningOutcome> {
  const { store, jobs, emit } = context;
  const { date } = day;
  const before = store.records.plan(date);
  const seconds = store.records.settings().planningTime ?? undefined;
  emit('planning.progress', { date, done: 0, plan: null });
  const planned = { ...day, roads: await context.roadsFor(day) };
  const { plan, notes = [] } = await runSolver(jobs, {
    problem: problemOf(planned),
    options: { seconds, seed: SEED, start: before, mode },
    method,
    signal,
    onProgress: (done, best) => emit('planning.progress', { date, done, plan: best }),
  });

  // Compared as problems, so that a new phone number or note does not cost the run.
  const samePlan = isDeepStrictEqual(store.records.plan(date), before);
  if (samePlan && isDeepStrictEqual(problemOf(store.day(date)), problemOf(day))) {
    store.edit(LABELS[mode], [{ kind: 'plan', date, plan }]);
    return { kind: 'stored', before, notes };
  }
  const saved = { id: randomUUID(), name: 'Planned before your edit', day: planned, plan };
  store.step('keep the plan made before your edit', (writer) => addSavedPlan(writer, saved));
  return { kind: 'set-aside', savedPlanId: saved.id };
}
