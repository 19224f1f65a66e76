import { randomUUID } from 'node:crypto';
import type { SavedPlan, SavedPlanSummary } from '../../app/api/records.ts';
import { prepareDay, reportOn } from '../../app/evaluate/report.ts';
import type { Day } from '../../app/model/day.ts';
import type { Plan } from '../../app/model/plan.ts';
import { Refusal } from '../../app/model/refusal.ts';
import type { Records } from './records.ts';
import { standing, type RowKey } from './rows.ts';
import { packCopy, unpackCopy } from './saved-copy.ts';
import type { Writer } from './writer.ts';

const summaryKey = ({ date, id }: SavedPlanSummary): RowKey => ({ table: 'saved_plans', date, id });
const copyKey = (id: string): RowKey => ({ ...standing('saved_copies'), id });

export function savedSummary(records: Records, id: string): SavedPlanSummary {
  const row = records.sql<{ data: string }>('SELECT data FROM saved_plans WHERE id = ?').get(id);
  if (!row) throw new Refusal('That saved plan no longer exists. It may have been deleted in another window.');
  return JSON.parse(row.data);
}

export function readSavedPlan(records: Records, id: string): SavedPlan {
  return { ...savedSummary(records, id), ...unpackCopy(records.read(copyKey(id))?.data as Buffer) };
}

export function addSavedPlan(writer: Writer, { id = randomUUID(), name, day, plan }: NewSavedPlan): void {
  const report = reportOn(prepareDay(day), plan);
  const { routes, unplanned, distance, cost } = report;
  const totals = { routes: routes.length, unplanned: unplanned.length, distance, cost };
  putSummary(writer, { id, date: day.date, name, savedAt: new Date().toISOString(), final: false, ...totals });
  writer.put(copyKey(id), packCopy(report));
}

export interface NewSavedPlan {
  id?: string;
  name: string;
  day: Day;
  plan: Plan;
}

export function putSummary(writer: Writer, summary: SavedPlanSummary): void {
  writer.put(summaryKey(summary), summary);
}

export function removeSavedPlan(writer: Writer, summary: SavedPlanSummary): void {
  writer.remove(copyKey(summary.id));
  writer.remove(summaryKey(summary));
}
