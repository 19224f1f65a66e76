import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { search } from '../../app/search/search.ts';
import { loadChecker, problemOfBenchmark, type Benchmark } from '../support/instances.ts';
import { duel } from './duels.ts';
import { output, solveArguments, type Track } from './runs.ts';
import { printTable } from './tables.ts';

const STEPS = 500_000;

/** The whole command, from starting Node to the printed plan, and the most memory that its processes held together. */
async function watch(
  benchmark: Benchmark,
  seconds: number,
): Promise<{ text: string; took: number; megabytes: number }> {
  const started = performance.now();
  const running = promisify(execFile)(process.execPath, solveArguments({ benchmark, seconds, seed: 1 }));
  let kilobytes = 0;
  const sampler = setInterval(async () => {
    const rows = (await output('ps', ['-A', '-o', 'pid=,ppid=,rss='])).trim().split('\n');
    const own = rows
      .map((row) => row.trim().split(/\s+/).map(Number))
      .filter((row) => row.slice(0, 2).includes(running.child.pid as number));
    kilobytes = Math.max(
      kilobytes,
      own.reduce((sum, [, , held]) => sum + held, 0),
    );
  }, 200);
  const { stdout } = await running.finally(() => clearInterval(sampler));
  return { text: stdout, took: (performance.now() - started) / 1000, megabytes: kilobytes / 1024 };
}

/** Timed from the first report on, so that building the first plan is left out. */
export async function microsecondsPerStep(benchmark: Benchmark): Promise<number> {
  let started = 0;
  const control = {
    elapsed: () => performance.now() / 1000,
    stopRequested: async () => false,
    report: () => void (started ||= performance.now()),
  };
  await search(problemOfBenchmark(benchmark), { iterations: STEPS, seed: 1 }, control);
  return (1000 * (performance.now() - started)) / STEPS;
}

export async function largeProblems(track: Track): Promise<void> {
  const check = await loadChecker(track.dataFolder);
  const files = track.benchmarks.filter(({ family }) => family === 'plain-xxl');
  const [ours, theirs] = await duel(track, 'pyvrp', files, 60, 1);
  const thousand = track.benchmarks.find(
    ({ family, customers }) => family === 'plain-x' && customers === 1000,
  ) as Benchmark;
  await microsecondsPerStep(thousand);
  const usualStep = await microsecondsPerStep(thousand);
  const percent = (gap: number | null): string => (gap === null ? 'no valid plan' : `${gap.toFixed(2)}%`);
  const rows = [];
  for (const [index, benchmark] of files.entries()) {
    const first = await watch(benchmark, 0);
    rows.push([
      `${benchmark.name} (${benchmark.customers})`,
      check(benchmark, first.text).faults[0] ?? `${first.took.toFixed(1)} s`,
      percent(ours[index].gap),
      percent(theirs[index].gap),
      `${(await watch(benchmark, 5)).megabytes.toFixed(0)} MB`,
      ((await microsecondsPerStep(benchmark)) / usualStep).toFixed(2),
    ]);
  }
  const header = [
    'File (stops)',
    'First plan',
    'Loadline, 60 s',
    'PyVRP, 60 s',
    'Memory',
    `Time per step, over ${thousand.name}'s`,
  ];
  printTable('Large problems', [header, ...rows]);
}
