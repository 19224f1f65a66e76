import { setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import type { Method, SolveOptions, SolveResult } from '../../app/methods/method.ts';
import { DEFAULT_METHOD_ID, methodById } from '../../app/methods/registry.ts';
import type { Plan } from '../../app/model/plan.ts';
import type { Problem } from '../../app/model/problem.ts';
import { Refusal } from '../../app/model/refusal.ts';
import type { Seconds } from '../../app/model/units.ts';
import { Barrier } from './barrier.ts';
import { BestPlan } from './best-plan.ts';
import type { Jobs } from './jobs.ts';

/** Each worker holds its own copy of the travel tables, so more than this costs more memory than it gains. */
const MOST_DEFAULT_WORKERS = 8;
const PROGRESS_MILLISECONDS = 150;

export const DEFAULT_WORKERS = Math.min(availableParallelism(), MOST_DEFAULT_WORKERS);

export interface SolverRun {
  problem: Problem;
  options: SolveOptions;
  method?: string;
  workers?: number;
  /** Already spent of `options.seconds`. */
  elapsed?: Seconds;
  /** Ends the run with its best plan so far. */
  signal?: AbortSignal;
  /** A few times a second. A plan comes along when it is better than the last one. */
  onProgress?(done: number, plan: Plan | null): void;
}

export function workersFor(method: Method, wanted = DEFAULT_WORKERS): number {
  return method.parallel ? wanted : 1;
}

/** Solves in processes of their own. The result has passed the judge. */
export async function runSolver(jobs: Jobs, run: SolverRun): Promise<SolveResult> {
  const { problem, options, signal, onProgress } = run;
  const startedAt = Date.now() - (run.elapsed ?? 0) * 1000;
  const method = methodById(run.method ?? DEFAULT_METHOD_ID);
  const refusal = method.refusal(problem, options);
  if (refusal !== null) throw new Refusal(refusal);

  const workers = workersFor(method, run.workers);
  if (signal) setMaxListeners(0, signal);
  const barrier = new Barrier<unknown>(workers);
  const shown = new BestPlan(problem, options.start);
  const unjudged = new Map<number, Plan>();
  const judgeReports = (): boolean => {
    const improved = [...unjudged.values()].map((plan) => shown.offer(plan));
    unjudged.clear();
    return improved.includes(true);
  };
  let done = 0;
  const ticker =
    onProgress && setInterval(() => onProgress(done, judgeReports() ? shown.plan : null), PROGRESS_MILLISECONDS);

  const outcomes = await Promise.allSettled(
    Array.from({ length: workers }, (_, worker) => {
      const seeded = { ...options, seed: seedOf(options.seed, worker) };
      const input = { problem, options: seeded, method: method.id, startedAt, worker, workers };
      const solving = jobs.run('solve', input, {
        signal,
        answer: (offer) => barrier.offer(worker, offer),
        onProgress(progress) {
          done = Math.max(done, progress.done);
          if (progress.plan) unjudged.set(worker, progress.plan);
        },
      });
      return solving.finally(() => barrier.leave(worker));
    }),
  );
  clearInterval(ticker);

  const results = outcomes.flatMap((outcome) => (outcome.status === 'fulfilled' ? [outcome.value] : []));
  if (results.length > 0) return bestOf(results, run, workers);
  judgeReports();
  if (signal?.aborted && shown.plan) return { plan: shown.plan };
  if (signal?.aborted) throw new Refusal('Planning was stopped before it had a plan.');
  throw (outcomes[0] as PromiseRejectedResult).reason;
}

/** Worker 0 keeps the seed. The golden-ratio step keeps the others clear of the seeds that people pick. */
function seedOf(seed: number, worker: number): number {
  return worker === 0 ? seed : (seed + Math.imul(worker, 0x9e3779b9)) >>> 0;
}

/** Looks only at final results, in worker order, so that the choice does not depend on timing. */
function bestOf(results: SolveResult[], { problem, options }: SolverRun, workers: number): SolveResult {
  const best = new BestPlan(problem, options.start);
  const winner = results.filter(({ plan }) => best.offer(plan)).at(-1);
  if (!winner) throw new Error(`The solver's plan broke a rule, and was thrown away: ${best.fault}`);
  const notes = [...(winner.notes ?? [])];
  if (best.fault !== null) notes.push(`One of the searches broke a rule, and was left out: ${best.fault}`);
  if (results.length < workers) notes.push(`Only ${results.length} of the ${workers} searches ran to the end.`);
  return { ...winner, notes };
}
