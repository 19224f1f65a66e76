import { strFromU8 } from 'fflate';
import { Refusal } from '../../model/refusal.ts';
import { checkTableSize, MEGABYTE, MOST_UNPACKED_BYTES } from './table.ts';
import { partsOf, unpack, type Inflate, type Part } from './zip.ts';

/** A sheet has a few, and each takes time however small it is. */
const MOST_PARTS = 5000;
const NEEDED = /\.(?:xml|rels|bin|rdf)$|^mimetype$/i;

function checkUnpacked(bytes: number): void {
  if (bytes <= MOST_UNPACKED_BYTES) return;
  throw new Refusal(
    `The workbook unpacks to more than ${MOST_UNPACKED_BYTES / MEGABYTE} MB, which is the limit. Save the sheet that you need as CSV.`,
  );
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
export function unpackArchive(bytes: Uint8Array, inflate: Inflate): Record<string, Uint8Array> {
  const parts: Part[] = [];
  let declared = 0;
  for (const part of partsOf(bytes)) {
    if (!NEEDED.test(part.name)) continue;
    checkUnpacked((declared += Math.max(part.packed.length, part.size)));
    if (parts.push(part) > MOST_PARTS) {
      throw new Refusal('The workbook has too many sheets or other parts. Save the sheet that you need as CSV.');
    }
  }
  const files: Record<string, Uint8Array> = {};
  for (const part of parts) {
    const content = unpack(part, inflate);
    if (!content) {
      throw new Refusal(
        'The workbook unpacks to more than it declares, so it is damaged. Save it again as XLSX or CSV.',
      );
    }
    if (part.name === 'content.xml') checkRepeats(strFromU8(content));
    else if (part.name.includes('worksheets/')) checkRows(content);
    files[part.name] = content;
  }
  return files;
}
