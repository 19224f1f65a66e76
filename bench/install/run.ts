/**
 * npm run bench:install -- [package] [git] [desktop] [--day FOLDER]: installs the last commit as a user would, outside the
 * checkout. FOLDER holds an orders.csv and a fleet.csv. Needs Linux and the npm registry.
 */
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT } from '../../main/paths.ts';
import { scratchFolder } from '../support/scratch.ts';
import { tryInstall } from './installed.ts';
import { tryPacked } from './packed.ts';
import { run, sizeOf } from './shell.ts';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { day: { type: 'string' } } });
const day = resolve(values.day ?? join(ROOT, 'examples'));
const wanted = (name: string): boolean => positionals.length === 0 || positionals.includes(name);

const clone = scratchFolder();
run(ROOT, 'git', 'clone', '.', clone);
if (wanted('package') || wanted('desktop')) run(clone, 'npm', 'ci');
if (wanted('desktop')) tryPacked(clone);
if (wanted('package')) {
  const folder = scratchFolder();
  run(clone, 'npm', 'pack', '--pack-destination', folder);
  const tarball = join(folder, readdirSync(folder)[0]);
  await tryInstall(`package of ${sizeOf(tarball)}`, tarball, day);
}
if (wanted('git')) await tryInstall('git', `git+file://${clone}`, day);
// Scratch folders go as the process ends, and so much takes long enough to look like a hang.
console.error('Removing the clone and the installs. This can take a minute.');
