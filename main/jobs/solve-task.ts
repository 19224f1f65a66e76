import type { SolveOptions, SolveResult, Team } from '../../app/methods/method.ts';
import { methodById } from '../../app/methods/registry.ts';
import type { Plan } from '../../app/model/plan.ts';
import type { Problem } from '../../app/model/problem.ts';
import type { TaskControl } from './task.ts';

export interface SolveInput {
  problem: Problem;
  options: SolveOptions;
  method: string;
  /** When the input was read, in milliseconds since 1970: the one clock that processes share. */
  startedAt: number;
  worker: number;
  workers: number;
}

export interface SolveProgress {
  done: number;
  plan?: Plan;
}

export async function run(
  { problem, options, method, startedAt, worker, workers }: SolveInput,
  { report, stopRequested, ask }: TaskControl<SolveProgress, unknown, unknown[]>,
): Promise<SolveResult> {
  const origin = performance.now() - (Date.now() - startedAt);
  return methodById(method).solve(problem, options, {
    elapsed: () => (performance.now() - origin) / 1000,
    stopRequested,
    report: (done, plan) => report({ done, plan }),
    team: workers > 1 ? { index: worker, size: workers, exchange: ask as Team['exchange'] } : undefined,
  });
}
