import { setImmediate as nextTurn } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { Refusal } from '../../app/model/refusal.ts';
import type { FromTask, Port, TaskControl, ToTask } from './task.ts';
import { TASKS } from './tasks.ts';

type AnyControl = TaskControl<unknown, unknown, unknown>;
type TaskTable = Record<string, () => Promise<{ run(input: never, control: never): unknown; prepare?(): void }>>;

/** A thread of its own, as a task deep in a computation hears no event. */
const WATCHDOG = `
  const { parent, owner } = require('node:worker_threads').workerData;
  const isAlive = () => { try { return process.ppid === parent && process.kill(owner, 0); } catch { return false; } };
  setInterval(() => isAlive() || process.kill(process.pid, 'SIGKILL'), 500);
`;

/** The whole life of a task's process: runs the one task that it is sent, and ends with its parent. */
export function serveTask(port: Port<FromTask, ToTask>, tasks: TaskTable = TASKS): void {
  // Ctrl-C reaches every process of the terminal. The parent decides what it means.
  process.on('SIGINT', () => {});
  const parent = process.ppid;

  let stopping = false;
  let takeAnswer: ((answer: unknown) => void) | undefined;
  const control: AnyControl = {
    report: (progress) => port.send({ kind: 'progress', progress }),
    stopRequested: () => nextTurn().then(() => stopping),
    ask: (question) =>
      new Promise((resolve) => {
        takeAnswer = resolve;
        port.send({ kind: 'question', question });
      }),
  };

  let watchdog: Worker | undefined;
  function load(task: string, owner: number): ReturnType<TaskTable[string]> {
    (watchdog ??= new Worker(WATCHDOG, { eval: true, workerData: { parent, owner } })).unref();
    return tasks[task]();
  }

  async function prepare({ task, owner }: Extract<ToTask, { kind: 'prepare' }>): Promise<void> {
    (await load(task, owner)).prepare?.();
    port.send({ kind: 'prepared' });
  }

  async function start({ task, input, owner }: Extract<ToTask, { kind: 'start' }>): Promise<void> {
    try {
      const { run } = await load(task, owner);
      port.send({ kind: 'ended', reply: { ok: true, value: await run(input as never, control as never) } });
    } catch (error) {
      const refused = error instanceof Refusal;
      if (!refused) console.error(error);
      const { message, stack } = error instanceof Error ? error : new Error(String(error));
      port.send({ kind: 'ended', reply: { ok: false, refused, message }, stack });
    }
  }

  port.onMessage((message) => {
    if (message.kind === 'start') void start(message);
    else if (message.kind === 'prepare') void prepare(message);
    else if (message.kind === 'stop') stopping = true;
    else takeAnswer?.(message.answer);
  });
}
