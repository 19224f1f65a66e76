import { constants, setPriority } from 'node:os';
import { Refusal } from '../../app/model/refusal.ts';
import type { TaskProcess } from './task.ts';
import type { TaskInput, TaskListeners, TaskName, TaskOutput } from './tasks.ts';

/** How long a task may take to wind up once it is asked to stop. */
const GRACE_MILLISECONDS = 3000;

export interface RunOptions {
  /** Asks the task to stop. One that does not is killed, and fails with `TaskLost`. */
  signal?: AbortSignal;
  /** The user is waiting for it, so it does not give way to other work. */
  urgent?: boolean;
}

interface Listeners {
  onProgress?(progress: unknown): void;
  answer?(question: unknown): Promise<unknown>;
}

/** The process ended without a result: it crashed, ran out of memory or was killed. */
export class TaskLost extends Error {
  override name = 'TaskLost';
}

/** Runs tasks, each in a process of its own, so that a task that dies takes nothing with it. */
export class Jobs {
  private readonly running = new Set<TaskProcess>();
  private readonly standing = new Map<TaskProcess, { task: TaskName; prepared: Promise<void> }>();
  private readonly startProcess: () => TaskProcess;
  private readonly lowPriority: boolean;

  constructor(startProcess: () => TaskProcess, { lowPriority = false } = {}) {
    this.startProcess = startProcess;
    this.lowPriority = lowPriority;
  }

  /** Resolves once so many processes have loaded the task, so that its next runs start at once. `killAll` ends those unused. */
  async standBy(task: TaskName, count: number): Promise<void> {
    while (this.standingFor(task).length < count) {
      const child = this.launch();
      const prepared = new Promise<void>((resolve) => {
        child.onMessage(() => resolve());
        child.onExit(() => {
          this.standing.delete(child);
          resolve();
        });
      });
      this.standing.set(child, { task, prepared });
      child.send({ kind: 'prepare', task, owner: process.pid });
    }
    await Promise.all(this.standingFor(task).map((child) => this.standing.get(child)?.prepared));
  }

  /** Rejects with the task's own `Refusal` or error, or with `TaskLost`. */
  run<Name extends TaskName>(
    task: Name,
    input: TaskInput<Name>,
    options?: RunOptions & TaskListeners<Name>,
  ): Promise<TaskOutput<Name>> {
    const { signal, urgent, onProgress, answer } = (options ?? {}) as RunOptions & Listeners;
    const { promise, resolve, reject } = Promise.withResolvers<TaskOutput<Name>>();
    const child = this.standingFor(task)[0] ?? this.launch(urgent);
    this.standing.delete(child);
    this.running.add(child);
    child.onExit((cause) => reject(new TaskLost(`The background process ended unexpectedly (${cause}).`)));
    child.onMessage((message) => {
      if (message.kind === 'prepared') return;
      try {
        if (message.kind === 'progress') onProgress?.(message.progress);
        else if (message.kind === 'question') {
          answer?.(message.question).then((given) => child.send({ kind: 'answer', answer: given }), reject);
        } else if (message.reply.ok) resolve(message.reply.value as TaskOutput<Name>);
        else if (message.reply.refused) reject(new Refusal(message.reply.message));
        else reject(new Error(message.reply.message, { cause: message.stack }));
      } catch (error) {
        reject(error);
      }
    });

    let deadline: NodeJS.Timeout | undefined;
    const stop = (): void => {
      child.send({ kind: 'stop' });
      deadline = setTimeout(() => child.kill(), GRACE_MILLISECONDS);
    };
    try {
      child.send({ kind: 'start', task, input, owner: process.pid });
    } catch (error) {
      reject(error);
    }
    if (signal?.aborted) stop();
    else signal?.addEventListener('abort', stop);

    return promise.finally(() => {
      clearTimeout(deadline);
      signal?.removeEventListener('abort', stop);
      this.running.delete(child);
      child.kill();
    });
  }

  killAll(): void {
    for (const child of [...this.running, ...this.standing.keys()]) child.kill();
    this.standing.clear();
  }

  private launch(urgent = false): TaskProcess {
    const child = this.startProcess();
    if (this.lowPriority && !urgent) child.onSpawn(lowerPriority);
    return child;
  }

  private standingFor(task: TaskName): TaskProcess[] {
    return [...this.standing].filter(([, spare]) => spare.task === task).map(([child]) => child);
  }
}

/** Keeps the screen quick while every core is planning. */
function lowerPriority(pid: number): void {
  try {
    setPriority(pid, constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // The process has ended already, or runs lower still.
  }
}
