import { z } from 'zod';
import type { ImportCalls, ListFileInput } from '../../app/api/importing.ts';
import type { Update } from '../../app/api/records.ts';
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
  const { store } = context;
  let current: { id: number; input: ListFileInput; file?: OpenFile } | undefined;
  let lastId = 0;

  function importOf(id: number): NonNullable<typeof current> {
    if (current?.id === id) return current;
    throw new Refusal(CLOSED);
  }

  function fileOf(id: number): OpenFile {
    const open = importOf(id);
    return (open.file ??= new OpenFile(context, open.input));
  }

  function close(id: number): null {
    if (current?.id !== id) return null;
    void current.file?.close();
    current = undefined;
    return null;
  }

  async function commit(id: number, choices: Choices, leaveOutErrors: boolean): Promise<Update> {
    const [{ revision }, file] = [store, fileOf(id)];
    const edit = await file.edit(choices, leaveOutErrors);
    // The task's memory is free before storing needs as much again. Should storing fail, the file is read anew.
    importOf(id).file = undefined;
    await file.close();
    // Or the edit would overwrite a newer record with an older.
    if (revision !== store.revision) return commit(id, choices, leaveOutErrors);
    const update = store.step(edit.label, (writer) => {
      for (const { kind, date, records } of edit.batches) writer.putAll({ table: kind, date }, records);
      keepConsistent(store.records, writer);
    });
    remember(store, edit.headers, edit.choices);
    close(id);
    return update;
  }

  return {
    'import.open': {
      input: z.object({
        name: textSchema,
        bytes: z.instanceof(Uint8Array),
        date: dateSchema,
        likelyKind: z.enum(LIST_KINDS).optional(),
      }),
      async run(input) {
        close(lastId);
        const id = ++lastId;
        current = { id, input };
        return { id, preview: await fileOf(id).preview({}, { page: 0, problemsOnly: false }) };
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
      run: ({ id, choices, leaveOutErrors }) => commit(id, choices, leaveOutErrors),
    },
    'import.close': { input: z.object({ id: index }), run: ({ id }) => close(id) },
  };
}
