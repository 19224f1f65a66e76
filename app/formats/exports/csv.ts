import Papa from 'papaparse';
import { formatClock } from '../../model/display.ts';
import type { Grid, GridCell } from './grid.ts';

/** Without it, Excel reads UTF-8 as the system's legacy code page. */
const BYTE_ORDER_MARK = '\uFEFF';

/** Text that a spreadsheet would run. Leading apostrophes count too, so that taking one off always gives the text back. */
const FORMULA_LIKE = /^'*[=+\-@\t\r]/;

/** `1.234` could be read as 1234; `1.2340` cannot. */
const LIKE_THOUSANDS = /^-?[1-9]\d{0,2}\.\d{3}$/;

/** Regions that write a decimal point, and still separate lists with semicolons. */
const SEMICOLON_REGIONS = ['CH', 'LI'];

/** CSV as Excel expects it on a computer set to `locale`: with semicolons where the comma is the decimal mark. */
export function csvOf(grid: Grid, locale = 'en'): Uint8Array {
  const decimalMark = (1.5).toLocaleString(locale).includes(',') ? ',' : '.';
  const semicolons = decimalMark === ',' || SEMICOLON_REGIONS.includes(new Intl.Locale(locale).region ?? '');
  const rows = grid.map((row) => row.map((cell) => textOf(cell, decimalMark)));
  const text = Papa.unparse(rows, { delimiter: semicolons ? ';' : ',', newline: '\r\n' });
  return new TextEncoder().encode(`${BYTE_ORDER_MARK}${text}\r\n`);
}

function textOf(cell: GridCell, decimalMark: string): string {
  if (cell === null) return '';
  if (typeof cell === 'string') return FORMULA_LIKE.test(cell) ? `'${cell}` : cell;
  if (typeof cell === 'number')
    return `${cell}${LIKE_THOUSANDS.test(String(cell)) ? '0' : ''}`.replace('.', decimalMark);
  return 'clock' in cell ? formatClock(cell.clock) : cell.date;
}

export function isLocale(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length === 1;
  } catch {
    return false;
  }
}
