import type { ListFormat } from '../../app/api/exporting.ts';
import { csvOf } from '../../app/formats/exports/csv.ts';
import type { Grid } from '../../app/formats/exports/grid.ts';
import { workbookOf } from '../../app/formats/exports/workbook.ts';

/** Runs in a process of its own: a list may have 100,000 rows. */
export async function run({ format, ...sheet }: { name: string; grid: Grid; format: ListFormat }): Promise<Uint8Array> {
  return format === 'csv' ? csvOf(sheet.grid) : workbookOf([sheet]);
}
