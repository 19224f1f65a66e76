import { mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { MapInfo } from '../../../app/api/roads.ts';
import { Refusal } from '../../../app/model/refusal.ts';
import type { TaskControl } from '../../jobs/task.ts';
import { mapFiles } from '../map-folder.ts';
import type { Extract } from '../osm/blocks.ts';
import { buildGraph } from './build-graph.ts';
import { readExtract } from './read-extract.ts';

/** The share of the work that comes before the router's graph. */
const READING = 0.5;

/** Makes the files of a map in `folder`. Its progress runs from 0 to 1. */
export async function run(
  { extract, folder }: { extract: Extract; folder: string },
  control: TaskControl<number>,
): Promise<Omit<MapInfo, 'id' | 'name' | 'builtAt'>> {
  const advance = async (done: number): Promise<void> => {
    if (await control.stopRequested()) throw new Refusal('Making the map was cancelled.');
    control.report(done);
  };
  const { database, graph } = mapFiles(folder);
  const scratch = join(folder, 'scratch');
  const roads = join(scratch, 'roads.osm.pbf');
  await mkdir(scratch, { recursive: true });
  const contents = await readExtract(extract, { database, roads }, (done) => advance(done * READING));
  const whyNoRouting = await buildGraph(roads, graph, (done) => advance(READING + done * (1 - READING)));
  await rm(scratch, { recursive: true });
  control.report(1);
  return { ...contents, whyNoRouting };
}
