import { z } from 'zod';
import { prepareDay, reportOn } from '../evaluate/report.ts';
import { planJson, type PlanJson } from '../formats/exports/plan-json.ts';
import type { MethodInfo } from '../methods/method.ts';
import { DEFAULT_METHOD_ID, methodById, METHODS } from '../methods/registry.ts';
import { Refusal } from '../model/refusal.ts';
import type { DayInput } from './input.ts';
import { checked, readDay } from './read-day.ts';

export interface PlanOptions {
  /** Give this or `iterations`. With neither, the search stops once the plan no longer improves. */
  seconds?: number;
  /** The same seed and iterations give the same plan. */
  iterations?: number;
  seed?: number;
  /** An id from `methods()`. */
  method?: string;
  /** Ends the search with its best plan so far. */
  signal?: AbortSignal;
  /** `done` runs from 0 to 1. */
  onProgress?(done: number): void;
}

const limitsSchema = z
  .strictObject({
    seconds: z.number().min(0).optional(),
    iterations: z.int().min(0).optional(),
    seed: z.uint32().default(1),
  })
  .refine(
    ({ seconds, iterations }) => seconds === undefined || iterations === undefined,
    'Give "seconds" or "iterations", not both',
  );

/** Plans in the calling thread, yielding to the event loop as it goes. Rejects with a `Refusal` for bad input. */
export async function plan(day: DayInput, options: PlanOptions = {}): Promise<PlanJson> {
  const startedAt = performance.now();
  const { method: methodId = DEFAULT_METHOD_ID, signal, onProgress, ...given } = options;
  const limits = checked(limitsSchema, given);
  const prepared = prepareDay(readDay(day));
  const method = methodById(methodId);
  const refusal = method.refusal(prepared.problem, limits);
  if (refusal !== null) throw new Refusal(refusal);
  const result = await method.solve(prepared.problem, limits, {
    elapsed: () => (performance.now() - startedAt) / 1000,
    stopRequested: () => new Promise((resolve) => setTimeout(() => resolve(signal?.aborted ?? false))),
    report: (done) => onProgress?.(done),
  });
  return planJson(reportOn(prepared, result.plan));
}

export function methods(): MethodInfo[] {
  return METHODS.map(({ id, name, paper, takes }) => ({ id, name, paper, takes }));
}
