import { deflateSync } from 'node:zlib';
import { PbfWriter } from 'pbf';
import type { OsmElement } from './elements.ts';

/** In a group. */
const FIELDS = { node: 1, way: 3, relation: 4 };
const MEMBER_TYPES = { node: 0, way: 1, relation: 2 };
const PARTS_PER_DEGREE = 1e7;

const differences = (ids: number[]): number[] => ids.map((id, index) => id - (ids[index - 1] ?? 0));

function message(write: (pbf: PbfWriter) => void): Uint8Array {
  const pbf = new PbfWriter();
  write(pbf);
  return pbf.finish();
}

function framed(type: string, data: Uint8Array): Buffer {
  const blob = message((pbf) => {
    pbf.writeVarintField(2, data.length);
    pbf.writeBytesField(3, deflateSync(data, { level: 1 }));
  });
  const header = message((pbf) => {
    pbf.writeStringField(1, type);
    pbf.writeVarintField(3, blob.length);
  });
  const length = Buffer.alloc(4);
  length.writeUInt32BE(header.length);
  return Buffer.concat([length, header, blob]);
}

/** The first block of an `.osm.pbf`. */
export function headerBlock(): Buffer {
  const features = ['OsmSchema-V0.6', 'DenseNodes'];
  return framed(
    'OSMHeader',
    message((pbf) => features.forEach((feature) => pbf.writeStringField(4, feature))),
  );
}

export function dataBlock(elements: OsmElement[]): Buffer {
  const strings = new Map([['', 0]]);
  const indexOf = (text = ''): number => strings.get(text) ?? strings.set(text, strings.size).size - 1;
  const writeElement = (element: OsmElement, pbf: PbfWriter): void => {
    if (element.type === 'node') pbf.writeSVarintField(1, element.id);
    else pbf.writeVarintField(1, element.id);
    pbf.writePackedVarint(2, Object.keys(element.tags ?? {}).map(indexOf));
    pbf.writePackedVarint(3, Object.values(element.tags ?? {}).map(indexOf));
    if (element.type === 'node') {
      pbf.writeSVarintField(8, Math.round(element.lat * PARTS_PER_DEGREE));
      pbf.writeSVarintField(9, Math.round(element.lon * PARTS_PER_DEGREE));
    } else if (element.type === 'way') pbf.writePackedSVarint(8, differences(element.refs));
    else {
      const { members } = element;
      pbf.writePackedVarint(
        8,
        members.map(({ role }) => indexOf(role)),
      );
      pbf.writePackedSVarint(9, differences(members.map(({ ref }) => ref)));
      pbf.writePackedVarint(
        10,
        members.map(({ type }) => MEMBER_TYPES[type]),
      );
    }
  };
  const groups = [...Map.groupBy(elements, ({ type }) => type)].map(([type, alike]) =>
    message((pbf) => alike.forEach((element) => pbf.writeMessage(FIELDS[type], writeElement, element))),
  );
  const table = message((pbf) => strings.forEach((_, text) => pbf.writeStringField(1, text)));
  return framed(
    'OSMData',
    message((pbf) => {
      pbf.writeBytesField(1, table);
      for (const group of groups) pbf.writeBytesField(2, group);
    }),
  );
}
