import Papa from 'papaparse';
import { Refusal } from '../../model/refusal.ts';
import { checkTableSize, clean, MOST_COLUMNS } from './table.ts';

/** In a tie the earlier wins: a comma is the likeliest to be part of a value. */
const SEPARATORS = ['\t', ';', '|', ','];
const SAMPLE_LENGTH = 200_000;
const SAMPLE_ROWS = 200;
const MOST_LINES = 1_100_000;
const LONGEST_LINE = MOST_COLUMNS * 2000;

/** The separator that gives most rows the same number of cells, with no quotes left inside them. */
function findSeparator(text: string): string {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const scores = SEPARATORS.map((delimiter) => {
    const rows = Papa.parse<string[]>(sample, { delimiter, newline: '\n', preview: SAMPLE_ROWS }).data;
    const rowsByWidth = new Map<number, number>();
    for (const { length } of rows) if (length > 1) rowsByWidth.set(length, (rowsByWidth.get(length) ?? 0) + 1);
    const parted = rows.filter((row) => row.length > 1).length;
    // One stray semicolon in each row must not outweigh a dozen commas.
    return Math.max(0, ...[...rowsByWidth].map(([width, count]) => (count + parted) * (width > 2 ? 1 : 0.9)));
  });
  const best = Math.max(...scores);
  return best === 0 ? ',' : SEPARATORS[scores.indexOf(best)];
}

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

export function readDelimited(whole: string): { rows: string[][]; separator: string } {
  const declared = /^"?sep=(.)"?[;,\t]*(?:\r\n?|\n)/i.exec(whole);
  let text = clean(whole.slice(declared?.[0].length ?? 0).replace(/\r\n?/g, '\n'));
  checkLines(text);
  const separator = declared?.[1] ?? findSeparator(text);
  // The parser takes a quote after a space for text. Whole quoted cells are matched so as to pass over them.
  if (/[,;|] +"/.test(text) && /[,;|]/.test(separator)) {
    text = text.replace(new RegExp(`(^|[${separator}]) *("[^"]*(?:""[^"]*){0,1000}")`, 'gm'), '$1$2');
  }
  const rows: string[][] = [];
  const size = { rows: 0, columns: 0, cells: 0 };
  Papa.parse<string[]>(text, {
    delimiter: separator,
    newline: '\n',
    fastMode: false,
    step({ data, errors }) {
      if (errors.some((error) => error.type === 'Quotes')) {
        throw new Refusal(
          `Row ${rows.length + 1} has a quotation mark (") that is not closed at the end of its cell, so the rows after it run together. Close it or remove it.`,
        );
      }
      const cells = data.map(cellOf);
      const filled = cells.findLastIndex((cell) => cell !== '') + 1;
      rows.push(filled === 0 ? [] : cells.length > MOST_COLUMNS ? cells.slice(0, filled) : cells);
      size.rows += Number(filled > 0);
      size.columns = filled;
      size.cells += cells.length;
      checkTableSize(size);
    },
  });
  return { rows, separator };
}
