import type { ListKind } from '../formats/lists/fields.ts';
import type { IsoDate } from '../model/units.ts';

export const PLAN_FORMATS = ['pdf', 'xlsx', 'csv', 'gpx', 'geojson'] as const;
export const LIST_FORMATS = ['xlsx', 'csv'] as const;

export type PlanFormat = (typeof PLAN_FORMATS)[number];
export type ListFormat = (typeof LIST_FORMATS)[number];

/** A date's working plan, or a saved one. */
export type PlanSource = { date: IsoDate } | { savedPlanId: string };

export interface Exported {
  /** `null` if the user cancelled. */
  name: string | null;
  /** Says which text the PDF could not draw, if any. */
  warning: string | null;
}

export interface ExportCalls {
  /** `vehicleId` takes one route alone. `locale` decides a CSV file's separator and decimal mark. */
  'export.plan'(input: { source: PlanSource; format: PlanFormat; vehicleId?: string; locale?: string }): Exported;
  /** In a form that imports again. `date` picks the orders. A template holds examples in place of the records. */
  'export.list'(input: {
    list: ListKind;
    format: ListFormat;
    date: IsoDate;
    template: boolean;
    locale?: string;
  }): Exported;
}
