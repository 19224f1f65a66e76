import { strFromU8, Unzip, UnzipInflate, unzipSync } from 'fflate';
import { Refusal } from '../../model/refusal.ts';
import { checkTableSize, MEGABYTE, MOST_UNPACKED_BYTES } from './table.ts';

/** Deflate packs at most about 1,032 to 1, so one step unpacks to 8 MB at most. */
const STEP = 8192;
const BEST_RATIO = 1032;
/** Room for parts that an archive still holds, but no longer lists. */
const MOST_UNLISTED = 16 * MEGABYTE;
const NEEDED = /\.(?:xml|rels|bin|rdf)$|^mimetype$/i;

function checkUnpacked(bytes: number): void {
  if (bytes <= MOST_UNPACKED_BYTES) return;
  throw new Refusal(
    `The workbook unpacks to more than ${MOST_UNPACKED_BYTES / MEGABYTE} MB, which is the limit. Save the sheet that you need as CSV.`,
  );
}

/** An archive may understate its sizes, so this unpacks it, keeping nothing, until it has seen too much. */
function measure(bytes: Uint8Array, listed: number): void {
  let unpacked = 0;
  const stream = new Unzip((file) => {
    file.ondata = (_error, chunk) => (unpacked += chunk?.length ?? 0);
    if (file.compression === 8) file.start();
  });
  stream.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += STEP) {
    try {
      stream.push(bytes.subarray(start, start + STEP));
    } catch {
      // Reading from the front can lose its way in a sound archive. Real damage shows when it is unpacked.
      return;
    }
    checkUnpacked(unpacked);
    if (unpacked > listed + MOST_UNLISTED) {
      throw new Refusal(
        'The workbook unpacks to more than it declares, so it is damaged. Save it again as XLSX or CSV.',
      );
    }
  }
}

/** An OpenDocument sheet can say "this cell a million times" in a few bytes. */
function checkRepeats(xml: string): void {
  const size = { rows: 0, columns: 0, cells: 0 };
  let [rowRepeats, column, rowCounted] = [1, 0, false];
  for (const [tag, part] of xml.matchAll(/<table:(?:covered-)?table-(row|cell)[ />][^<>]*/g)) {
    const repeats = Number(/-repeated=["'](\d+)/.exec(tag)?.[1] ?? 1);
    if (part === 'row') [rowRepeats, column, rowCounted] = [repeats, 0, false];
    else column += repeats;
    if (part === 'row' || !tag.includes('value')) continue;
    size.rows += rowCounted ? 0 : rowRepeats;
    size.columns = column;
    size.cells += repeats * rowRepeats;
    rowCounted = true;
    checkTableSize(size);
  }
}

function checkRows(xml: Uint8Array): void {
  let rows = 0;
  for (let start = 0; start < xml.length; start += MEGABYTE) {
    rows += new TextDecoder().decode(xml.subarray(start, start + MEGABYTE)).split('</c></row>').length - 1;
    checkTableSize({ rows });
  }
}

/** The parts of a workbook that hold its cells, unpacked within the limits. */
export function unpackArchive(bytes: Uint8Array): Record<string, Uint8Array> {
  let [declared, listed] = [0, 0];
  unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      listed += originalSize;
      if (NEEDED.test(name)) checkUnpacked((declared += Math.max(size, originalSize)));
      return false;
    },
  });
  if (bytes.length * BEST_RATIO > MOST_UNPACKED_BYTES) measure(bytes, listed);
  const files = unzipSync(bytes, { filter: ({ name }) => NEEDED.test(name) });
  for (const [name, content] of Object.entries(files)) {
    if (name === 'content.xml') checkRepeats(strFromU8(content));
    else if (name.includes('worksheets/')) checkRows(content);
  }
  return files;
}
