import type { TrialOutcome } from '../../app/api/comparing.ts';
import { coverageOf, type Bound } from '../../app/bounds/coverage.ts';
import { problemOfTrial, type Trial } from '../../app/compare/trials.ts';
import { evaluate } from '../../app/evaluate/evaluate.ts';
import type { SolveOptions } from '../../app/methods/method.ts';
import type { Plan } from '../../app/model/plan.ts';
import type { Problem } from '../../app/model/problem.ts';
import { Refusal } from '../../app/model/refusal.ts';
import type { Context } from '../handlers/handler.ts';
import { BestPlan } from '../jobs/best-plan.ts';
import { runSolver } from '../jobs/run-solver.ts';

const SEED = 1;

export interface Run {
  context: Context;
  name: string;
  problem: Problem;
  /** The day's working plan. */
  plan: Plan;
  signal: AbortSignal;
}

export async function runBound({ context, name, problem, plan, signal }: Run): Promise<void> {
  if (signal.aborted || !evaluate(problem, plan).valid) return;
  const tell = (bound: Bound): void => context.emit('compare.bound', { run: name, bound });
  const { cost, reached, coverage } = await context.jobs.run(
    'bound',
    { problem, plan, options: { seed: SEED }, startedAt: Date.now() },
    { signal, onProgress: ({ bound }) => tell(bound) },
  );
  tell({ cost, reached, coverage });
}

/** One at a time, so that the methods' times can be compared. */
export async function runTrials(run: Run, trials: Trial[]): Promise<void> {
  const best = new BestPlan(run.problem);
  let stricter: { percent: number; plan: Plan } | undefined;
  for (const trial of trials) {
    // A method keeps the day's locks, as its plan may become the day's. The charts ask about the day without them.
    const keepsLocks = trial.kind === 'method' || trial.kind === 'lowest-cost';
    let from: Pick<SolveOptions, 'start' | 'mode'> = keepsLocks ? { start: run.plan } : {};
    if (trial.kind === 'free-space' && stricter && stricter.percent > trial.percent) {
      from = { start: stricter.plan, mode: 'improve' };
    }
    const outcome = await runTrial(run, trial, from);
    if (run.signal.aborted) return;
    run.context.emit('compare.result', { run: run.name, trial, outcome });
    if (outcome.kind !== 'planned') continue;
    if (trial.kind === 'method') best.offer(outcome.plan);
    if (trial.kind === 'free-space') stricter = { percent: trial.percent, plan: outcome.plan };
  }
  if (best.plan) await runBound({ ...run, plan: best.plan });
}

async function runTrial(run: Run, trial: Trial, from: Partial<SolveOptions>): Promise<TrialOutcome> {
  const { context, signal } = run;
  const problem = problemOfTrial(run.problem, trial);
  const options = { seed: SEED, seconds: context.store.records.settings().planningTime ?? undefined, ...from };
  const method = trial.kind === 'method' ? trial.id : undefined;
  const startedAt = performance.now();
  try {
    const { plan, notes = [] } = await runSolver(context.jobs, { problem, options, method, signal });
    const seconds = (performance.now() - startedAt) / 1000;
    const evaluation = evaluate(problem, plan);
    const { cost, distance, duration, routes, unplanned } = evaluation;
    const counts = { vehicles: routes.length, unplanned: unplanned.length };
    const coverage = coverageOf(problem, plan, evaluation);
    return { kind: 'planned', plan, cost, distance, duration, ...counts, seconds, coverage, notes };
  } catch (error) {
    const { message } = context.explain(error) as Error;
    return { kind: error instanceof Refusal ? 'refused' : 'failed', message };
  }
}
