import type { PlanFormat } from '../../app/api/exporting.ts';
import { csvOf } from '../../app/formats/exports/csv.ts';
import { geoJsonOf } from '../../app/formats/exports/geojson.ts';
import { gpxOf } from '../../app/formats/exports/gpx.ts';
import type { PlanExport } from '../../app/formats/exports/plan-export.ts';
import { planWorksheets, stopsGrid } from '../../app/formats/exports/plan-grids.ts';
import { workbookOf } from '../../app/formats/exports/workbook.ts';
import { sheetsOf } from '../../app/formats/sheets/sheets.ts';
import { pdfOf } from './pdf.ts';

export interface FileContent {
  bytes: Uint8Array;
  warning: string | null;
}

export async function planFile(source: PlanExport, format: PlanFormat, locale?: string): Promise<FileContent> {
  if (format === 'pdf') return pdfOf(sheetsOf(source), source.settings.paper);
  if (format === 'xlsx') return { bytes: await workbookOf(planWorksheets(source)), warning: null };
  if (format === 'csv') return { bytes: csvOf(stopsGrid(source), locale), warning: null };
  return { bytes: Buffer.from(format === 'gpx' ? gpxOf(source) : geoJsonOf(source)), warning: null };
}
