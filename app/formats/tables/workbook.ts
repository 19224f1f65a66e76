import { read, SSF, type CellObject, type WorkSheet } from '@e965/xlsx';
import { zipSync } from 'fflate';
import { HOUR } from '../../model/units.ts';
import { writeClock } from '../values/times.ts';
import { plainSheets, type PlainSheets } from './plain-sheets.ts';
import { GRID_ROWS, SheetRows } from './sheet-rows.ts';
import { checkTableSize, tidy, type Cell, type Sheet } from './table.ts';

const ERRORS: Record<number, string> = { 7: '#DIV/0!', 23: '#REF!', 29: '#NAME?', 42: '#N/A' };
const GRID_COLUMNS = 2 ** 14;
const twoDigits = (value: number): string => String(value).padStart(2, '0');

/** Dates and times become ISO text; a number keeps the zeros or the percent sign that its format shows. */
function numberCell(value: number, format: string, date1904: boolean): Cell {
  if (format === 'General') return value;
  if (/^0{2,}(?:\\?-0+)?$/.test(format) && Number.isInteger(value)) return SSF.format(format, value);
  if (/0 ?%/.test(format)) return `${Number((value * 100).toPrecision(12))}%`;
  if (!SSF.is_date(format) || value < 0) return value;
  const clock = (days: number): string => writeClock(Math.round(days * 24 * HOUR));
  if (value < 3) return clock(value);
  const date = SSF.parse_date_code(value, { date1904 });
  return date ? `${date.y}-${twoDigits(date.m)}-${twoDigits(date.d)}${value % 1 ? ` ${clock(value % 1)}` : ''}` : value;
}

function cellOf({ t: type, v: value, z: format, f: formula }: CellObject, date1904: boolean): Cell {
  if (type === 'e') return ERRORS[Number(value)] ?? '#VALUE!';
  // A formula that was never calculated has no value, and must not pass for an empty cell.
  if (value === undefined || (type === 'z' && formula)) return formula ? `=${formula}` : '';
  if (type === 'z') return '';
  return typeof value === 'number' ? numberCell(value, String(format ?? 'General'), date1904) : tidy(String(value));
}

const dataOf = (sheet: WorkSheet): (CellObject[] | undefined)[] => sheet['!data'] ?? [];

function takeCells(sheet: WorkSheet, rows: SheetRows, date1904: boolean): boolean {
  // One cell with a wild address makes an array that takes minutes to walk.
  if (dataOf(sheet).length > GRID_ROWS) checkTableSize({ rows: dataOf(sheet).length });
  dataOf(sheet).forEach((stored = [], row) => {
    if (stored.length > GRID_COLUMNS) checkTableSize({ columns: stored.length });
    stored.forEach((content, column) => rows.put(row, column, content ? cellOf(content, date1904) : ''));
  });
  return true;
}

function takePlainCells(plain: PlainSheets, standIn: WorkSheet, rows: SheetRows, date1904: boolean): boolean {
  const [marker, ...styled] = Array.from(dataOf(standIn), (row) => row?.[0]);
  const formats = styled.map((cell) => String(cell?.z ?? 'General'));
  if (!marker) return true;
  return plain.scan(Number(marker.v), (row, column, content, style) =>
    rows.put(
      row,
      column,
      typeof content === 'number' ? numberCell(content, formats[style] ?? 'General', date1904) : tidy(content),
    ),
  );
}

/** `null` if `take` gives up on a sheet. */
function sheetsOf(content: Uint8Array | string, take: typeof takeCells): Sheet[] | null {
  const type = typeof content === 'string' ? 'string' : 'array';
  const book = read(content, {
    type,
    dense: true,
    raw: true,
    cellNF: true,
    cellText: false,
    cellHTML: false,
    sheetStubs: true,
  });
  const sheets: Sheet[] = [];
  for (const name of book.SheetNames.filter((_, index) => !book.Workbook?.Sheets?.[index]?.Hidden)) {
    const [sheet, rows] = [book.Sheets[name], new SheetRows()];
    if (!take(sheet, rows, Boolean(book.Workbook?.WBProps?.date1904))) return null;
    for (const { s: start, e: end } of sheet['!merges'] ?? [])
      if (start.c === end.c) rows.fillDown(start.c, start.r, end.r);
    sheets.push({ name, rows: rows.rows });
  }
  return sheets;
}

/** The library gets the parts stored plainly, so that it meets no surprise in unpacking them. */
function sheetsOfArchive(files: Record<string, Uint8Array>): Sheet[] | null {
  const plain = plainSheets(files);
  const scanned = plain && sheetsOf(zipSync(plain.files, { level: 0 }), (...sheet) => takePlainCells(plain, ...sheet));
  return scanned ?? sheetsOf(zipSync(files, { level: 0 }), takeCells);
}

/** The visible sheets of an XLS file, of the parts of XLSX or ODS, or of the HTML and XML that some save as "Excel". */
export function readWorkbook(content: Uint8Array | string | Record<string, Uint8Array>): Sheet[] {
  const isWhole = typeof content === 'string' || ArrayBuffer.isView(content);
  return (isWhole ? sheetsOf(content, takeCells) : sheetsOfArchive(content)) ?? [];
}
