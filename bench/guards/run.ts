/** npm run bench:guards -- [NAME ...]: takes each guard out of a clone of the last commit, and checks that its test then fails. */
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../main/paths.ts';
import { scratchFolder } from '../support/scratch.ts';
import { ACCESS_GUARDS } from './access.ts';
import { DATA_GUARDS } from './data.ts';
import type { Guard } from './guard.ts';

const names = process.argv.slice(2);
const guards = [...DATA_GUARDS, ...ACCESS_GUARDS].filter(({ name }) => names.length === 0 || names.includes(name));
const clone = scratchFolder();
execFileSync('git', ['clone', '--quiet', ROOT, clone]);
symlinkSync(join(ROOT, 'node_modules'), join(clone, 'node_modules'), 'junction');
execFileSync(process.execPath, ['build/kernel.ts'], { cwd: clone });

/** A file that does not load counts as neither, so a cut that only breaks the syntax proves nothing. */
function runTests(tests: Guard['test'][]): { numPassedTests: number; numFailedTests: number } {
  const files = tests.map(([file]) => `tests/${file}.test.ts`);
  const titles = tests.map(([, title]) => title).join('|');
  const report = join(clone, 'report.json');
  rmSync(report, { force: true });
  const options = ['-t', titles, '--bail=1', '--reporter=json', `--outputFile=${report}`];
  spawnSync(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...files, ...options], {
    cwd: clone,
    stdio: 'ignore',
  });
  return JSON.parse(readFileSync(report, 'utf8'));
}

function tryWithout({ cut: [file, text, instead = ''], test }: Guard): string {
  const path = join(clone, file);
  const source = readFileSync(path, 'utf8');
  if (source.split(text).length !== 2) return `NOT FOUND exactly once in ${file}`;
  writeFileSync(path, source.replace(text, instead));
  const { numFailedTests } = runTests([test]);
  writeFileSync(path, source);
  return numFailedTests > 0 ? 'caught' : 'MISSED';
}

const whole = runTests(guards.map(({ test }) => test));
if (whole.numFailedTests > 0 || whole.numPassedTests === 0)
  throw new Error('The tests fail with every guard in place.');
let caught = 0;
for (const guard of guards) {
  const outcome = tryWithout(guard);
  if (outcome === 'caught') caught++;
  console.log(`${guard.name}: ${outcome}`);
}
console.log(`${caught} of ${guards.length} guards have a test that fails without them`);
process.exitCode = caught === guards.length ? 0 : 1;
