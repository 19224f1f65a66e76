import { z } from 'zod';
import type { EditChange, RecordCalls } from '../../app/api/records.ts';
import {
  customerSchema,
  dateSchema as date,
  depotSchema,
  idSchema,
  orderSchema,
  planSchema,
  rulesSchema,
  settingsSchema,
  textSchema,
  vehicleSchema,
} from '../../app/model/schemas.ts';
import type { Context, Handlers } from './handler.ts';

const remove = z.array(idSchema).optional();

const changeSchema: z.ZodType<EditChange> = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('customers'), put: z.array(customerSchema).optional(), remove }),
  z.object({ kind: z.literal('depots'), put: z.array(depotSchema).optional(), remove }),
  z.object({ kind: z.literal('vehicles'), put: z.array(vehicleSchema).optional(), remove }),
  z.object({ kind: z.literal('orders'), date, put: z.array(orderSchema).optional(), remove }),
  z.object({ kind: z.literal('plan'), date, plan: planSchema }),
  z.object({ kind: z.literal('rules'), date, rules: rulesSchema }),
  z.object({ kind: z.literal('vehicles-off'), date, vehicleIds: z.array(idSchema) }),
  z.object({ kind: z.literal('settings'), settings: settingsSchema }),
]);

export function recordHandlers({ store }: Context): Handlers<RecordCalls> {
  return {
    'workspace.open': { input: z.null(), run: () => store.workspace() },
    'customers.list': { input: z.null(), run: () => ({ revision: store.revision, customers: store.customers() }) },
    'day.open': { input: z.object({ date }), run: (input) => store.storedDay(input.date) },
    'days.list': { input: z.null(), run: () => store.records.orderCounts() },
    edit: {
      input: z.object({ label: textSchema, changes: z.array(changeSchema) }),
      run: ({ label, changes }) => store.edit(label, changes),
    },
    undo: { input: z.null(), run: () => store.travel('undo') },
    redo: { input: z.null(), run: () => store.travel('redo') },
  };
}
