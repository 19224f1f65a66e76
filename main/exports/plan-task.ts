import type { PlanFormat } from '../../app/api/exporting.ts';
import { prepareDay, reportOn } from '../../app/evaluate/report.ts';
import type { PlanExport } from '../../app/formats/exports/plan-export.ts';
import type { Day } from '../../app/model/day.ts';
import type { Plan } from '../../app/model/plan.ts';
import { Refusal } from '../../app/model/refusal.ts';
import type { Backdrop } from '../../app/roads/base-map.ts';
import { roadPicture } from '../../app/roads/legs.ts';
import { planFile, type FileContent } from './plan-file.ts';

interface PlanTask extends Omit<PlanExport, 'report' | 'roads'> {
  day: Day;
  plan: Plan;
  backdrop: Backdrop | null;
  format: PlanFormat;
  locale?: string;
}

/** Runs in a process of its own: laying out a large PDF takes seconds. */
export async function run({ day, plan, backdrop, format, locale, ...choices }: PlanTask): Promise<FileContent> {
  const report = reportOn(prepareDay(day), plan);
  if (!report.routes.some(({ vehicleId }) => vehicleId === (choices.vehicleId ?? vehicleId))) {
    throw new Refusal('There is no route to export. Press "Plan routes" first.');
  }
  return planFile({ report, roads: roadPicture(report, day.roads?.shapes, backdrop), ...choices }, format, locale);
}
