/** Loadline against pyvroom on generated problems, one thread each. Exits 1 unless Loadline holds its own on all counts. */
import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs, promisify } from 'node:util';
import { pythonWith } from '../support/python.ts';
import { sum } from './check-route.ts';
import { checkAnswer, type Verdict } from './check.ts';
import type { Input } from './format.ts';
import { generate, withMatrices } from './generate.ts';

const SIZES = [50, 75, 100, 150, 200];
const LAUNCHER = join(import.meta.dirname, '../../bin/loadline.js');

const { values } = parseArgs({
  options: {
    seconds: { type: 'string', default: '5' },
    first: { type: 'string', default: '0' },
    problems: { type: 'string', default: '30' },
  },
});
const python = pythonWith(['pyvroom==1.15.2']);
const folder = mkdtempSync(join(tmpdir(), 'loadline-vroom-'));
const run = promisify(execFile);

function saved(name: string, input: Input): string {
  writeFileSync(join(folder, name), JSON.stringify(input));
  return join(folder, name);
}

async function loadline(input: Input): Promise<Verdict> {
  const args = [LAUNCHER, 'solve', saved('ours.json', input), '--seconds', values.seconds, '--workers', '1'];
  return checkAnswer(input, JSON.parse((await run(process.execPath, args)).stdout));
}

async function pyvroom(input: Input): Promise<Verdict> {
  const answer = join(folder, 'answer.json');
  await run(python, [join(import.meta.dirname, 'peer.py'), saved('theirs.json', input), answer, values.seconds, '1']);
  return checkAnswer(input, JSON.parse(readFileSync(answer, 'utf8')));
}

const results: { ours: Verdict; theirs: Verdict }[] = [];
console.log(`${cpus()[0].model}, ${values.seconds} s each, side by side. Pairs are Loadline / pyvroom.`);
console.log('seed\tjobs\tpriority\tserved\tcost ratio');
try {
  for (let seed = Number(values.first); results.length < Number(values.problems); seed++) {
    const input = generate(seed, SIZES[seed % SIZES.length]);
    const [ours, theirs] = await Promise.all([loadline(input), pyvroom(withMatrices(input))]);
    results.push({ ours, theirs });
    const pair = (field: 'priority' | 'jobs'): string => `${ours[field]}/${theirs[field]}`;
    console.log(
      [seed, input.jobs.length, pair('priority'), pair('jobs'), (ours.cost / theirs.cost).toFixed(3)].join('\t'),
    );
    for (const fault of ours.faults) console.log(`  Loadline, ${fault}`);
    for (const fault of theirs.faults) console.log(`  pyvroom, ${fault}`);
  }
} finally {
  rmSync(folder, { recursive: true });
}

const meanRatio = (some: typeof results): number =>
  sum(some, ({ ours, theirs }) => ours.cost / theirs.cost) / some.length;
const valid = results.filter(({ ours }) => ours.faults.length === 0);
const servesAsMuch = results.filter(({ ours, theirs }) => ours.priority >= theirs.priority && ours.jobs >= theirs.jobs);
const servesTheSame = results.filter(
  ({ ours, theirs }) => ours.priority === theirs.priority && ours.jobs === theirs.jobs,
);
for (const field of ['priority', 'jobs'] as const) {
  console.log(
    `Total ${field}: ${sum(results, ({ ours }) => ours[field])} / ${sum(results, ({ theirs }) => theirs[field])}`,
  );
}
console.log(`Valid answers: ${valid.length} of ${results.length}`);
console.log(`At least pyvroom's priority and jobs: ${servesAsMuch.length} of ${results.length}`);
console.log(`Mean cost ratio: ${meanRatio(results).toFixed(4)}`);
console.log(`On the ${servesTheSame.length} where both serve as much: ${meanRatio(servesTheSame).toFixed(4)}`);
if (Math.min(valid.length, servesAsMuch.length) < results.length || meanRatio(results) > 1) process.exitCode = 1;
