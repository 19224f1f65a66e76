import { readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import Papa from 'papaparse';
import { readVrplib } from '../../app/formats/vrplib/read.ts';
import type { Problem } from '../../app/model/problem.ts';
import type { Rounding } from '../../app/model/travel.ts';

/** A row of `benchmarks/index.csv` in the data folder. */
export interface Benchmark {
  name: string;
  path: string;
  family: string;
  customers: number;
  rounding: Rounding;
  useAllVehicles: boolean;
  bestKnown: number | null;
}

export interface Verdict {
  cost: number;
  faults: string[];
}

export function listBenchmarks(dataFolder: string): Benchmark[] {
  const folder = resolve(dataFolder, 'benchmarks');
  const index = readFileSync(join(folder, 'index.csv'), 'utf8');
  return Papa.parse<Record<string, string>>(index, { header: true, skipEmptyLines: true }).data.map((row) => ({
    name: basename(row.file, '.vrp'),
    path: join(folder, row.file),
    family: row.family,
    customers: Number(row.customers),
    rounding: row.rounding as Rounding,
    useAllVehicles: row.use_all_vehicles === 'yes',
    bestKnown: row.best_known ? Number(row.best_known) : null,
  }));
}

export function problemOfBenchmark({ path, rounding, useAllVehicles }: Benchmark): Problem {
  const problem = readVrplib(readFileSync(path, 'utf8'), rounding);
  return { ...problem, rules: { ...problem.rules, useAllVehicles } };
}

/** The data folder's own checker, which shares no code with Loadline. It prices the text of a `.sol`. */
export async function loadChecker(dataFolder: string): Promise<(benchmark: Benchmark, solution: string) => Verdict> {
  const { checkPlan, readInstance, readRoutes } = await import(
    pathToFileURL(resolve(dataFolder, 'tools/check-plan.mjs')).href
  );
  return ({ path, rounding, useAllVehicles }, solution) =>
    checkPlan(readInstance(readFileSync(path, 'utf8'), rounding), readRoutes(solution), { useAllVehicles });
}
