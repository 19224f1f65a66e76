import { readFileSync } from 'node:fs';
import { open, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { MapInfo } from '../../app/api/roads.ts';
import { Refusal } from '../../app/model/refusal.ts';
import { explainFileError, writeWhole } from '../files.ts';
import { TaskLost, type Jobs } from '../jobs/jobs.ts';
import type { Extract } from './osm/blocks.ts';
import type { Watching } from './router.ts';

/** Rises when a map made by an earlier version can no longer be read. */
export const MAP_FORMAT = 1;

export function mapFiles(folder: string): Record<'info' | 'database' | 'graph' | 'travel', string> {
  const at = (name: string): string => join(folder, name);
  return { info: at('map.json'), database: at('map.db'), graph: at('graph'), travel: at('travel.db') };
}

/** `null` unless the folder holds a whole map. */
export function readMapInfo(folder: string): MapInfo | null {
  try {
    const { format, ...info } = JSON.parse(readFileSync(mapFiles(folder).info, 'utf8'));
    return format === MAP_FORMAT ? info : null;
  } catch {
    return null;
  }
}

/** Builds in a process of its own. The description is written last, so a folder that has one is whole. */
export async function buildMap(
  jobs: Jobs,
  { extract, folder, id }: { extract: Extract; folder: string; id: string },
  { signal, onProgress }: Watching = {},
): Promise<MapInfo> {
  try {
    const built = await jobs.run('buildMap', { extract, folder }, { signal, onProgress });
    await flush(folder);
    signal?.throwIfAborted();
    const info = { id, name: extract.name, builtAt: new Date().toISOString(), ...built };
    await writeWhole(mapFiles(folder).info, { bytes: Buffer.from(JSON.stringify({ format: MAP_FORMAT, ...info })) });
    return info;
  } catch (error) {
    await removeFolder(folder);
    if (signal?.aborted) throw new Refusal('Making the map was cancelled.');
    if (error instanceof Refusal) throw error;
    const remedy =
      error instanceof TaskLost ? 'If memory ran out, try a smaller region.' : 'Check that the disk has room.';
    const explained = explainFileError(error, 'write', folder);
    if (explained instanceof Refusal) throw explained;
    throw new Refusal(`No map was made from ${extract.name}. ${(error as Error).message} ${remedy}`);
  }
}

/** What cannot be removed now, as on Windows while it is open, is swept up at a later start. */
export function removeFolder(folder: string): Promise<void> {
  return rm(folder, { recursive: true, force: true, maxRetries: 3 }).catch(() => {});
}

/** So that a power cut cannot leave a description beside files that never reached the disk. */
async function flush(folder: string): Promise<void> {
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const file = await open(join(entry.parentPath, entry.name), 'r+');
    await file.sync().finally(() => file.close());
  }
}
