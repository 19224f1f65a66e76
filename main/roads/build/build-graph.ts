import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { Refusal } from '../../../app/model/refusal.ts';
import { loadValhalla, valhallaConfig } from '../engines/valhalla-setup.ts';

/** Lines of the builder's log, and about how much is done by then. */
const MILESTONES: [string, number][] = [
  ['Parsing relations', 0.3],
  ['Creating graph edges', 0.45],
  ['Enhancing local graph', 0.6],
  ['HierarchyBuilder', 0.75],
  ['Validating', 0.85],
];
const STOP_CHECK_MILLISECONDS = 200;

/** Builds Valhalla's graph in `folder`. Resolves to why this computer cannot, or to `null` once it is built. */
export async function buildGraph(
  roads: string,
  folder: string,
  advance: (done: number) => Promise<void>,
): Promise<string | null> {
  try {
    await loadValhalla();
  } catch (error) {
    return (error as Refusal).message;
  }
  const config = join(dirname(roads), 'valhalla.json');
  await writeFile(config, JSON.stringify({ ...valhallaConfig(folder), logging: { type: 'std_out', color: false } }));
  const builder = spawn(builderPath(), ['--config', config, roads], { stdio: ['ignore', 'pipe', 'pipe'] });
  let [done, lastWords] = [0, ''];
  for (const input of [builder.stdout, builder.stderr]) {
    createInterface({ input }).on('line', (line) => {
      done = Math.max(done, MILESTONES.find(([words]) => line.includes(words))?.[1] ?? 0);
      if (input === builder.stderr || line.includes('ERROR')) lastWords = line.trim();
    });
  }
  const stopped = Promise.withResolvers<never>();
  const watch = setInterval(() => advance(done).catch(stopped.reject), STOP_CHECK_MILLISECONDS);
  try {
    const [code, signal] = await Promise.race([once(builder, 'close'), stopped.promise]);
    if (code === 0) return null;
    throw new Refusal(
      `The roads could not be built (${lastWords || signal || `exit code ${code}`}). Check that the disk has room, or try a smaller region.`,
    );
  } finally {
    clearInterval(watch);
    builder.kill('SIGKILL');
  }
}

/** A program cannot be started from inside the installed app's archive. */
function builderPath(): string {
  const home = dirname(createRequire(import.meta.url).resolve('@valhallajs/valhallajs'));
  return join(
    home.replace(/app\.asar(?=[\\/])/, '$&.unpacked'),
    process.platform,
    process.arch,
    'valhalla_build_tiles',
  );
}
