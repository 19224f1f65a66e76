import type { ListFileInput } from '../../app/api/importing.ts';
import type { Choices } from '../../app/formats/lists/choices.ts';
import type { Preview, PreviewView } from '../../app/formats/lists/preview.ts';
import { Refusal } from '../../app/model/refusal.ts';
import type { Context } from '../handlers/handler.ts';
import { TaskLost } from '../jobs/jobs.ts';
import type { Store } from '../store/store.ts';
import type { Batch, Need, ReadyEdit, Request, Result, Standing } from './import-task.ts';
import { recall } from './remembered.ts';

export const CLOSED = 'This import is no longer open, and nothing was imported. Choose the file again.';

/** Main's end of the task that holds a file. Requests are served one after another. */
export class OpenFile {
  private readonly store: Store;
  private readonly stop = new AbortController();
  /** Rejects once the task has ended, for whatever reason. */
  private readonly ended: Promise<never>;
  private result = Promise.withResolvers<Result | null>();
  private next = Promise.withResolvers<Request | null>();
  /** Those of the request being served, joined into one for each list. */
  private batches: Batch[] = [];
  private turn: Promise<unknown> = this.result.promise;

  constructor({ store, jobs }: Pick<Context, 'store' | 'jobs'>, file: ListFileInput) {
    this.store = store;
    const task = jobs.run('importList', file, {
      signal: this.stop.signal,
      urgent: true,
      answer: async (need) => this.answer(need),
    });
    this.ended = task.then(
      () => Promise.reject(new Refusal(CLOSED)),
      (error) => {
        if (this.stop.signal.aborted) throw new Refusal(CLOSED);
        if (error instanceof TaskLost)
          throw new Refusal(`${file.name} could not be read, and nothing was imported. If it is large, split it.`);
        throw error instanceof Refusal ? new Refusal(`${file.name}: ${error.message}`) : error;
      },
    );
    this.ended.catch(() => {});
  }

  preview(choices: Choices, view: PreviewView): Promise<Preview> {
    return this.request({ choices, view, revision: this.store.revision });
  }

  async edit(choices: Choices, leaveOutErrors: boolean): Promise<ReadyEdit & { batches: Batch[] }> {
    const batches: Batch[] = [];
    const edit = await this.request<ReadyEdit>({ choices, leaveOutErrors, revision: this.store.revision }, batches);
    return { ...edit, batches };
  }

  /** Resolves once the task has ended. */
  async close(): Promise<void> {
    this.next.resolve(null);
    this.stop.abort();
    await this.ended.catch(() => {});
  }

  private async request<Wanted extends Result>(request: Request, batches: Batch[] = []): Promise<Wanted> {
    const served = this.turn.then(() => {
      this.result = Promise.withResolvers();
      this.batches = batches;
      this.next.resolve(request);
      return this.result.promise;
    });
    this.turn = served;
    const result = await Promise.race([served, this.ended]);
    if (result && 'refused' in result) throw new Refusal(result.refused);
    return result as Wanted;
  }

  private keep(batch: Batch): void {
    const last = this.batches.at(-1);
    if (last?.kind === batch.kind && last.date === batch.date) last.records.push(...batch.records);
    else this.batches.push(batch);
  }

  private answer(need: Need): unknown {
    const { store } = this;
    if (need.need === 'keep') return this.keep(need.batch);
    if (need.need === 'orders') return store.storedDay(need.date).orders;
    if (need.need === 'remembered') return recall(store, need.headers);
    if (need.need === 'standing') {
      const { vehicles, depots } = store.workspace();
      return { vehicles, depots, customers: store.customers() } satisfies Standing;
    }
    this.next = Promise.withResolvers();
    this.result.resolve(need.result);
    return this.next.promise;
  }
}
