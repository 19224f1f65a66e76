import type { PlanFormat } from '../../app/api/exporting.ts';
import { prepareDay, reportOn } from '../../app/evaluate/report.ts';
import type { PlanExport } from '../../app/formats/exports/plan-export.ts';
import type { Day } from '../../app/model/day.ts';
import type { Plan } from '../../app/model/plan.ts';
import { Refusal } from '../../app/model/refusal.ts';
import { planFile, type FileContent } from './plan-file.ts';

interface PlanTask extends Omit<PlanExport, 'report'> {
  day: Day;
  plan: Plan;
  format: PlanFormat;
  locale?: string;
}

/** Runs in a process of its own: laying out a large PDF takes seconds. */
export async function run({ day, plan, format, locale, ...choices }: PlanTask): Promise<FileContent> {
  const report = reportOn(prepareDay(day), plan);
  if (!report.routes.some(({ vehicleId }) => vehicleId === (choices.vehicleId ?? vehicleId))) {
    throw new Refusal('There is no route to export. Press "Plan routes" first.');
  }
  return planFile({ report, ...choices }, format, locale);
}
