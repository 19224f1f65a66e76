import { read, SSF, type CellObject, type WorkSheet } from '@e965/xlsx';
import { Refusal } from '../../model/refusal.ts';
import { HOUR } from '../../model/units.ts';
import { writeClock } from '../values/times.ts';
import { checkedArchive } from './archive.ts';
import { checkTableSize, tidy, type Cell, type Sheet } from './table.ts';

const ERRORS: Record<number, string> = { 7: '#DIV/0!', 23: '#REF!', 29: '#NAME?', 42: '#N/A' };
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

function rowsOf(sheet: WorkSheet, date1904: boolean): Cell[][] {
  const rows: Cell[][] = [];
  const size = { rows: 0, columns: 0, cells: 0 };
  (sheet['!data'] as CellObject[][] | undefined)?.forEach((stored, index) => {
    const row: Cell[] = [];
    stored?.forEach((content, column) => {
      const cell = content ? cellOf(content, date1904) : '';
      if (cell === '') return;
      checkTableSize({ columns: column + 1 });
      while (row.length < column) row.push('');
      row.push(cell);
    });
    if (row.length === 0) return;
    size.rows += 1;
    size.cells += row.length;
    checkTableSize(size);
    if (index > 2 ** 21) checkTableSize({ rows: index });
    while (rows.length < index) rows.push([]);
    rows.push(row);
  });
  // A cell merged down several rows speaks for each of them.
  for (const { s: start, e: end } of sheet['!merges'] ?? []) {
    for (const row of start.c === end.c ? rows.slice(start.r + 1, end.r + 1) : []) {
      if (row.length > start.c) row[start.c] = rows[start.r][start.c] ?? '';
    }
  }
  return rows;
}

/** The visible sheets of an XLSX, XLS or ODS file, or of the HTML and XML that some programs save as "Excel". */
export function readWorkbook(content: Uint8Array | string): Sheet[] {
  try {
    const isText = typeof content === 'string';
    const book = read(!isText && content[0] === 0x50 ? checkedArchive(content) : content, {
      type: isText ? 'string' : 'array',
      dense: true,
      raw: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      sheetStubs: true,
    });
    const date1904 = Boolean(book.Workbook?.WBProps?.date1904);
    return book.SheetNames.filter((_, index) => !book.Workbook?.Sheets?.[index]?.Hidden).map((name) => ({
      name,
      rows: rowsOf(book.Sheets[name], date1904),
    }));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal(
      /password|encrypt/i.test(String(error))
        ? 'The workbook is protected by a password. Save a copy without one.'
        : 'The file is damaged, or is not a workbook. Open it in your spreadsheet program and save it again as XLSX or CSV.',
    );
  }
}
