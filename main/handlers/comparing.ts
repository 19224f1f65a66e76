import { z } from 'zod';
import type { CompareCalls } from '../../app/api/comparing.ts';
import { problemOf } from '../../app/model/day-problem.ts';
import { dateSchema, idSchema } from '../../app/model/schemas.ts';
import type { IsoDate } from '../../app/model/units.ts';
import { runBound, runTrials, type Run } from '../compare/runs.ts';
import type { Context, Handlers } from './handler.ts';
import { requirePlannable } from './planning-run.ts';

const MOST_TRIALS = 50;

const runSchema = z.object({ date: dateSchema, run: idSchema });
const trialSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('method'), id: idSchema }),
  z.object({ kind: z.literal('lowest-cost') }),
  z.object({ kind: z.literal('free-space'), percent: z.number().min(0).max(100) }),
  z.object({ kind: z.literal('goods'), goods: z.enum(['both', 'delivery', 'pickup']) }),
]);

export function compareHandlers(context: Context): Handlers<CompareCalls> {
  const running = new Map<'bound' | 'trials', { name: string; stopping: AbortController }>();

  function start(kind: 'bound' | 'trials', date: IsoDate, name: string, work: (run: Run) => Promise<void>): null {
    const day = requirePlannable(context.store.day(date));
    const plan = context.store.records.plan(date);
    const stopping = new AbortController();
    const { signal } = stopping;
    running.get(kind)?.stopping.abort();
    running.set(kind, { name, stopping });
    void context
      .roadsFor(day)
      .then((roads) => work({ context, name, problem: problemOf({ ...day, roads }), plan, signal }))
      .then(
        () => null,
        (error: unknown) => (signal.aborted ? null : (context.explain(error) as Error).message),
      )
      .then((failure) => context.emit('compare.ended', { run: name, failure }));
    return null;
  }

  return {
    'bound.start': { input: runSchema, run: ({ date, run }) => start('bound', date, run, runBound) },
    'compare.start': {
      input: runSchema.extend({ trials: z.array(trialSchema).max(MOST_TRIALS) }),
      run: ({ date, run, trials }) => start('trials', date, run, (started) => runTrials(started, trials)),
    },
    'compare.stop': {
      input: z.object({ run: idSchema }),
      run({ run }) {
        for (const { name, stopping } of running.values()) if (name === run) stopping.abort();
        return null;
      },
    },
  };
}
