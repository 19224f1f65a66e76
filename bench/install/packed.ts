import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../main/paths.ts';
import { scratchFolder } from '../support/scratch.ts';
import { run, sizeOf } from './shell.ts';

/** In Electron's binary, the fuses follow this mark: a version, a count, and a digit each. */
const FUSE_MARK = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x08';
/** Run as Node, cookie encryption, NODE_OPTIONS, --inspect, archive integrity, archive only, own snapshot, file: rights. */
const [FUSES_AS_SHIPPED, FUSES_WANTED] = ['10110001', '01001100'];

/** Builds electron-builder's Linux folder round a placeholder for Electron's binary, and runs what it packed. */
export function tryPacked(checkout: string): void {
  const [placeholder, unpacked] = [scratchFolder(), scratchFolder()];
  const tool = (name: string, ...args: string[]): string =>
    run(checkout, process.execPath, `node_modules/.bin/${name}`, ...args);
  writeFileSync(join(placeholder, 'electron'), FUSE_MARK + FUSES_AS_SHIPPED, { mode: 0o755 });
  tool('electron-builder', '--config', 'build/electron-builder.js', '--linux', 'dir', `-c.electronDist=${placeholder}`);

  const built = join(checkout, 'dist/linux-unpacked');
  const fuses = readFileSync(join(built, 'loadline'), 'latin1').slice(FUSE_MARK.length);
  if (fuses !== FUSES_WANTED) throw new Error(`The fuses are ${fuses}.`);
  const archive = join(built, 'resources/app.asar');
  if (!existsSync(`${archive}.unpacked/node_modules/better-sqlite3/prebuilds`))
    throw new Error('SQLite is not unpacked.');
  tool('asar', 'extract', archive, unpacked);
  for (const unwanted of ['main', 'tests', 'node_modules/node', 'node_modules/vite']) {
    if (existsSync(join(unpacked, unwanted))) throw new Error(`${unwanted} is packed.`);
  }
  const outcome = run(unpacked, process.execPath, join(ROOT, 'bench/install/packed-main.js'), scratchFolder());
  console.log(
    `desktop: archive ${sizeOf(archive)}, ${sizeOf(`${archive}.unpacked`)} beside it; fuses set; ${outcome.trim()}`,
  );
}
