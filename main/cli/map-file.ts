import { createHash, randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { readdir, rename, stat, utimes } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Refusal } from '../../app/model/refusal.ts';
import { cacheFolder } from '../data-folder.ts';
import { explainFileError } from '../files.ts';
import { buildMap, MAP_FORMAT, readMapInfo, removeFolder } from '../roads/map-folder.ts';
import { OpenMap } from '../roads/open-map.ts';
import { jobs } from './cli-jobs.ts';

const UNUSED_DAYS = { map: 30, partial: 1 };
const PARTIAL = '.partial';

/** Runs `use` with the map of `--map`, or with none. A map is made once, and kept under the hash of its extract. */
export async function withMap<Result>(
  path: string | undefined,
  use: (map?: OpenMap) => Promise<Result>,
): Promise<Result> {
  if (path === undefined) return use();
  const [maps, name, id] = [join(cacheFolder(), 'maps'), basename(path), `${await hashOf(path)}-${MAP_FORMAT}`];
  const folder = join(maps, id);
  if (!readMapInfo(folder)) {
    console.error(`Making a map from ${name}. It is kept in ${maps} for the next run.`);
    await sweep(maps);
    const partial = join(maps, randomUUID() + PARTIAL);
    await buildMap(
      jobs,
      { extract: { path, name }, folder: partial, id },
      { onProgress: progressLine('Making the map') },
    );
    // Another run may have made the same map meanwhile.
    if (!readMapInfo(folder)) await removeFolder(folder);
    await rename(partial, folder).catch(() => removeFolder(partial));
  }
  const info = readMapInfo(folder);
  if (!info)
    throw new Refusal(`The map cannot be kept in ${maps}. Set LOADLINE_CACHE to a folder that can be written.`);
  await utimes(folder, new Date(), new Date()).catch(() => {});
  const map = new OpenMap(jobs, folder, { ...info, name });
  try {
    return await use(map);
  } finally {
    map.close();
    jobs.killAll();
  }
}

/** On a terminal only. It clears itself when the work is done. */
export function progressLine(label: string): ((done: number) => void) | undefined {
  if (!process.stderr.isTTY) return undefined;
  return (done) => process.stderr.write(`\x1b[K${done < 1 ? `${label}: ${Math.floor(done * 100)}%` : ''}\r`);
}

async function hashOf(path: string): Promise<string> {
  const hash = createHash('sha256');
  try {
    if ((await stat(path)).isFIFO()) throw new Refusal('--map takes a file, not a pipe, as it is read more than once.');
    await pipeline(createReadStream(path), hash);
  } catch (error) {
    throw explainFileError(error, 'read', path);
  }
  return hash.digest('hex').slice(0, 32);
}

async function sweep(maps: string): Promise<void> {
  for (const name of await readdir(maps).catch(() => [])) {
    const used = (await stat(join(maps, name)).catch(() => null))?.mtimeMs ?? Date.now();
    if (Date.now() - used > UNUSED_DAYS[name.endsWith(PARTIAL) ? 'partial' : 'map'] * 864e5)
      await removeFolder(join(maps, name));
  }
}
