import { parse } from 'osm-pbf-parser-node';
import { PbfReader } from 'pbf';
import { damaged, type Block, type Extract } from './blocks.ts';

export type Tags = Partial<Record<string, string>>;

export interface OsmNode {
  type: 'node';
  id: number;
  lat: number;
  lon: number;
  tags?: Tags;
}

export interface OsmWay {
  type: 'way';
  id: number;
  refs: number[];
  tags?: Tags;
}

export interface OsmRelation {
  type: 'relation';
  id: number;
  members: { type: OsmElement['type']; ref: number; role: string }[];
  tags?: Tags;
}

export type OsmElement = OsmNode | OsmWay | OsmRelation;

const GROUP_FIELD = 2;
const RELATION_FIELD = 4;

export function elementsOf({ isHeader, data }: Block, extract: Extract): OsmElement[] {
  try {
    return isHeader ? [] : (parse(data, { withTags: true }) as OsmElement[]);
  } catch {
    throw damaged(extract);
  }
}

/** Skips the other blocks without decoding them. A group holds elements of one type only. */
export function relationsOf(block: Block, extract: Extract): OsmRelation[] {
  let hasAny = false;
  try {
    new PbfReader(block.data).readFields((field, _, pbf) => {
      if (field === GROUP_FIELD && pbf.readBytes()[0] >> 3 === RELATION_FIELD) hasAny = true;
    }, null);
  } catch {
    if (!block.isHeader) throw damaged(extract);
  }
  return hasAny ? elementsOf(block, extract).filter((element) => element.type === 'relation') : [];
}
