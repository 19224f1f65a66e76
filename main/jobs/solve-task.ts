import { setFlagsFromString } from 'node:v8';
import type { SolveOptions, SolveResult, Team } from '../../app/methods/method.ts';
import { SEARCH } from '../../app/methods/search-method.ts';
import type { Plan } from '../../app/model/plan.ts';
import type { Problem } from '../../app/model/problem.ts';
import { compileKernel } from '../../app/search/kernel.ts';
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

/** Left to itself, V8 first runs the kernel unoptimised. HiGHS is far too large to be compiled this way, so it is undone. */
export function prepare(): void {
  setFlagsFromString('--no-liftoff --no-wasm-lazy-compilation');
  compileKernel();
  setFlagsFromString('--liftoff --wasm-lazy-compilation');
}

export async function run(
  { problem, options, method, startedAt, worker, workers }: SolveInput,
  { report, stopRequested, ask }: TaskControl<SolveProgress, unknown, unknown[]>,
): Promise<SolveResult> {
  const origin = performance.now() - (Date.now() - startedAt);
  // The other methods take longer to load than the search.
  const { solve } = method === SEARCH.id ? SEARCH : (await import('../../app/methods/registry.ts')).methodById(method);
  return solve(problem, options, {
    elapsed: () => (performance.now() - origin) / 1000,
    stopRequested,
    report: (done, plan) => report({ done, plan }),
    team: workers > 1 ? { index: worker, size: workers, exchange: ask as Team['exchange'] } : undefined,
  });
}
