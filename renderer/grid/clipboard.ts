import Papa from 'papaparse';
import { Refusal } from '../../app/model/refusal.ts';
import { attempt } from '../ui/attempt.ts';
import type { Column } from './column.ts';

const MOST_PROBLEMS = 3;
/** A spreadsheet would run such a text as a formula, unless an apostrophe leads it. */
const FORMULA = /^'*[=+\-@]/;
const GUARDED = /^'(?='*[=+\-@])/;

/** Tab-separated, as spreadsheets exchange cells. */
export function copiedText<Row>(rows: Row[], columns: Column<Row>[]): string {
  const guard = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);
  const cells = rows.map((row) => columns.map(({ text }) => guard(text(row))));
  return Papa.unparse(cells, { delimiter: '\t', newline: '\n' });
}

export function pastedCells(text: string): string[][] {
  const { data } = Papa.parse<string[]>(text.replace(/\r?\n$/, ''), { delimiter: '\t' });
  return data.map((cells) => cells.map((cell) => cell.replace(GUARDED, '').trim()));
}

/** Whether the first line names the columns: it has words above figures. Such a list is the importer's job. */
export function hasHeader([first, ...rest]: string[][]): boolean {
  const isFigure = (cell = ''): boolean => /^-?\d[\d.,:]*$/.test(cell);
  if (rest.length === 0 || first.length < 2 || first.some((cell) => isFigure(cell))) return false;
  const filled = (column: number): string[] => rest.map((cells) => cells[column]).filter(Boolean);
  return first.some((cell, column) => cell !== '' && filled(column).length > 0 && filled(column).every(isFigure));
}

/** The columns that take the cells. Those that are only shown are passed over, except by whole rows of this table. */
export function pastedColumns<Row>(lines: string[][], columns: Column<Row>[], first: number): Column<Row>[] {
  if (!columns[first].write) throw new Refusal(`Nothing was pasted: "${columns[first].title}" cannot be changed here.`);
  if (first === 0 && lines.every((cells) => cells.length === columns.length)) return columns;
  return columns.slice(first).filter(({ write }) => write);
}

/** Each line written into its row, from the first of `columns` on. One cell that cannot be read refuses them all. */
export function pastedRows<Row>(lines: string[][], rows: Row[], columns: Column<Row>[]): Row[] {
  if (lines.some((cells) => cells.slice(columns.length).some(Boolean))) {
    throw new Refusal('Nothing was pasted: there are more columns than fit. Start further left, or use Import.');
  }
  const problems: string[] = [];
  const written = lines.map((cells, line) =>
    columns.slice(0, cells.length).reduce((row, { title, write }, index) => {
      const result = attempt(() => write?.(row, cells[index]) ?? row);
      if (!(result instanceof Refusal)) return result;
      problems.push(`Row ${line + 1}, ${title}: ${result.message}`);
      return row;
    }, rows[line]),
  );
  if (problems.length === 0) return written;
  const more = problems.length > MOST_PROBLEMS ? ` And ${problems.length - MOST_PROBLEMS} more.` : '';
  throw new Refusal(`Nothing was pasted. ${problems.slice(0, MOST_PROBLEMS).join(' ')}${more}`);
}
