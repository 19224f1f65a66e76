import { open } from 'node:fs/promises';
import { inflateSync } from 'node:zlib';
import { PbfReader } from 'pbf';
import { Refusal } from '../../../app/model/refusal.ts';
import { explainFileError } from '../../files.ts';

/** The format's own limits. */
const LARGEST_HEADER = 64 * 1024;
const LARGEST_BLOCK = 32 * 2 ** 20;

export interface Block {
  isHeader: boolean;
  /** Inflated. */
  data: Buffer;
  /** As it stands in the file, with its frame. */
  stored: Buffer[];
  /** The share of the file that has been read. */
  done: number;
}

export interface Extract {
  path: string;
  /** What the user calls it. */
  name: string;
}

export function damaged({ name }: Extract): Refusal {
  return new Refusal(`${name} is damaged. Download it again.`);
}

/** Reads an `.osm.pbf` one block at a time. The parser's own stream cannot tell a wrong file from a short one. */
export async function* blocksOf(extract: Extract): AsyncGenerator<Block> {
  const { path, name } = extract;
  const unreadable = (error: unknown): never => {
    throw explainFileError(error, 'read', name);
  };
  const wrongKind = new Refusal(`${name} is not an OpenStreetMap extract. Choose a file whose name ends in .osm.pbf.`);
  const file = await open(path).catch(unreadable);
  try {
    const { size } = await file.stat();
    let [offset, isFirst] = [0, true];
    const take = async (length: number, most: number): Promise<Buffer> => {
      if (!(length > 0 && length <= most) || (isFirst && offset + length > size))
        throw isFirst ? wrongKind : damaged(extract);
      if (offset + length > size)
        throw new Refusal(`${name} is cut short, as after a broken download. Download it again.`);
      const { buffer } = await file.read(Buffer.allocUnsafe(length), 0, length, offset).catch(unreadable);
      offset += length;
      return buffer;
    };
    const decode = <Value>(work: () => Value): Value => {
      try {
        return work();
      } catch (error) {
        throw error instanceof Refusal ? error : isFirst ? wrongKind : damaged(extract);
      }
    };
    do {
      const length = await take(4, 4);
      const header = await take(length.readUInt32BE(), LARGEST_HEADER);
      const { type, bytes } = decode(() => readHeader(header));
      if (isFirst && type !== 'OSMHeader') throw wrongKind;
      isFirst = false;
      const blob = await take(bytes, LARGEST_BLOCK);
      const data = decode(() => inflate(blob, name));
      yield { isHeader: type !== 'OSMData', data, stored: [length, header, blob], done: offset / size };
    } while (offset < size);
  } finally {
    await file.close();
  }
}

function readHeader(header: Buffer): { type: string; bytes: number } {
  return new PbfReader(header).readFields(
    (field, read, pbf) => {
      if (field === 1) read.type = pbf.readString();
      else if (field === 3) read.bytes = pbf.readVarint();
    },
    { type: '', bytes: 0 },
  );
}

function inflate(blob: Buffer, name: string): Buffer {
  const { data } = new PbfReader(blob).readFields<{ data?: Buffer }>((field, read, pbf) => {
    if (field === 1) read.data = Buffer.from(pbf.readBytes());
    else if (field === 3) read.data = inflateSync(pbf.readBytes(), { maxOutputLength: LARGEST_BLOCK });
    else if (field >= 4 && field <= 7)
      throw new Refusal(`${name} is compressed in a rare way. Use an extract with zlib compression.`);
  }, {});
  if (!data) throw new Error('A block has no content.');
  return data;
}
