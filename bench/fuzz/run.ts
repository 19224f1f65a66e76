/** npm run bench:fuzz -- [tables|vrplib|vroom|calls|bombs ...] [--count N] [--from N] [--seed N] */
import { parseArgs } from 'node:util';
import { scratchFolder } from '../support/scratch.ts';
import { BOMBS, defuse } from './bombs.ts';
import { TARGETS, type TargetName } from './target.ts';
import { fuzzWatched } from './watched.ts';

const MOST_SECONDS = 2;
const MOST_MEGABYTES = 300;

const number = (otherwise: number): { type: 'string'; default: string } => ({
  type: 'string',
  default: String(otherwise),
});
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { count: number(100_000), from: number(0), seed: number(1) },
});
const wanted = (name: string): boolean => positionals.length === 0 || positionals.includes(name);

for (const name of (Object.keys(TARGETS) as TargetName[]).filter(wanted)) {
  const slice = { name, seed: Number(values.seed), from: Number(values.from), count: Number(values.count) };
  const { taken, refused, faults, slowest } = await fuzzWatched(slice);
  const slow = `the slowest, input ${slowest.input}, took ${slowest.milliseconds.toFixed(0)} ms`;
  console.log(`${name}: ${taken} taken, ${refused} refused, ${slice.count - taken - refused} faults; ${slow}`);
  for (const [cause, { first, count }] of Object.entries(faults)) {
    console.log(`  ${count} from input ${first}: ${cause}`);
    process.exitCode = 1;
  }
}

for (const bomb of wanted('bombs') ? BOMBS : []) {
  const { status, message, seconds, megabytes } = defuse(bomb, scratchFolder());
  console.log(`${bomb.name}: exit ${status}, ${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB. ${message}`);
  if (status !== 2 || seconds > MOST_SECONDS || megabytes > MOST_MEGABYTES) process.exitCode = 1;
}
