import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Benchmark } from '../support/instances.ts';
import { gapChart } from './chart.ts';
import type { Entry, Result, Solver, Track } from './runs.ts';
import { sampleOf, spread } from './samples.ts';
import { meanGaps, printDuel } from './tables.ts';

const CHART = join(import.meta.dirname, '../../docs/images/race.svg');
const LONG_RUNS = 4;
/** On 547 customers with deliveries first, it had not ended after seven minutes. */
const MOST_FOR_VROOM = 500;

export interface Size {
  perFamily: number;
  seeds: number;
}

/** The two take turns on the cores, so that they meet the same machine. */
export async function duel(
  track: Track,
  peer: Solver,
  files: Benchmark[],
  seconds: number,
  seeds: number,
): Promise<[Result[], Result[]]> {
  const entries = files.flatMap((benchmark) =>
    Array.from({ length: seeds }, (_, index) =>
      (['loadline', peer] as const).map((solver): Entry => ({ solver, benchmark, seconds, seed: index + 1 })),
    ).flat(),
  );
  const results = await track.run(entries);
  return [results.filter(({ solver }) => solver !== peer), results.filter(({ solver }) => solver === peer)];
}

export async function againstPyvrp(track: Track, { perFamily, seeds }: Size, seconds: number): Promise<void> {
  const files = sampleOf(track.benchmarks, perFamily);
  printDuel(`${seconds} s`, 'PyVRP', ...(await duel(track, 'pyvrp', files, seconds, seeds)));
}

/** Files of 200 to 1,000 customers from different families, and one seed. Also draws the chart. */
export async function atLength(track: Track): Promise<void> {
  const files = spread(sampleOf(track.benchmarks, 1, 200), LONG_RUNS);
  const points = [];
  for (const seconds of [1, 10, 60]) {
    const results = await duel(track, 'pyvrp', files, seconds, 1);
    points.push({ seconds, ...meanGaps(...results) });
    if (seconds === 60) printDuel('60 s', 'PyVRP', ...results);
  }
  const series = [
    { name: 'PyVRP', colour: '#b45309', points: points.map(({ seconds, theirs }) => ({ seconds, gap: theirs })) },
    { name: 'Loadline', colour: '#0b62a4', points: points.map(({ seconds, ours }) => ({ seconds, gap: ours })) },
  ];
  writeFileSync(
    CHART,
    gapChart(`Mean gap to the best known value, ${files.length} files of 200 to 1,000 customers`, series),
  );
}

/** The smallest held-out file of each family: VROOM takes minutes on the large ones. */
function smallest(track: Track): Benchmark[] {
  const families = Map.groupBy(sampleOf(track.benchmarks, Infinity, 50), ({ family }) => family).values();
  return [...families].map((files) => files.reduce((a, b) => (b.customers < a.customers ? b : a)));
}

export async function againstOrTools(track: Track): Promise<void> {
  printDuel('OR-Tools, 10 s', 'OR-Tools', ...(await duel(track, 'ortools', smallest(track), 10, 1)));
}

export async function againstVroom(track: Track): Promise<void> {
  // It has no limit on a shift's length that starts when the vehicle leaves.
  const files = smallest(track).filter(
    ({ family, customers }) => family !== 'depots-windows' && customers <= MOST_FOR_VROOM,
  );
  const theirs = await track.run(files.map((benchmark) => ({ solver: 'vroom', benchmark, seconds: 0, seed: 1 })));
  const ours = await track.run(
    theirs.map(({ benchmark, took }) => ({ solver: 'loadline', benchmark, seconds: Number(took.toFixed(3)), seed: 1 })),
  );
  printDuel('VROOM, in the time that it took', 'VROOM', ours, theirs);
}
