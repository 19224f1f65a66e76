/** Reads extracts, and makes larger ones than can be had with the test data. */
import { appendFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { EARTH_RADIUS, RADIANS_PER_DEGREE, type Position } from '../../app/model/position.ts';
import { blocksOf } from '../../main/roads/osm/blocks.ts';
import { elementsOf, type OsmElement, type OsmWay } from '../../main/roads/osm/elements.ts';
import { dataBlock, headerBlock } from '../../main/roads/osm/write.ts';
import { chunks } from '../../main/roads/requests.ts';

const BLOCK_ELEMENTS = 8000;
const DEGREES_PER_METRE = 1 / (EARTH_RADIUS * RADIANS_PER_DEGREE);
const TYPES = ['node', 'way', 'relation'];

export async function readElements(path: string): Promise<OsmElement[]> {
  const extract = { path, name: basename(path) };
  const blocks = await Array.fromAsync(blocksOf(extract), (block) => elementsOf(block, extract));
  return blocks.flat();
}

/** Each part holds one type. Nodes come first, and by rising id. */
export function writeExtract(path: string, parts: Iterable<OsmElement[]>): string {
  writeFileSync(path, headerBlock());
  for (const part of parts) for (const block of chunks(part, BLOCK_ELEMENTS)) appendFileSync(path, dataBlock(block));
  return path;
}

/** The same region again and again, each half a degree farther east. */
export function* copiesOf(elements: OsmElement[], count: number): Generator<OsmElement[]> {
  const ranks = new Map(elements.map(({ type, id }, rank) => [`${type} ${id}`, rank + 1]));
  for (const wanted of TYPES) {
    for (let copy = 0; copy < count; copy++) {
      const idOf = (type: string, id: number): number => copy * (ranks.size + 1) + (ranks.get(`${type} ${id}`) ?? 0);
      yield elements
        .filter(({ type }) => type === wanted)
        .map((element) => {
          const id = idOf(element.type, element.id);
          if (element.type === 'node') return { ...element, id, lon: element.lon + copy / 2 };
          if (element.type === 'way') return { ...element, id, refs: element.refs.map((ref) => idOf('node', ref)) };
          return { ...element, id, members: element.members.map((at) => ({ ...at, ref: idOf(at.type, at.ref) })) };
        });
    }
  }
}

/** So many metres from 47 N, 9 E. */
export function at(east: number, north: number): Position {
  const longitude = 9 + (east * DEGREES_PER_METRE) / Math.cos(47 * RADIANS_PER_DEGREE);
  return { latitude: Number((47 + north * DEGREES_PER_METRE).toFixed(6)), longitude: Number(longitude.toFixed(6)) };
}

/** A square city with a junction every 100 m, and a main road every kilometre. */
export function gridCity(side: number): OsmElement[][] {
  const range = Array.from({ length: side }, (_, index) => index);
  const idAt = (column: number, row: number): number => 1 + row * side + column;
  const nodes = range.flatMap((row) =>
    range.map((column): OsmElement => {
      const { latitude: lat, longitude: lon } = at(100 * column, 100 * row);
      return { type: 'node', id: idAt(column, row), lat, lon };
    }),
  );
  const ways = range.flatMap((line): OsmWay[] => {
    const tags = { highway: line % 10 === 0 ? 'secondary' : 'residential' };
    return [
      { type: 'way', id: 2 * line + 1, tags, refs: range.map((column) => idAt(column, line)) },
      { type: 'way', id: 2 * line + 2, tags, refs: range.map((row) => idAt(line, row)) },
    ];
  });
  return [nodes, ways];
}
