import { z } from 'zod';
import type { ImportCalls } from '../../app/api/importing.ts';
import type { Choices } from '../../app/formats/lists/choices.ts';
import { FIELDS, LIST_KINDS, type Field } from '../../app/formats/lists/fields.ts';
import { Refusal } from '../../app/model/refusal.ts';
import { dateSchema, idSchema, textSchema } from '../../app/model/schemas.ts';
import { CLOSED, OpenFile } from '../imports/open-file.ts';
import { remember } from '../imports/remembered.ts';
import { keepConsistent } from '../store/consistency.ts';
import type { Context, Handlers } from './handler.ts';

const index = z.int().min(0);
const byIndex = <Value>(value: z.ZodType<Value>): z.ZodType<Record<string, Value>> =>
  z.record(z.string().regex(/^\d{1,7}$/), value);
const role = z.object({ field: z.enum(Object.keys(FIELDS) as Field[]), unit: idSchema.optional() });

const choices: z.ZodType<Choices> = z
  .object({
    kind: z.enum(LIST_KINDS),
    sheet: textSchema,
    encoding: textSchema,
    headerRow: index,
    roles: byIndex(role.nullable()),
    decimal: byIndex(z.enum(['.', ','])),
    dateOrder: byIndex(z.enum(['dmy', 'mdy'])),
    timeDecimals: byIndex(z.enum(['hours', 'minutes'])),
    wholeTimes: z.enum(['clock', 'minutes', 'seconds']),
    firstPriority: z.enum(['highest', 'lowest']),
    firstAxis: z.enum(['latitude', 'longitude']),
    negative: z.enum(['pickup', 'delivery']),
    edits: z.record(z.string().regex(/^\d{1,7}:\d{1,3}$/), textSchema),
    included: byIndex(z.boolean()),
  })
  .partial();

export function importHandlers(context: Context): Handlers<ImportCalls> {
  let open: OpenFile | undefined;
  let openId = 0;

  function fileOf(id: number): OpenFile {
    if (open && id === openId) return open;
    throw new Refusal(CLOSED);
  }

  function close(id: number): null {
    if (id !== openId) return null;
    open?.close();
    open = undefined;
    return null;
  }

  return {
    'import.open': {
      input: z.object({
        name: textSchema,
        bytes: z.instanceof(Uint8Array),
        date: dateSchema,
        likelyKind: z.enum(LIST_KINDS).optional(),
      }),
      async run(file) {
        close(openId);
        const id = ++openId;
        open = new OpenFile(context, file);
        return { id, preview: await open.preview({}, { page: 0, problemsOnly: false }) };
      },
    },
    'import.preview': {
      input: z.object({
        id: index,
        choices,
        view: z.object({ problemsOnly: z.boolean(), page: index, row: index.optional() }),
      }),
      run: ({ id, choices, view }) => fileOf(id).preview(choices, view),
    },
    'import.commit': {
      input: z.object({ id: index, choices, leaveOutErrors: z.boolean() }),
      async run({ id, choices, leaveOutErrors }) {
        const edit = await fileOf(id).edit(choices, leaveOutErrors);
        const { store } = context;
        const update = store.step(edit.label, (writer) => {
          for (const { kind, date, records } of edit.batches) writer.putAll({ table: kind, date }, records);
          keepConsistent(store.records, writer);
        });
        remember(store, edit.headers, edit.choices);
        close(id);
        return update;
      },
    },
    'import.close': { input: z.object({ id: index }), run: ({ id }) => close(id) },
  };
}
