import { strFromU8, strToU8, Zip, ZipDeflate, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { partsOf, unpack } from '../../app/formats/tables/zip.ts';
import { inflate } from '../../main/imports/inflate.ts';

const PARTS = { a: 'first part', b: 'second '.repeat(9) };

/** The parts as Python's zipfile writes them with its limits lowered: sizes and places in ZIP64 fields, and a comment. */
const ZIP64 = [
  'UEsDBC0AAAAIADNllV3suH/F//////////8BABQAYQEAEAAKAAAAAAAAAAwAAAAAAAAAS8ssKi5RKEgsKgEAUEsDBC0AAAAIADNllV3anepL//',
  '////////8BABQAYgEAEAA/AAAAAAAAAAwAAAAAAAAAK05Nzs9LUSgmkwIAUEsBAi0DLQAAAAgAM2WVXey4f8X//////////wEAFAAAAAAAAAAA',
  'AIABAAAAAGEBABAACgAAAAAAAAAMAAAAAAAAAFBLAQItAy0AAAAIADNllV3anepL//////////8BABwAAAAAAAAAAACAAf////9iAQAYAD8AAA',
  'AAAAAADAAAAAAAAAA/AAAAAAAAAFBLBgYsAAAAAAAAAC0ALQAAAAAAAAAAAAIAAAAAAAAAAgAAAAAAAACOAAAAAAAAAH4AAAAAAAAAUEsGBwAA',
  'AAAMAQAAAAAAAAEAAABQSwUGAAAAAAIAAgCOAAAAfgAAAAQAbm90ZQ==',
].join('');

/** Written as a stream, a part has its sizes after it. */
function streamed() {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk));
  for (const [name, text] of Object.entries(PARTS)) {
    const part = new ZipDeflate(name);
    zip.add(part);
    part.push(strToU8(text), true);
  }
  zip.end();
  return Buffer.concat(chunks);
}

const textsIn = (bytes: Uint8Array) =>
  Object.fromEntries(partsOf(bytes).map((part) => [part.name, strFromU8(unpack(part, inflate)!)]));

test.each([
  ['stored', () => zipSync({ a: strToU8(PARTS.a), b: strToU8(PARTS.b) }, { level: 0 })],
  ['streamed', streamed],
  ['ZIP64', () => Buffer.from(ZIP64, 'base64')],
])('a %s archive gives its parts', (_, make) => {
  expect(textsIn(make())).toEqual(PARTS);
});
