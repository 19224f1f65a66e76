import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { writeSolution } from '../../app/formats/vrplib/write.ts';
import { methodById } from '../../app/methods/registry.ts';
import { mean, printTable } from '../race/tables.ts';
import { loadChecker, problemOfBenchmark, type Benchmark } from '../support/instances.ts';
import { percent, run, withFreeFleet } from './run.ts';

const MOST_CUSTOMERS = 500;
const TIMED_CUSTOMERS = 200;

export interface FileResult {
  method: string;
  benchmark: Benchmark;
  /** The checker's. */
  cost: number;
  faults: string[];
  routes: number;
  seconds: number;
  /** The paper's own steps asked for more vehicles than the file has. */
  overFleet: boolean;
  /** Where orders stayed unplanned, the cost with as many vehicles as the method likes. */
  freeFleetCost: number | null;
}

const known = new Map<string, FileResult>();
const keyOf = (method: string, { family, name }: Benchmark): string => `${method} ${family} ${name}`;

/**
 * Runs each method on each file that it accepts, and has the independent checker judge the plan. Results in the `cache`
 * file are not worked out again, so delete it after changing a method.
 */
export async function solveFiles(
  dataFolder: string,
  benchmarks: Benchmark[],
  methods: string[],
  cache?: string,
): Promise<FileResult[]> {
  for (const line of cache && existsSync(cache) ? readFileSync(cache, 'utf8').split('\n').filter(Boolean) : []) {
    const result: FileResult = JSON.parse(line);
    known.set(keyOf(result.method, result.benchmark), result);
  }
  const check = await loadChecker(dataFolder);
  const results: FileResult[] = [];
  for (const benchmark of benchmarks.filter(({ customers }) => customers <= MOST_CUSTOMERS)) {
    const problem = problemOfBenchmark(benchmark);
    const solve = async (method: string): Promise<FileResult> => {
      const solved = await run(method, problem);
      const result = {
        method,
        benchmark,
        ...check(benchmark, writeSolution(problem, solved)),
        routes: solved.routes.length,
        seconds: solved.seconds,
        overFleet: solved.notes.some((note) => note.includes('more vehicle')),
        freeFleetCost: solved.unplanned.length > 0 ? (await run(method, withFreeFleet(problem))).cost : null,
      };
      known.set(keyOf(method, benchmark), result);
      if (cache) appendFileSync(cache, `${JSON.stringify(result)}\n`);
      return result;
    };
    for (const method of methods.filter((id) => !methodById(id).refusal(problem, { seed: 1 }))) {
      results.push(known.get(keyOf(method, benchmark)) ?? (await solve(method)));
    }
  }
  return results;
}

export function printFiles(results: FileResult[]): void {
  const slowest = (some: FileResult[]): string => Math.max(0, ...some.map(({ seconds }) => seconds)).toFixed(1);
  printTable('Every accepted file of up to 500 customers', [
    ['Method', 'Accepted', 'Pass', 'Fitted to the fleet', 'Slowest to 200, CPU s', 'Slowest, CPU s'],
    ...[...Map.groupBy(results, ({ method }) => method)].map(([method, own]) => [
      method,
      own.length,
      own.filter(({ faults }) => faults.length === 0).length,
      own.filter(({ overFleet }) => overFleet).length,
      slowest(own.filter(({ benchmark }) => benchmark.customers <= TIMED_CUSTOMERS)),
      slowest(own),
    ]),
  ]);
  printGaps(results.filter(({ faults, benchmark }) => faults.length === 0 && benchmark.bestKnown));
  console.log();
  for (const { method, benchmark, faults, freeFleetCost } of results.filter((result) => result.faults.length > 0)) {
    const free = freeFleetCost === null ? '' : ` With a free fleet it costs ${freeFleetCost.toFixed(2)}.`;
    console.log(`- FAILS: ${method} on ${benchmark.name}: ${faults.join('; ')}.${free}`);
    process.exitCode = 1;
  }
}

function printGaps(results: FileResult[]): void {
  const kindOf = ({ benchmark }: FileResult): string => benchmark.family.split('-')[0];
  const kinds = [...new Set(results.map(kindOf))];
  const gapOf = (some: FileResult[]): string =>
    some.length > 0 ? percent(mean(some.map(({ cost, benchmark }) => cost / (benchmark.bestKnown as number) - 1))) : '';
  printTable('Mean gap to the best known plan, on the files that pass', [
    ['Method', ...kinds.map((kind) => `${kind}-*`)],
    ...[...Map.groupBy(results, ({ method }) => method)].map(([method, own]) => [
      method,
      ...kinds.map((kind) => gapOf(own.filter((result) => kindOf(result) === kind))),
    ]),
  ]);
}
