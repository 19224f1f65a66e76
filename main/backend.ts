import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { BackendEvent, Reply } from '../app/api.ts';
import { Refusal } from '../app/model/refusal.ts';
import { passGate } from './handlers/gate.ts';
import type { Context, FileServices } from './handlers/handler.ts';
import { handlerTable } from './handlers/table.ts';
import { Jobs } from './jobs/jobs.ts';
import type { TaskProcess } from './jobs/task.ts';
import { openLog } from './log.ts';
import { openDatabase } from './store/database.ts';
import { Store } from './store/store.ts';

/** All that differs between the window and the browser. */
export interface Shell {
  dataFolder: string;
  files: FileServices;
  startProcess(): TaskProcess;
  /** To every open page. */
  send(event: BackendEvent): void;
}

export interface Backend {
  context: Context;
  call(name: unknown, input: unknown): Promise<Reply<unknown>>;
  close(): void;
}

export function openBackend({ dataFolder, files, startProcess, send }: Shell): Backend {
  mkdirSync(dataFolder, { recursive: true });
  const log = openLog(dataFolder);
  const emit: Context['emit'] = (name, data) => send({ name, data } as BackendEvent);
  const store = new Store(openDatabase(join(dataFolder, 'loadline.db')), (update) => emit('updated', update));
  const jobs = new Jobs(startProcess, { lowPriority: true });
  const explain = (error: unknown): unknown => {
    if (!(error instanceof Refusal)) log(error);
    return error;
  };
  const context: Context = { store, jobs, files, dataFolder, emit, explain, roadsFor: async () => null };
  const table = handlerTable(context);
  return {
    context,
    call: (name, input) => passGate(table, { name, input }, explain),
    close() {
      jobs.killAll();
      store.records.database.close();
    },
  };
}
