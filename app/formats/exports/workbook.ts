import writeExcelFile, { type Cell } from 'write-excel-file/universal';
import { HOUR, MINUTE } from '../../model/units.ts';
import type { Grid, GridCell } from './grid.ts';
import { distinctNames } from './names.ts';

const LONGEST_SHEET_NAME = 31;
const LONGEST_TEXT = 32_767;
const COLUMN_WIDTH = { least: 7, most: 48 };
const HEADER_STYLE = { fontWeight: 'bold', backgroundColor: '#e8ebef' } as const;

/** An XLSX file with real numbers, dates and times, and a frozen header on each sheet. */
export async function workbookOf(sheets: { name: string; grid: Grid }[]): Promise<Uint8Array> {
  const names = distinctNames(
    sheets.map(({ name }) => name),
    LONGEST_SHEET_NAME,
  );
  const file = writeExcelFile(
    sheets.map(({ grid }, index) => ({
      sheet: names[index],
      data: grid.map((row, line) =>
        row.map((cell) => (line === 0 ? { value: textOf(String(cell)), type: String, ...HEADER_STYLE } : cellOf(cell))),
      ),
      columns: grid[0].map((_, column) => ({ width: widthOf(grid, column) })),
      stickyRowsCount: 1,
      orientation: 'landscape' as const,
    })),
  );
  return new Uint8Array(await (await file.toBlob()).arrayBuffer());
}

/** A workbook reads `_x0041_` as "A". */
const coded = (letter: string): string => `_x${letter.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;

function textOf(text: string): string {
  // The library looks its texts up in a plain object, and would write another in place of "constructor".
  if (text in Object.prototype) return text.replace(/^./, coded);
  return text.slice(0, LONGEST_TEXT).replace(/_(?=x[\da-f]{4}_)/gi, coded);
}

function cellOf(cell: GridCell): Cell {
  if (cell === null || cell === '') return null;
  if (typeof cell === 'number') return { type: Number, value: cell };
  // The text format keeps it text even after the cell is edited.
  if (typeof cell === 'string') return { type: String, value: textOf(cell), format: '@' };
  if ('date' in cell) return { type: Date, value: new Date(cell.date), format: 'yyyy-mm-dd' };
  // Excel cuts seconds off where the sheets round them.
  return { type: Number, value: (Math.round(cell.clock / MINUTE) * MINUTE) / (24 * HOUR), format: '[hh]:mm' };
}

function widthOf(grid: Grid, column: number): number {
  const longest = grid.reduce((most, row) => Math.max(most, lengthOf(row[column] ?? '')), COLUMN_WIDTH.least);
  return Math.min(COLUMN_WIDTH.most, longest + 2);
}

function lengthOf(cell: NonNullable<GridCell>): number {
  if (typeof cell !== 'object') return String(cell).length;
  return 'date' in cell ? cell.date.length : 0;
}
