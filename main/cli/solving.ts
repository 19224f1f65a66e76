import type { SolveResult } from '../../app/methods/method.ts';
import { methodById } from '../../app/methods/registry.ts';
import type { Problem } from '../../app/model/problem.ts';
import type { Jobs } from '../jobs/jobs.ts';
import { runSolver, workersFor } from '../jobs/run-solver.ts';
import { jobs } from './cli-jobs.ts';
import type { SolverChoices } from './solver-flags.ts';

const BAR_WIDTH = 30;
const CLEAR_LINE = '\r\x1b[K';

/** Runs work in other processes, with a progress bar on a terminal. Ctrl-C aborts `signal`, for the best result so far. */
export async function withProgress<Result>(
  label: string,
  work: (run: { jobs: Jobs; signal: AbortSignal; onProgress?: (done: number) => void }) => Promise<Result>,
): Promise<Result> {
  const stopping = new AbortController();
  const stop = (): void => stopping.abort();
  const drawBar = (done: number): void => {
    const bar = '#'.repeat(Math.round(Math.min(1, Math.max(0, done)) * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
    const hint = stopping.signal.aborted ? 'stopping' : 'Ctrl-C takes the best so far';
    process.stderr.write(`${CLEAR_LINE}${label} [${bar}] ${Math.round(done * 100)}%  ${hint}`);
  };
  const onProgress = process.stderr.isTTY ? drawBar : undefined;
  process.on('SIGINT', stop);
  try {
    return await work({ jobs, signal: stopping.signal, onProgress });
  } finally {
    process.off('SIGINT', stop);
    if (onProgress) process.stderr.write(CLEAR_LINE);
  }
}

/** Call before the input is read, so that starting processes takes nothing from `--seconds`. */
export function readySolvers({ method, workers }: SolverChoices): Promise<void> {
  return jobs.standBy('solve', workersFor(methodById(method), workers));
}

/** `readAt` is the input file's. The result's notes go to standard error. */
export async function solveOnCommandLine(
  problem: Problem,
  { options, method, workers }: SolverChoices,
  readAt: number,
): Promise<SolveResult> {
  const elapsed = (performance.now() - readAt) / 1000;
  const result = await withProgress('Planning', ({ jobs, ...watching }) =>
    runSolver(jobs, { problem, options, method, workers, elapsed, ...watching }),
  );
  for (const note of result.notes ?? []) console.error(note);
  return result;
}
