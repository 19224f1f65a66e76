import type { TrialOutcome } from '../../app/api/comparing.ts';
import { coverageOf, type Bound } from '../../app/bounds/coverage.ts';
import { problemOfTrial, type Trial } from '../../app/compare/trials.ts';
import { evaluate } from '../../app/evaluate/evaluate.ts';
import type { SolveOptions } from '../../app/methods/method.ts';
import type { Plan } from '../../app/model/plan.ts';
import type { Problem } from '../../app/model/problem.ts';
import { Refusal } from '../../app/model/refusal.ts';
import type { Seconds } from '../../app/model/units.ts';
import type { Context } from '../handlers/handler.ts';
import { BestPlan } from '../jobs/best-plan.ts';
import { runSolver } from '../jobs/run-solver.ts';

const SEED = 1;
/** Nobody waits for the working plan's bound, so it may take longer than that of a comparison. */
const BOUND_SECONDS = { plan: 30, comparison: 10 };

export interface Run {
  context: Context;
  name: string;
  problem: Problem;
  /** The day's working plan. */
  plan: Plan;
  signal: AbortSignal;
}

export function runBound(run: Run): Promise<void> {
  return raiseBound(run, BOUND_SECONDS.plan);
}

/** Tells the page of each bound that says more than `known`. */
async function raiseBound(
  { context, name, problem, plan, signal }: Run,
  seconds: Seconds,
  known?: Bound,
): Promise<void> {
  const evaluation = evaluate(problem, plan);
  if (signal.aborted || !evaluation.valid) return;
  const floor = known?.coverage === coverageOf(problem, plan, evaluation) ? known : undefined;
  const tell = ({ cost, reached, coverage }: Bound): void => {
    if (cost >= (floor?.cost ?? 0)) context.emit('compare.bound', { run: name, bound: { cost, reached, coverage } });
  };
  if (floor) tell(floor);
  if (floor?.reached) return;
  const input = { problem, plan, sameOrders: true, options: { seed: SEED, seconds }, startedAt: Date.now() };
  tell(await context.jobs.run('bound', input, { signal, onProgress: ({ bound }) => tell(bound) }));
}

/** One at a time, so that the methods' times can be compared. */
export async function runTrials(run: Run, trials: Trial[]): Promise<void> {
  const best = new BestPlan(run.problem);
  const seconds = run.context.store.records.settings().planningTime ?? undefined;
  let bound: Bound | undefined;
  let stricter: { percent: number; plan: Plan } | undefined;
  for (const trial of trials) {
    // A plan that may become the day's, or is set against it, has the day's locks and planning time. The charts have
    // neither: they show differences between searches, which mean nothing if one was cut short.
    const likeTheDay = trial.kind === 'method' || trial.kind === 'lowest-cost';
    let from: Partial<SolveOptions> = likeTheDay ? { start: run.plan, seconds } : {};
    if (trial.kind === 'free-space' && stricter && stricter.percent > trial.percent) {
      from = { start: stricter.plan, mode: 'improve' };
    }
    const outcome = await runTrial(run, trial, from);
    if (run.signal.aborted) return;
    run.context.emit('compare.result', { run: run.name, trial, outcome });
    if (outcome.kind !== 'planned') continue;
    if (trial.kind === 'method') best.offer(outcome.plan);
    if (trial.kind === 'free-space') stricter = { percent: trial.percent, plan: outcome.plan };
    bound = outcome.bound ?? bound;
  }
  if (best.plan) await raiseBound({ ...run, plan: best.plan }, BOUND_SECONDS.comparison, bound);
}

async function runTrial(run: Run, trial: Trial, from: Partial<SolveOptions>): Promise<TrialOutcome> {
  const { context, signal } = run;
  const problem = problemOfTrial(run.problem, trial);
  const options = { seed: SEED, ...from };
  const method = trial.kind === 'method' ? trial.id : undefined;
  const startedAt = performance.now();
  try {
    const { plan, notes = [], ...proof } = await runSolver(context.jobs, { problem, options, method, signal });
    const seconds = (performance.now() - startedAt) / 1000;
    const evaluation = evaluate(problem, plan);
    const { cost, distance, duration, routes, unplanned } = evaluation;
    const counts = { vehicles: routes.length, unplanned: unplanned.length };
    const coverage = coverageOf(problem, plan, evaluation);
    // Where the fewest vehicles are wanted, a method's bound leaves out cheaper plans on more of them.
    const bound =
      proof.bound === undefined || problem.rules.goal === 'vehicles'
        ? null
        : { cost: proof.bound, reached: proof.proven === true, coverage };
    return { kind: 'planned', plan, cost, distance, duration, ...counts, seconds, coverage, bound, notes };
  } catch (error) {
    const { message } = context.explain(error) as Error;
    return { kind: error instanceof Refusal ? 'refused' : 'failed', message };
  }
}
