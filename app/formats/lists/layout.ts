import { columnLetter, tidy, type Cell } from '../tables/table.ts';
import type { Choices } from './choices.ts';
import { headingOf } from './header-row.ts';
import { meaningsOf } from './headers/recognise.ts';
import { markLines, type Line } from './lines.ts';

/** A sheet as a header and the rows below it. */
export interface Table {
  headerRow: number;
  /** One for each column; empty where there is none. */
  headers: string[];
  /** Every row below the header that is not empty. */
  lines: Line[];
  entries: Line[];
}

/** What messages call a column. */
export const columnName = (headers: string[], column: number): string =>
  headers[column].replace(/\s+/g, ' ') || columnLetter(column);

function withEdits(rows: Cell[][], edits: Choices['edits'] = {}): Cell[][] {
  const edited = rows.slice();
  for (const [key, text] of Object.entries(edits)) {
    const [row, column] = key.split(':').map(Number);
    if (!edited[row - 1]) continue;
    const cells = Array.from(
      { length: Math.max(edited[row - 1].length, column + 1) },
      (_, at) => edited[row - 1][at] ?? '',
    );
    edited[row - 1] = cells.with(column, tidy(text));
  }
  return edited;
}

const ROWS_COMPARED = 20;

const isIdHeader = (header: string): boolean =>
  meaningsOf(header, 'orders').some(({ role }) => role.field === 'id' || role.field === 'customerId');

/** Statistics programs number the rows in a first column, and leave that column out of the header. */
function hasRowNumbers(headers: string[], rows: Cell[][]): boolean {
  const filled = rows.filter((row) => row.length > 0);
  const isNumbered = filled.every((row, index) => row.length === headers.length + 1 && row[0] === String(index + 1));
  return headers.length > 0 && isNumbered && filled.every((row) => row.at(-1) !== '') && !isIdHeader(headers[0]);
}

export function tableOf(sheetRows: Cell[][], choices: Choices): Table {
  const rows = withEdits(sheetRows, choices.edits);
  const { row: headerRow, end, headers: written } = headingOf(sheetRows, choices.headerRow);
  const headers = hasRowNumbers(written, sheetRows.slice(end, end + ROWS_COMPARED)) ? ['', ...written] : written;
  const lines: Line[] = [];
  let width = headers.findLastIndex(Boolean) + 1;
  for (let index = end; index < rows.length; index++) {
    const last = rows[index].findLastIndex((cell) => cell !== '');
    if (last >= 0) lines.push({ number: index + 1, cells: rows[index], section: '', passedOver: null });
    width = Math.max(width, last + 1);
  }
  markLines(lines, sheetRows[headerRow - 1] ?? []);
  for (const line of choices.included ? lines : []) {
    const included = choices.included?.[line.number];
    if (included !== undefined) line.passedOver = included ? null : 'left out';
  }
  return {
    headerRow,
    headers: Array.from({ length: width }, (_, column) => headers[column] ?? ''),
    lines,
    entries: lines.filter(({ passedOver }) => passedOver === null),
  };
}
