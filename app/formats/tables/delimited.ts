import Papa from 'papaparse';
import { Refusal } from '../../model/refusal.ts';
import { filledWidth, findSeparator, withTabsForSpaces } from './separator.ts';
import { checkTableSize, clean, MOST_COLUMNS } from './table.ts';

const MOST_LINES = 1_100_000;
const LONGEST_LINE = MOST_COLUMNS * 2000;
/** The parser may run on to the end of the file before it reports each one. */
const MOST_MENDED_LINES = 2000;

/** Undoes the two ways of keeping a spreadsheet from calculating: `="007"` and `'=1+1`. */
function cellOf(raw: string): string {
  const text = raw.trim();
  if (text[0] === "'") return /^'+[=+\-@\t\r]/.test(text) ? text.slice(1).trim() : text;
  return text[0] === '=' ? text.replace(/^="(\d+)"$/, '$1') : text;
}

/** Counts before parsing, since the parser would build millions of empty rows or cells first. */
function checkLines(text: string): void {
  let lines = 0;
  for (let start = 0, end = 0; end >= 0; start = end + 1) {
    end = text.indexOf('\n', start);
    if ((end < 0 ? text.length : end) - start > LONGEST_LINE) {
      throw new Refusal(`Line ${lines + 1} is far too long for a row of a list. Save the list again as CSV or XLSX.`);
    }
    if (++lines > MOST_LINES) checkTableSize({ rows: lines });
  }
}

/** The cells of a line whose writer did not double the quotes inside them; `null` if one is never closed. */
function looseCells(line: string, separator: string): string[] | null {
  const cells: string[] = [];
  const parts = line.split(separator);
  for (let index = 0; index < parts.length; index++) {
    let cell = parts[index];
    const isOpen = (): boolean => cell[0] === '"' && (cell.length === 1 || !cell.endsWith('"') || cell.endsWith('\\"'));
    // As in `"Krone" Hotel`, where the quotes are part of the text.
    const isPlain = cell[0] !== '"' || (isOpen() && cell.split('"').length % 2 === 1 && !/["\\]"/.test(cell));
    while (!isPlain && isOpen()) {
      if (++index === parts.length) return null;
      cell += separator + parts[index];
    }
    cells.push(isPlain ? cell : cell.slice(1, -1).replace(/["\\]"/g, '"'));
  }
  return cells;
}

/** Gives each row to `take`. A line with stray quotes is read by itself, if that makes it as wide as the row before. */
function parseRows(text: string, delimiter: string, take: (cells: string[]) => void): void {
  let [rest, rows, width] = [text, 0, 0];
  const pass = (cells: string[]): void => {
    take(cells);
    rows++;
    if (cells.length > 1) width = cells.length;
  };
  for (let mended = 0; ; mended++) {
    let [soundUpTo, isBroken] = [0, false];
    Papa.parse<string[]>(rest, {
      delimiter,
      newline: '\n',
      fastMode: false,
      step({ data, errors, meta }, parser) {
        isBroken = errors.some((error) => error.type === 'Quotes');
        if (isBroken) return parser.abort();
        soundUpTo = meta.cursor;
        pass(data);
      },
    });
    if (!isBroken) return;
    const [line] = rest.slice(soundUpTo).split('\n', 1);
    const cells = mended < MOST_MENDED_LINES ? looseCells(line, delimiter) : null;
    if (!cells || (width > 0 && cells.length !== width)) {
      throw new Refusal(
        `Row ${rows + 1} has a quotation mark (") that is not closed at the end of its cell, so the rows after it run together. Close it or remove it.`,
      );
    }
    pass(cells);
    rest = rest.slice(soundUpTo + line.length + 1);
  }
}

/** Repairs what editors and spreadsheets do to the whole of a file. */
function straightened(text: string, separator: string): string {
  // A spreadsheet that expects semicolons takes each line of commas for one cell, and pads it when saving.
  const unpadded = separator === ',' && /^[^\n]*;\n/.test(text) ? text.replace(/(?<!;);+$/gm, '') : text;
  if (!/[,;|] +"/.test(unpadded) || !/[,;|]/.test(separator)) return unpadded;
  // The parser takes a quote after a space for text. Whole quoted cells are matched so as to pass over them.
  return unpadded.replace(new RegExp(`(^|[${separator}]) *("[^"]*(?:""[^"]*){0,1000}")`, 'gm'), '$1$2');
}

/** Some databases put text in 'single quotes'. Two such cells in the first line tell that from apostrophes. */
function withDoubleQuotes(text: string): string {
  const [first] = text.trimStart().split('\n', 1);
  if ((first.match(/(?<=^|[,;|\t]) ?'[^']*'(?=[,;|\t]|$)/g)?.length ?? 0) < 2) return text;
  // A cell that is never closed stays open, for the parser to report.
  return text.replace(/(?<=^|[,;|\t]) ?'([^]*?)(?:(')(?=[,;|\t]|$)|(?![^]))/gm, (_, cell: string, closed) => {
    return `"${cell.replace(/['\\]'/g, "'").replaceAll('"', '""')}${closed ? '"' : ''}`;
  });
}

export function readDelimited(whole: string): { rows: string[][]; separator: string } {
  const declared = /^"?sep=(.)"?[;,\t]*(?:\r\n?|\n)/i.exec(whole);
  const lines = clean(whole.slice(declared?.[0].length ?? 0).replace(/\r\n?/g, '\n'));
  checkLines(lines);
  const text = withDoubleQuotes(lines);
  const found = declared?.[1] ?? findSeparator(text);
  const separator = found ?? '\t';
  const rows: string[][] = [];
  const size = { rows: 0, columns: 0, cells: 0 };
  let width = 0;
  parseRows(found ? straightened(text, found) : withTabsForSpaces(text), separator, (data) => {
    // Such a spreadsheet also puts quotes around each whole line that has any in it.
    const inner =
      data.length === 1 && data[0] && width > 2 ? Papa.parse<string[]>(data[0], { delimiter: separator }).data : [];
    const cells = (inner.length === 1 && inner[0].length === width ? inner[0] : data).map(cellOf);
    const filled = filledWidth(cells);
    if (filled > 1) width = cells.length;
    rows.push(filled === 0 ? [] : cells.length > MOST_COLUMNS ? cells.slice(0, filled) : cells);
    size.rows += Number(filled > 0);
    size.columns = filled;
    size.cells += cells.length;
    checkTableSize(size);
  });
  return { rows, separator };
}
