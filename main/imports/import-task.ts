import { isDeepStrictEqual } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import type { ListFileInput } from '../../app/api/importing.ts';
import { editOf, type Put } from '../../app/formats/lists/changes.ts';
import type { Choices } from '../../app/formats/lists/choices.ts';
import { previewOf, type Preview, type PreviewView } from '../../app/formats/lists/preview.ts';
import { readList, type Reading } from '../../app/formats/lists/read-list.ts';
import type { Known } from '../../app/formats/lists/records/known.ts';
import { readBook } from '../../app/formats/tables/read-book.ts';
import type { Order } from '../../app/model/order.ts';
import { Refusal } from '../../app/model/refusal.ts';
import type { IsoDate } from '../../app/model/units.ts';
import type { TaskControl } from '../jobs/task.ts';
import { inflate } from './inflate.ts';

export type Standing = Pick<Known, 'customers' | 'vehicles' | 'depots'>;

/** `revision` is the store's: what was read against an older one is read again. */
export type Request = { choices: Choices; revision: number } & ({ view: PreviewView } | { leaveOutErrors: boolean });

/** Some records of an edit. As JSON and in batches, they pass to main several times faster and in less memory. */
export type Batch = Omit<Put, 'records'> & { records: [id: string, data: string][] };
const BATCH_RECORDS = 2000;

/** Ends an edit, after its batches. */
export type ReadyEdit = Pick<Reading, 'choices'> & { label: string; headers: string[] };
export type Result = Preview | ReadyEdit | { refused: string };

/** What the task asks of main. It hands in each result by asking for the `next` request. */
export type Need =
  | { need: 'standing' }
  | { need: 'orders'; date: IsoDate }
  | { need: 'remembered'; headers: string[] }
  | { need: 'keep'; batch: Batch }
  | { need: 'next'; result: Result | null };

/** Holds one file for as long as its preview is open, so that main and the screen never wait for a long list. */
export async function run(
  { bytes, date, likelyKind }: ListFileInput,
  control: TaskControl<never, Need, unknown>,
): Promise<void> {
  // Nearly all that is built here lasts. A growing space for young objects would cost 100 MB and save no time.
  setFlagsFromString('--semi-space-growth-factor=1');
  // Optimising the long patterns for headers takes half a second, and each runs only a few times.
  setFlagsFromString('--no-regexp-optimization');
  const ask = <Answer>(need: Need): Promise<Answer> => control.ask(need) as Promise<Answer>;
  let book = await readBook(bytes, inflate);
  let known: Known | undefined;
  let reading: Reading | undefined;
  let last: Request | undefined;

  async function read(request: Request): Promise<Reading> {
    const { choices, revision } = request;
    if (reading && revision === last?.revision && isDeepStrictEqual(choices, last.choices)) return reading;
    reading = undefined;
    if (choices.encoding !== last?.choices.encoding) book = await readBook(bytes, inflate, choices.encoding);
    if (!known || revision !== last?.revision) {
      known = {
        ...(await ask<Standing>({ need: 'standing' })),
        date,
        ordersOn: (day) => ask<Order[]>({ need: 'orders', date: day }),
      };
    }
    last = request;
    const recall = (headers: string[]): Promise<Choices | null> => ask({ need: 'remembered', headers });
    return (reading = await readList(book, known, { choices, likelyKind, recall }));
  }

  async function send({ records: all, ...list }: Put): Promise<void> {
    for (let start = 0; start < all.length; start += BATCH_RECORDS) {
      const records = all
        .slice(start, start + BATCH_RECORDS)
        .map((record): Batch['records'][number] => [record.id, JSON.stringify(record)]);
      await ask({ need: 'keep', batch: { ...list, records } });
    }
  }

  async function serve(request: Request): Promise<Result> {
    try {
      const current = await read(request);
      if ('view' in request) return previewOf(current, request.view);
      const { label, puts } = editOf(current, request.leaveOutErrors);
      for (const put of puts) await send(put);
      return { label, choices: current.choices, headers: current.table.headers };
    } catch (error) {
      if (error instanceof Refusal) return { refused: error.message };
      throw error;
    }
  }

  let request = await ask<Request | null>({ need: 'next', result: null });
  while (request) request = await ask({ need: 'next', result: await serve(request) });
}
