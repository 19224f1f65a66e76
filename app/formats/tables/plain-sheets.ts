import { strFromU8, strToU8 } from 'fflate';
import { checkTableSize } from './table.ts';

/**
 * The library builds several objects for each cell of an XLSX file, which takes ten seconds and most of a gigabyte for
 * 100,000 rows. So the cells of sheets in the usual markup are scanned here, and the library gets the rest.
 */

const SHEET = /^xl\/worksheets\/[^/]+\.xml$/;
const STRINGS = 'xl/sharedStrings.xml';
const STYLES = 'xl/styles.xml';
const CELL = /<c r="([A-Z]{1,3})(\d{1,7})"([^<>]*?)(?:\/>|>(?:<v>([^<]*)<\/v>)?(?:<\/c>|(?=<)))/y;
const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const MOST_STYLES = 65_536;

/** `content` is a number with the index of its `style`, or text. */
export type TakeCell = (row: number, column: number, content: string | number, style: number) => void;

export interface PlainSheets {
  /** The workbook with a stand-in for each sheet's cells: its index in A1, and below that a cell in each style. */
  files: Record<string, Uint8Array>;
  /** Returns false, part of the way through, if the markup is not the usual. */
  scan(sheet: number, take: TakeCell): boolean;
}

function unescaped(text: string): string {
  if (!text.includes('&') && !text.includes('_x')) return text;
  return text.replace(/&(?:#(x[\da-f]{1,5}|\d{1,6})|(\w+));|_x([\da-f]{4})_/gi, (whole, number, name, code) => {
    if (name) return Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : whole;
    return String.fromCodePoint(Number(code ? `0x${code}` : `0${number}`));
  });
}

/** Joins a text's runs, without the reading aids of Japanese. */
function textIn(xml: string): string {
  const runs = xml.split('</t>').slice(0, -1);
  return unescaped(runs.map((run) => (run.includes('<rPh') ? '' : run.slice(run.lastIndexOf('>') + 1))).join(''));
}

function contentOf(type: string, value: string | undefined, inner: string, strings: string[]): string | number {
  if (type === 'inlineStr') return textIn(inner);
  const text = value ?? /<v(?: [^<>]*)?>([^<]*)</.exec(inner)?.[1] ?? '';
  if (type === 's') return strings[Number(text)] ?? '';
  if (type === 'b') return String(text === '1');
  if (type === 'n' && text !== '' && Number.isFinite(Number(text))) return Number(text);
  // A formula that was never calculated has no value, and must not pass for an empty cell.
  const isPending = text === '' && type !== 'str' && inner.includes('<f');
  return unescaped(isPending ? `=${/<f[^<>]*>([^<]*)/.exec(inner)?.[1] ?? ''}` : text);
}

function scanCells(xml: string, strings: string[], take: TakeCell): boolean {
  const kinds = new Map<string, { type: string; style: number }>();
  for (let at = xml.indexOf('<c'); at >= 0; at = xml.indexOf('<c', at)) {
    CELL.lastIndex = at;
    const cell = CELL.exec(xml);
    if (!cell) return false;
    const [tag, letters, row, attributes, value] = cell;
    const end = tag.endsWith('</c>') || tag.endsWith('/>') ? CELL.lastIndex : xml.indexOf('</c>', at);
    if (end < 0) return false;
    let kind = kinds.get(attributes);
    if (!kind) {
      kind = {
        type: / t=["'](\w+)/.exec(attributes)?.[1] ?? 'n',
        style: Number(/ s=["'](\d+)/.exec(attributes)?.[1] ?? 0),
      };
      kinds.set(attributes, kind);
    }
    let column = 0;
    for (let index = 0; index < letters.length; index++) column = column * 26 + letters.charCodeAt(index) - 64;
    take(Number(row) - 1, column - 1, contentOf(kind.type, value, xml.slice(CELL.lastIndex, end), strings), kind.style);
    at = end;
  }
  return true;
}

/** `null` if the workbook is not XLSX as spreadsheet programs write it. */
export function plainSheets(files: Record<string, Uint8Array>): PlainSheets | null {
  const names = Object.keys(files).filter((name) => SHEET.test(name));
  const [shared, styles] = [STRINGS, STYLES].map((name) => (files[name] ? strFromU8(files[name]) : ''));
  const hasOtherStrings = Object.keys(files).some((name) => name !== STRINGS && /sharedstrings/i.test(name));
  if (names.length === 0 || hasOtherStrings || (shared && !shared.includes('<sst')) || shared.includes('<![CDATA['))
    return null;
  const strings = shared.replaceAll('<si/>', '</si>').split('</si>').map(textIn);
  checkTableSize({ cells: strings.length });
  const styled = Array.from(
    { length: Math.min(MOST_STYLES, styles.split('<xf').length) },
    (_, style) => `<row r="${style + 2}"><c r="A${style + 2}" s="${style}"><v>0</v></c></row>`,
  );
  const bodies: string[] = [];
  const standIns: PlainSheets['files'] = files[STRINGS] ? { [STRINGS]: strToU8('<sst></sst>') } : {};
  for (const name of names) {
    const xml = strFromU8(files[name]).replace('<sheetData/>', '<sheetData></sheetData>');
    const [start, end] = [xml.indexOf('<sheetData>') + '<sheetData>'.length, xml.lastIndexOf('</sheetData>')];
    if (end < start || !xml.includes('<sheetData>') || xml.includes('<![CDATA[')) return null;
    const marker = `<row r="1"><c r="A1"><v>${bodies.push(xml.slice(start, end)) - 1}</v></c></row>`;
    standIns[name] = strToU8(xml.slice(0, start) + marker + styled.join('') + xml.slice(end));
  }
  return {
    files: { ...files, ...standIns },
    scan: (sheet, take) => sheet in bodies && scanCells(bodies[sheet], strings, take),
  };
}
