import { join } from 'node:path';
import { LOADLINE, output, type Entry, type Result, type Track } from './runs.ts';
import { heldOut, sampleOf } from './samples.ts';
import { mean, printTable } from './tables.ts';

const SMALL_FAMILIES = ['strict-gj', 'strict-tv', 'both-dethloff'];
/** Best known values are published to two decimals, or to four digits fewer than the file has. */
const reachesBest = ({ gap, cost, benchmark }: Result): boolean =>
  gap !== null && (cost <= (benchmark.bestKnown as number) + 0.015 || gap < 1e-4);

export async function bestKnownReached(track: Track): Promise<void> {
  const files = heldOut(track.benchmarks)
    .flat()
    .filter(({ family }) => SMALL_FAMILIES.includes(family));
  const results = await track.run(files.map((benchmark) => ({ solver: 'loadline', benchmark, seconds: 10, seed: 1 })));
  const rows = SMALL_FAMILIES.map((family) => {
    const own = results.filter(({ benchmark }) => benchmark.family === family);
    const missed = own.filter((result) => !reachesBest(result));
    return [
      family,
      `${own.length - missed.length} of ${own.length}`,
      missed.map(({ benchmark, gap }) => `${benchmark.name} (${gap?.toFixed(2)}%)`).join(', '),
    ];
  });
  printTable('Best known values reached in 10 s', [['Family', 'Reached', 'Missed'], ...rows]);
}

/** The command that a user would type, on all cores. */
export async function realDay({ dataFolder }: Track): Promise<void> {
  const file = (name: string): string => join(dataFolder, 'days/liechtenstein', name);
  const costs: number[] = [];
  for (let seed = 1; seed <= 10; seed++) {
    const args = ['plan', file('orders.csv'), '--fleet', file('fleet.csv'), '--seconds=10', `--seed=${seed}`, '--json'];
    const { cost, unplanned } = JSON.parse(await output(process.execPath, [LOADLINE, ...args]));
    costs.push(unplanned.length > 0 ? Infinity : cost);
  }
  const [best, worst] = [Math.min(...costs), Math.max(...costs)];
  printTable('The Liechtenstein day, ten seeds of 10 s', [
    ['Best', 'Mean', 'Worst', 'Worst above best'],
    [best.toFixed(1), mean(costs).toFixed(1), worst.toFixed(1), `${(100 * (worst / best - 1)).toFixed(2)}%`],
  ]);
}

export async function twoWorkers(track: Track): Promise<void> {
  const files = sampleOf(track.benchmarks, 2, 200);
  const meanGap = async (workers: number, seconds: number): Promise<string> => {
    const entries = files.map((benchmark): Entry => ({ solver: 'loadline', benchmark, seconds, seed: 1, workers }));
    const results = await track.run(entries, workers === 1 ? undefined : 1);
    return `${mean(results.map(({ gap }) => gap ?? Infinity)).toFixed(2)}%`;
  };
  printTable('Workers', [
    ['Files', 'One for 9 s', 'Two for 5 s'],
    [files.length, await meanGap(1, 9), await meanGap(2, 5)],
  ]);
}
