import { itinerariesOf } from '../exports/itinerary.ts';
import type { PlanExport } from '../exports/plan-export.ts';
import { loadingSheet } from './loading-sheet.ts';
import { routeSheet } from './route-sheet.ts';
import type { Sheet } from './sheet.ts';
import { summarySheet } from './summary-sheet.ts';

/** In three piles: the dispatcher's summary, the drivers' sheets, and the warehouse's lists. */
export function sheetsOf(source: PlanExport): Sheet[] {
  const itineraries = itinerariesOf(source);
  return [
    ...(source.vehicleId === undefined ? [summarySheet(source, itineraries)] : []),
    ...itineraries.map((itinerary) => routeSheet(source, itinerary)),
    ...itineraries.flatMap((itinerary) => loadingSheet(source, itinerary) ?? []),
  ];
}

/** Everything that a sheet says. */
export function textsOf({ title, subtitle, facts, warnings, map, profile, tables, footnote }: Sheet): string[] {
  const cells = tables.flatMap(({ rows }) => rows.flatMap((row) => [...row.cells, row.notes ?? []]));
  return [
    ...[title, subtitle, footnote, ...warnings],
    ...facts.map(({ value }) => value),
    ...[map, profile]
      .flatMap((drawing) => drawing?.shapes ?? [])
      .flatMap((shape) => ('text' in shape ? shape.text : [])),
    ...cells.flatMap((cell) => (cell === 'tick' ? [] : cell.map(({ text, aside = '' }) => `${text} ${aside}`.trim()))),
  ];
}
