import { writeSolution } from '../../app/formats/vrplib/write.ts';
import { methodById } from '../../app/methods/registry.ts';
import { mean, printTable } from '../race/tables.ts';
import { loadChecker, problemOfBenchmark, type Benchmark } from '../support/instances.ts';
import { percent, run } from './run.ts';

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
}

/** Runs each method on each file that it accepts, and has the independent checker judge the plan. */
export async function solveFiles(
  dataFolder: string,
  benchmarks: Benchmark[],
  methods: string[],
): Promise<FileResult[]> {
  const check = await loadChecker(dataFolder);
  const results: FileResult[] = [];
  for (const benchmark of benchmarks.filter(({ customers }) => customers <= MOST_CUSTOMERS)) {
    const problem = problemOfBenchmark(benchmark);
    for (const method of methods.filter((id) => !methodById(id).refusal(problem, { seed: 1 }))) {
      const solved = await run(method, problem);
      const overFleet = solved.notes.some((note) => note.includes('more vehicle'));
      const verdict = check(benchmark, writeSolution(problem, solved));
      results.push({ method, benchmark, ...verdict, routes: solved.routes.length, seconds: solved.seconds, overFleet });
    }
  }
  return results;
}

export function printFiles(results: FileResult[]): void {
  const byMethod = [...Map.groupBy(results, ({ method }) => method)];
  const slowest = (some: FileResult[]): string => Math.max(0, ...some.map(({ seconds }) => seconds)).toFixed(1);
  printTable('Every accepted file of up to 500 customers', [
    ['Method', 'Accepted', 'Pass', 'Over the fleet', 'Gap to best known', 'Slowest to 200, s', 'Slowest, s'],
    ...byMethod.map(([method, own]) => {
      const passed = own.filter(({ faults }) => faults.length === 0);
      const gaps = passed.flatMap(({ cost, benchmark: { bestKnown } }) => (bestKnown ? cost / bestKnown - 1 : []));
      const overFleet = own.filter((result) => result.overFleet).length;
      const small = own.filter(({ benchmark }) => benchmark.customers <= TIMED_CUSTOMERS);
      return [
        method,
        own.length,
        passed.length,
        overFleet,
        gaps.length > 0 ? percent(mean(gaps)) : '',
        slowest(small),
        slowest(own),
      ];
    }),
  ]);
  console.log();
  for (const [method, own] of byMethod) {
    const names = own.filter(({ overFleet }) => overFleet).map(({ benchmark }) => benchmark.name);
    if (names.length > 0) console.log(`- ${method} is over the fleet on ${names.join(', ')}`);
  }
  for (const { method, benchmark, faults } of results.filter((result) => result.faults.length > 0)) {
    console.log(`- FAILS: ${method} on ${benchmark.name}: ${faults.join('; ')}`);
    process.exitCode = 1;
  }
}
