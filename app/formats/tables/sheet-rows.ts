import { checkTableSize, type Cell } from './table.ts';

/** The rows of a spreadsheet program's grid. */
export const GRID_ROWS = 2 ** 20;

/** Gathers a sheet's cells into rows, within the limits. */
export class SheetRows {
  readonly rows: Cell[][] = [];
  private readonly size = { rows: 0, columns: 0, cells: 0 };

  put(row: number, column: number, cell: Cell): void {
    if (cell === '' || row < 0) return;
    const { rows, size } = this;
    if (row >= GRID_ROWS) checkTableSize({ rows: row });
    while (rows.length <= row) rows.push([]);
    const cells = rows[row];
    size.rows += Number(cells.length === 0);
    size.cells += Math.max(1, column + 1 - cells.length);
    size.columns = column + 1;
    checkTableSize(size);
    while (cells.length < column) cells.push('');
    cells[column] = cell;
  }

  /** A cell merged down several rows speaks for each of them. */
  fillDown(column: number, first: number, last: number): void {
    const cell = this.rows[first]?.[column] ?? '';
    for (let row = first + 1; cell !== '' && row <= last && row < this.rows.length; row++) {
      if (this.rows[row].length > 0) this.put(row, column, cell);
      else checkTableSize({ cells: ++this.size.cells });
    }
  }
}
