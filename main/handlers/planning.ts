import { z } from 'zod';
import type { PlanningCalls, PlanningOutcome } from '../../app/api/planning.ts';
import { methods } from '../../app/library/plan.ts';
import { DEFAULT_METHOD_ID, methodById } from '../../app/methods/registry.ts';
import { Refusal } from '../../app/model/refusal.ts';
import { dateSchema, idSchema } from '../../app/model/schemas.ts';
import type { IsoDate } from '../../app/model/units.ts';
import type { Context, Handlers } from './handler.ts';
import { planDate, requirePlannable } from './planning-run.ts';

export function planningHandlers(context: Context): Handlers<PlanningCalls> {
  let running: { date: IsoDate; stopping: AbortController } | null = null;

  function failure(thrown: unknown): PlanningOutcome {
    const error = context.explain(thrown);
    if (error instanceof Refusal) return { kind: 'failed', message: error.message };
    return { kind: 'failed', message: `Planning failed, and the plan is as it was. ${(error as Error).message}` };
  }

  return {
    'methods.list': {
      input: z.null(),
      run: () => methods(),
    },
    'planning.start': {
      input: z.object({
        date: dateSchema,
        mode: z.enum(['fresh', 'improve', 'fit']),
        method: idSchema.optional(),
        vehicleId: idSchema.optional(),
      }),
      run({ date, mode, method = DEFAULT_METHOD_ID, vehicleId }) {
        if (running) throw new Refusal(`${running.date} is being planned. Wait for that to end, or stop it.`);
        const { id } = methodById(method);
        const day = requirePlannable(context.store.day(date));
        running = { date, stopping: new AbortController() };
        void planDate(context, { day, mode, method: id, vehicleId, signal: running.stopping.signal })
          .catch(failure)
          .then((outcome) => {
            running = null;
            context.emit('planning.ended', { date, outcome });
          });
        return null;
      },
    },
    'planning.stop': {
      input: z.null(),
      run() {
        running?.stopping.abort();
        return null;
      },
    },
    'planning.current': { input: z.null(), run: () => running && { date: running.date } },
  };
}
