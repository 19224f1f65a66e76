import { parseArgs } from 'node:util';
import { evaluate } from '../../app/evaluate/evaluate.ts';
import { startChildProcess } from '../../main/jobs/child-process.ts';
import { Jobs } from '../../main/jobs/jobs.ts';
import { runSolver } from '../../main/jobs/run-solver.ts';
import { mean, printTable } from '../race/tables.ts';
import { listBenchmarks, problemOfBenchmark, type Benchmark } from '../support/instances.ts';

const FLAGS = {
  /** proofs, gaps or all (every file, for validity). */
  part: { type: 'string', multiple: true, default: ['proofs', 'gaps'] },
  seconds: { type: 'string', default: '10' },
  together: { type: 'string', default: '2' },
  /** Takes every nth file. */
  every: { type: 'string', default: '1' },
  /** Ends each bound once its first linear programme has converged. */
  converged: { type: 'boolean', default: false },
} satisfies NonNullable<Parameters<typeof parseArgs>[0]>['options'];

const PROOF_SECONDS = 60;
/** Best known values are given to two decimals, and may be off by one in the last. */
const ROUNDING = 0.015;

const hasGapTarget = ({ family, customers }: Benchmark): boolean =>
  family === 'strict-gj' || (/^(mixed-sn|both-)/.test(family) && customers <= 100);

/** Sets a failing exit code if a bound is above a known plan, or a proof is missing. */
export async function boundsTables(dataFolder: string, args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options: FLAGS });
  const all = listBenchmarks(dataFolder);
  const jobs = new Jobs(startChildProcess);

  async function eachOf<Result>(files: Benchmark[], work: (file: Benchmark) => Promise<Result>): Promise<Result[]> {
    const queue = files.filter((_, index) => index % Number(values.every) === 0).entries();
    const results: Result[] = [];
    const lane = async (): Promise<void> => {
      for (const [index, file] of queue) results[index] = await work(file);
    };
    await Promise.all(Array.from({ length: Number(values.together) }, lane));
    return results;
  }

  if (values.part.includes('proofs')) {
    const files = all.filter(({ family, name }) => family === 'strict-gj' && /^[AB]/.test(name));
    const rows = await eachOf(files, (file) => prove(jobs, file));
    printTable('Proofs', [['File', 'Customers', 'Cost', 'Best known', 'Proven', 'Seconds'], ...rows]);
  }
  if (values.part.some((part) => part !== 'proofs')) {
    const files = values.part.includes('all') ? all : all.filter(hasGapTarget);
    printGaps(await eachOf(files, (file) => measure(jobs, file, Number(values.seconds), values.converged)));
  }
}

async function prove(jobs: Jobs, file: Benchmark): Promise<(string | number)[]> {
  const problem = problemOfBenchmark(file);
  const startedAt = Date.now();
  const options = { seconds: PROOF_SECONDS, seed: 1 };
  const { plan, proven } = await runSolver(jobs, { problem, options, method: 'exact' });
  const seconds = ((Date.now() - startedAt) / 1000).toFixed(1);
  const { cost } = evaluate(problem, plan);
  if (!proven || cost > (file.bestKnown ?? Infinity) + ROUNDING) process.exitCode = 1;
  return [file.name, file.customers, cost.toFixed(2), file.bestKnown ?? '', proven ? 'yes' : 'NO', seconds];
}

interface Measured {
  family: string;
  /** Percent of the best known cost, or of the short search's where none is known. */
  gap: number;
  proven: boolean;
  above: boolean;
  seconds: number;
}

async function measure(jobs: Jobs, file: Benchmark, allowed: number, rootOnly: boolean): Promise<Measured> {
  const problem = problemOfBenchmark(file);
  const startedAt = Date.now();
  const options = { seconds: allowed, seed: 1 };
  const { cost, reached, best } = await jobs.run('bound', { problem, options, startedAt, rootOnly });
  const seconds = (Date.now() - startedAt) / 1000;
  const gap = 100 * (1 - cost / (file.bestKnown ?? best.cost));
  const above = cost > Math.min(file.bestKnown ?? Infinity, best.cost) + ROUNDING;
  if (above) process.exitCode = 1;
  const verdict = above ? ', ABOVE A KNOWN PLAN' : reached ? ', proven' : '';
  console.error(`${file.family}/${file.name}: ${cost.toFixed(2)}, ${gap.toFixed(2)}% in ${seconds.toFixed(1)} s${verdict}`);
  return { family: file.family, gap, proven: reached, above, seconds };
}

function printGaps(measured: Measured[]): void {
  const rows = [...Map.groupBy(measured, ({ family }) => family)].map(([family, files]) => {
    const gaps = files.map(({ gap }) => gap);
    const count = (flag: 'proven' | 'above'): number => files.filter((file) => file[flag]).length;
    const percents = [mean(gaps), Math.max(...gaps)].map((gap) => `${Math.max(0, gap).toFixed(1)}%`);
    const longest = Math.max(...files.map(({ seconds }) => seconds)).toFixed(1);
    return [family, files.length, ...percents, count('proven'), count('above'), longest];
  });
  const header = ['Family', 'Files', 'Mean gap', 'Worst gap', 'Proven', 'Above a known plan', 'Longest, s'];
  printTable('From the bound to the best known plan', [header, ...rows]);
}
