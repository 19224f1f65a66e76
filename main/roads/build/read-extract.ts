import { open } from 'node:fs/promises';
import Database from 'better-sqlite3';
import { blocksOf, type Extract } from '../osm/blocks.ts';
import { elementsOf, relationsOf, type OsmElement } from '../osm/elements.ts';
import { dataBlock, headerBlock } from '../osm/write.ts';
import { MapWriter, type MapContents } from './map-writer.ts';
import { forRouting } from './tags.ts';

/** The share of the work that the first pass takes. */
const FIRST_PASS = 0.1;

/**
 * Streams the extract twice. The first pass checks the whole file and notes its areas. The second fills the map's
 * database, and writes a copy for the router without the ways that nothing drives on, which are most of them.
 */
export async function readExtract(
  extract: Extract,
  to: { database: string; roads: string },
  advance: (done: number) => Promise<void>,
): Promise<MapContents> {
  const database = new Database(to.database);
  const roads = await open(to.roads, 'w');
  try {
    // No journal: a build that fails is thrown away whole.
    database.exec('PRAGMA journal_mode = OFF; BEGIN');
    const writer = new MapWriter(database, extract.name);
    for await (const block of blocksOf(extract)) {
      for (const relation of relationsOf(block, extract)) writer.expect(relation);
      await advance(block.done * FIRST_PASS);
    }
    await roads.writeFile(headerBlock());
    for await (const block of blocksOf(extract)) {
      if (block.isHeader) continue;
      const elements = elementsOf(block, extract);
      for (const element of elements) writer.add(element);
      const hasWays = elements.some(({ type }) => type === 'way');
      const routable = (element: OsmElement): OsmElement | [] =>
        element.type === 'way' ? (forRouting(element) ?? []) : element;
      await roads.writeFile(hasWays ? dataBlock(elements.flatMap(routable)) : Buffer.concat(block.stored));
      await advance(FIRST_PASS + block.done * (1 - FIRST_PASS));
    }
    const contents = writer.finish();
    database.exec('COMMIT');
    return contents;
  } finally {
    database.close();
    await roads.close();
  }
}
