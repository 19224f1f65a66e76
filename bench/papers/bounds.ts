import { parseArgs } from 'node:util';
import { evaluate } from '../../app/evaluate/evaluate.ts';
import { EXACT } from '../../app/methods/exact/exact.ts';
import { run as runBound } from '../../main/compare/bound-task.ts';
import { mean, printTable } from '../race/tables.ts';
import { listBenchmarks, problemOfBenchmark, type Benchmark } from '../support/instances.ts';

const UNWATCHED = { stopRequested: async () => false, report() {} };
const PARTS = ['proofs', 'gaps', 'others'];
const SECONDS = { proofs: 60, gaps: 10, others: 5 };
/** Best known values are given to two decimals, and may be off by one in the last. */
const ROUNDING = 0.015;

const TARGETS: { name: string; percent: number; covers(file: Benchmark): boolean }[] = [
  { name: 'strict-gj', percent: 5, covers: ({ family }) => family === 'strict-gj' },
  {
    name: 'Mixed and both at one stop, up to 100 customers',
    percent: 8,
    covers: ({ family, customers }) => /^(mixed-sn|both-)/.test(family) && customers <= 100,
  },
];

interface Measured {
  file: Benchmark;
  /** Percent of the best known cost, or of the short search's where none is known. */
  gap: number;
  proven: boolean;
  above: boolean;
  /** The linear programme had the time to pass the two quick bounds. */
  programmed: boolean;
  seconds: number;
}

/**
 * `gaps` are the files with a target, and `others` all the rest, for validity. Sets a failing exit code if a bound is
 * above a known plan, a proof is missing or a target is missed.
 */
export async function boundsTables(dataFolder: string, args: string[]): Promise<void> {
  const list = { type: 'string', multiple: true } as const;
  const { values } = parseArgs({ args, options: { part: { ...list, default: PARTS }, family: list, file: list } });
  if (!values.part.every((part) => PARTS.includes(part))) throw new Error(`--part takes ${PARTS.join(', ')}.`);
  const files = listBenchmarks(dataFolder).filter(
    ({ family, name }) => (values.family?.includes(family) ?? true) && (values.file?.includes(name) ?? true),
  );

  if (values.part.includes('proofs')) {
    const rows = [];
    for (const file of files) {
      if (file.family === 'strict-gj' && /^[AB]/.test(file.name)) rows.push(await prove(file));
    }
    printTable('Proofs', [['File', 'Customers', 'Cost', 'Best known', 'Proven', 'Seconds'], ...rows]);
  }
  for (const part of ['gaps', 'others'] as const) {
    if (!values.part.includes(part)) continue;
    const measured = [];
    for (const file of files) {
      const hasTarget = TARGETS.some(({ covers }) => covers(file));
      if (hasTarget === (part === 'gaps')) measured.push(await measure(file, SECONDS[part]));
    }
    printGaps(`From the bound to the best known plan, ${SECONDS[part]} s a file`, measured);
    if (part === 'gaps') printTargets(measured);
  }
}

async function prove(file: Benchmark): Promise<(string | number)[]> {
  const problem = problemOfBenchmark(file);
  const startedAt = Date.now();
  const options = { seconds: SECONDS.proofs, seed: 1 };
  const elapsed = (): number => (Date.now() - startedAt) / 1000;
  const { plan, proven } = await EXACT.solve(problem, options, { ...UNWATCHED, elapsed });
  const seconds = elapsed().toFixed(1);
  const { cost } = evaluate(problem, plan);
  if (!proven || cost > (file.bestKnown ?? Infinity) + ROUNDING) process.exitCode = 1;
  return [file.name, file.customers, cost.toFixed(2), file.bestKnown ?? '', proven ? 'yes' : 'NO', seconds];
}

async function measure(file: Benchmark, allowed: number): Promise<Measured> {
  const problem = problemOfBenchmark(file);
  const startedAt = Date.now();
  const options = { seconds: allowed, seed: 1 };
  const { cost, reached, best, parts } = await runBound(
    { problem, options, startedAt },
    { ...UNWATCHED, ask: () => Promise.reject() },
  );
  const seconds = (Date.now() - startedAt) / 1000;
  const gap = 100 * (1 - cost / (file.bestKnown ?? best.cost));
  const above = cost > Math.min(file.bestKnown ?? Infinity, best.cost) + ROUNDING;
  if (above) process.exitCode = 1;
  const { length: leftOut } = evaluate(problem, best.plan).unplanned;
  const programmed = parts.some((part) => part.name === 'Branch and cut' && part.cost >= cost);
  const remarks = [
    !programmed && 'quick bounds only',
    above && 'ABOVE A KNOWN PLAN',
    reached && 'proven',
    leftOut > 0 && `${leftOut} orders not covered`,
  ];
  const figures = `${cost.toFixed(2)}, ${gap.toFixed(2)}% in ${seconds.toFixed(1)} s`;
  console.error([`${file.family}/${file.name}: ${figures}`, ...remarks.filter(Boolean)].join(', '));
  return { file, gap, proven: reached, above, programmed, seconds };
}

const shown = (gap: number): string => `${Math.max(0, gap).toFixed(1)}%`;

function printGaps(title: string, measured: Measured[]): void {
  const rows = [...Map.groupBy(measured, ({ file }) => file.family)].map(([family, own]) => {
    const gaps = own.map(({ gap }) => gap);
    const count = (flag: 'programmed' | 'proven' | 'above'): number => own.filter((each) => each[flag]).length;
    const longest = Math.max(...own.map(({ seconds }) => seconds)).toFixed(1);
    return [
      family,
      own.length,
      shown(mean(gaps)),
      shown(Math.max(...gaps)),
      count('programmed'),
      count('proven'),
      count('above'),
      longest,
    ];
  });
  printTable(title, [
    ['Family', 'Files', 'Mean gap', 'Worst gap', 'By branch and cut', 'Proven', 'Above a known plan', 'Longest, s'],
    ...rows,
  ]);
}

function printTargets(measured: Measured[]): void {
  const rows = TARGETS.flatMap(({ name, percent, covers }) => {
    const gaps = measured.filter(({ file }) => covers(file)).map(({ gap }) => gap);
    if (gaps.length === 0) return [];
    if (mean(gaps) > percent) process.exitCode = 1;
    return [[name, gaps.length, shown(mean(gaps)), `${percent}%`]];
  });
  printTable('Targets', [['Set', 'Files', 'Mean gap', 'At most'], ...rows]);
}
