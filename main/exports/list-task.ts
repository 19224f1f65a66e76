import type { ListFormat } from '../../app/api/exporting.ts';
import { csvOf } from '../../app/formats/exports/csv.ts';
import type { Grid } from '../../app/formats/exports/grid.ts';
import { workbookOf } from '../../app/formats/exports/workbook.ts';

interface ListTask {
  name: string;
  grid: Grid;
  format: ListFormat;
  locale?: string;
}

/** Runs in a process of its own: a list may have 100,000 rows. */
export async function run({ name, grid, format, locale }: ListTask): Promise<Uint8Array> {
  return format === 'csv' ? csvOf(grid, locale) : workbookOf([{ name, grid }]);
}
