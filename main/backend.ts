import { mkdirSync } from 'node:fs';
import type { Database } from 'better-sqlite3';
import type { BackendEvent, Reply } from '../app/api.ts';
import { Refusal } from '../app/model/refusal.ts';
import { VERSION } from './about.ts';
import { passGate } from './handlers/gate.ts';
import type { Context, FileServices } from './handlers/handler.ts';
import { handlerTable } from './handlers/table.ts';
import { Jobs } from './jobs/jobs.ts';
import type { TaskProcess } from './jobs/task.ts';
import { openLog } from './log.ts';
import { Roads } from './roads/roads.ts';
import { Backups, SET_ASIDE } from './safety/backups.ts';
import { explainStorageError, isDamage } from './safety/errors.ts';
import { lockFolder } from './safety/lock.ts';
import { openData, startAfresh } from './safety/open-data.ts';
import { Store } from './store/store.ts';

/** The day's backup waits for the first screen. After that, an app that stays open looks now and then for a new day. */
const FIRST_BACKUP_MILLISECONDS = 5000;
const BACKUP_CHECK_MILLISECONDS = 30 * 60_000;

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

export function openBackend(
  { dataFolder, files, startProcess, send }: Shell,
  firstBackupIn = FIRST_BACKUP_MILLISECONDS,
): Backend {
  const { database, unlock } = claim(dataFolder);
  const log = openLog(dataFolder);
  log(`Loadline ${VERSION} started on ${process.platform} with Node ${process.versions.node}`);
  process.on('uncaughtExceptionMonitor', log);
  const emit: Context['emit'] = (name, data) => send({ name, data } as BackendEvent);
  const store = new Store(database, (update) => emit('updated', update));
  const jobs = new Jobs(startProcess, { lowPriority: true });
  const backups = new Backups({ dataFolder, store, jobs, onDamage });
  const roads = new Roads({ dataFolder, jobs, emit });

  function onDamage(): Refusal {
    store.records.database.close();
    store.switchTo(startAfresh(dataFolder));
    emit('recovery.needed', null);
    return new Refusal(SET_ASIDE);
  }

  function explain(error: unknown): unknown {
    if (error instanceof Refusal) return error;
    log(error);
    try {
      return isDamage(error) ? onDamage() : explainStorageError(error, dataFolder);
    } catch (further) {
      return explainStorageError(further, dataFolder);
    }
  }

  function backUp(): void {
    backups.makeDaily().catch((error: unknown) => {
      if (!store.records.database.open) return;
      emit('trouble', { message: `Today's backup was not made. ${(explain(error) as Error).message}` });
    });
  }

  const roadsFor: Context['roadsFor'] = (day, options) => roads.travel(day, options);
  const context: Context = { store, jobs, backups, roads, files, dataFolder, emit, explain, roadsFor };
  const table = handlerTable(context);
  const timers = [setTimeout(backUp, firstBackupIn), setInterval(backUp, BACKUP_CHECK_MILLISECONDS)];
  return {
    context,
    call: (name, input) => passGate(table, { name, input }, explain),
    close() {
      process.off('uncaughtExceptionMonitor', log);
      timers.forEach(clearTimeout);
      roads.close();
      jobs.killAll();
      store.records.database.close();
      unlock();
    },
  };
}

function claim(dataFolder: string): { database: Database; unlock(): void } {
  let unlock: (() => void) | undefined;
  try {
    mkdirSync(dataFolder, { recursive: true, mode: 0o700 });
    unlock = lockFolder(dataFolder);
    return { database: openData(dataFolder), unlock };
  } catch (error) {
    unlock?.();
    throw explainStorageError(error, dataFolder);
  }
}
