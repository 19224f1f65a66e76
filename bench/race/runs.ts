import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { listBenchmarks, loadChecker, type Benchmark } from '../support/instances.ts';
import { pythonWith } from '../support/python.ts';

export const LOADLINE = join(import.meta.dirname, '../../bin/loadline.js');
const PEERS = ['pyvrp==0.14.1', 'pyvroom==1.15.2', 'ortools==9.15.*'];
const ONE_THREAD = { ...process.env, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1' };

export type Solver = 'loadline' | 'pyvrp' | 'vroom' | 'ortools';

export interface Entry {
  solver: Solver;
  benchmark: Benchmark;
  seconds: number;
  seed: number;
  workers?: number;
}

export interface Result extends Entry {
  cost: number;
  /** Percent above the best known value; `null` if the checker found a fault. */
  gap: number | null;
  /** What a peer reported having taken. */
  took: number;
}

export interface Track {
  dataFolder: string;
  benchmarks: Benchmark[];
  /** Runs them on so many cores, one each. An entry that has run before is not run again. */
  run(entries: Entry[], lanes?: number): Promise<Result[]>;
}

export async function output(program: string, args: string[]): Promise<string> {
  return (await promisify(execFile)(program, args, { env: ONE_THREAD, maxBuffer: 2 ** 26 })).stdout;
}

export function solveArguments({ benchmark, seconds, seed, workers = 1 }: Omit<Entry, 'solver'>): string[] {
  const flags = { rounding: benchmark.rounding, seconds, seed, workers };
  return [
    ...[LOADLINE, 'solve', benchmark.path],
    ...Object.entries(flags).map(([name, value]) => `--${name}=${value}`),
    ...(benchmark.useAllVehicles ? ['--use-all-vehicles'] : []),
  ];
}

export async function openTrack(dataFolder: string, cores: number): Promise<Track> {
  const check = await loadChecker(dataFolder);
  const done = new Map<string, Result>();
  let python: string | undefined;

  async function runOne(entry: Entry): Promise<Result> {
    const { solver, benchmark, seconds, seed } = entry;
    const { path, rounding, useAllVehicles } = benchmark;
    const peer = [join(import.meta.dirname, 'peers/run.py'), solver, path, rounding, seconds, seed, useAllVehicles];
    const text =
      solver === 'loadline'
        ? await output(process.execPath, solveArguments(entry))
        : await output((python ??= pythonWith(PEERS)), peer.map(String));
    // PyVRP and VROOM cannot be told to use every vehicle, so they may use fewer.
    const excused = useAllVehicles && (solver === 'pyvrp' || solver === 'vroom');
    const { cost, faults } = check({ ...benchmark, useAllVehicles: useAllVehicles && !excused }, text);
    const above = 100 * (cost / (benchmark.bestKnown as number) - 1);
    const gap = faults.length > 0 ? null : excused ? Math.max(0, above) : above;
    console.error(`${benchmark.name} ${solver} ${seconds} s, seed ${seed}: ${gap?.toFixed(3) ?? faults[0]}`);
    if (solver === 'loadline' && gap !== null && cost < (benchmark.bestKnown as number) - 0.02) {
      console.error(`Below the best known value of ${benchmark.bestKnown}, and passed by the checker:\n${text}`);
    }
    return { ...entry, cost, gap, took: Number(/^Seconds (.*)$/m.exec(text)?.[1] ?? seconds) };
  }

  async function run(entries: Entry[], lanes = cores): Promise<Result[]> {
    const keyOf = ({ solver, benchmark, seconds, seed, workers = 1 }: Entry): string =>
      [solver, benchmark.path, seconds, seed, workers].join();
    const waiting = entries.filter((entry) => !done.has(keyOf(entry)));
    const lane = async (): Promise<void> => {
      for (let entry = waiting.shift(); entry; entry = waiting.shift()) done.set(keyOf(entry), await runOne(entry));
    };
    await Promise.all(Array.from({ length: lanes }, lane));
    return entries.map((entry) => done.get(keyOf(entry)) as Result);
  }

  return { dataFolder, benchmarks: listBenchmarks(dataFolder).filter(({ bestKnown }) => bestKnown !== null), run };
}
