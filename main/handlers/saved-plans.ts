import { z } from 'zod';
import type { SavedPlanCalls } from '../../app/api/records.ts';
import { dateSchema, idSchema as id, textSchema } from '../../app/model/schemas.ts';
import { addSavedPlan, putSummary, removeSavedPlan, savedSummary } from '../store/saved-plans.ts';
import type { Context, Handlers } from './handler.ts';

const name = textSchema.trim().min(1, 'a plan needs a name');

export function savedPlanHandlers(context: Context): Handlers<SavedPlanCalls> {
  const { store } = context;
  return {
    'saved.create': {
      input: z.object({ date: dateSchema, name }),
      async run({ date, name }) {
        const plan = store.records.plan(date);
        const estimated = store.day(date);
        const day = { ...estimated, roads: await context.roadsFor(estimated, { plan }) };
        return store.step(`save ${name}`, (writer) => addSavedPlan(writer, { name, day, plan }));
      },
    },
    'saved.open': { input: z.object({ id }), run: ({ id }) => store.savedPlan(id) },
    'saved.rename': {
      input: z.object({ id, name }),
      run({ id, name }) {
        const saved = savedSummary(store.records, id);
        return store.step(`rename ${saved.name} to ${name}`, (writer) => putSummary(writer, { ...saved, name }));
      },
    },
    'saved.duplicate': {
      input: z.object({ id }),
      run({ id }) {
        const { name, day, plan } = store.savedPlan(id);
        return store.step(`duplicate ${name}`, (writer) => addSavedPlan(writer, { name: `${name} (copy)`, day, plan }));
      },
    },
    'saved.remove': {
      input: z.object({ id }),
      run({ id }) {
        const saved = savedSummary(store.records, id);
        return store.step(`delete ${saved.name}`, (writer) => removeSavedPlan(writer, saved));
      },
    },
    'saved.setFinal': {
      input: z.object({ id, final: z.boolean() }),
      run({ id, final }) {
        const saved = savedSummary(store.records, id);
        return store.step(`mark ${saved.name} as ${final ? 'final' : 'not final'}`, (writer) => {
          const others = final ? store.records.savedPlans(saved.date) : [];
          for (const other of others) putSummary(writer, { ...other, final: false });
          putSummary(writer, { ...saved, final });
        });
      },
    },
  };
}
