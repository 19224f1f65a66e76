import { parseArgs } from 'node:util';
import { DEFAULT_METHOD_ID, METHODS } from '../../app/methods/registry.ts';
import { listBenchmarks, type Benchmark } from '../support/instances.ts';
import { printConvergence } from './anily-1996.ts';
import { printTable1 } from './anily-mosheiov-1994.ts';
import { printSectorStudy } from './fan-wang-chen.ts';
import { printFiles, solveFiles, type FileResult } from './files.ts';
import { printCurveStudy } from './goetschalckx-1989.ts';
import { printTable2, TABLE_2_FAMILIES, TABLE_2_METHODS } from './nagy-salhi-2005.ts';

const [dataFolder, chosen, ...rest] = process.argv.slice(2);

function benchmarksOf(families: string[] | undefined): Benchmark[] {
  return listBenchmarks(dataFolder).filter(({ family }) => families?.includes(family) ?? true);
}

function narrowed(families: string[] | undefined, methods: string[]): Promise<FileResult[]> {
  const list = { type: 'string', multiple: true } as const;
  const { values } = parseArgs({ args: rest, options: { family: list, method: list, cache: { type: 'string' } } });
  return solveFiles(dataFolder, benchmarksOf(values.family ?? families), values.method ?? methods, values.cache);
}

const published = METHODS.map(({ id }) => id).filter((id) => id !== DEFAULT_METHOD_ID && id !== 'exact');

const PARTS: Record<string, () => Promise<void>> = {
  '1994': printTable1,
  '1989': () => printCurveStudy(benchmarksOf(['strict-gj'])),
  '2005': async () => printTable2(await narrowed(TABLE_2_FAMILIES, TABLE_2_METHODS)),
  '1996': printConvergence,
  sectors: printSectorStudy,
  files: async () => printFiles(await narrowed(undefined, published)),
  bounds: async () => (await import('./bounds.ts')).boundsTables(dataFolder, rest),
};

/** These make their own problems. */
const WITHOUT_DATA = ['1994', '1996', 'sectors'];
const USAGE = `Usage: npm run bench:papers -- DATA [${Object.keys(PARTS).join('|')}] [--family NAME] [--method ID] [--cache FILE]`;

if (chosen !== undefined && !Object.hasOwn(PARTS, chosen)) {
  console.error(USAGE);
  process.exit(2);
}
if (!dataFolder) console.error(`Without a data folder, only these parts run: ${WITHOUT_DATA.join(', ')}.\n${USAGE}`);
for (const name of chosen ? [chosen] : dataFolder ? Object.keys(PARTS) : WITHOUT_DATA) await PARTS[name]();
