import type { TaskControl } from './task.ts';

/**
 * Work that runs in a process of its own. Each module exports `run(input, control)`, and loads only when it is needed. It may
 * export `prepare()`, for what is worth doing while a process stands by.
 */
export const TASKS = {
  solve: () => import('./solve-task.ts'),
  bound: () => import('../compare/bound-task.ts'),
  importList: () => import('../imports/import-task.ts'),
  buildMap: () => import('../roads/build/build-task.ts'),
  routeOnMap: () => import('../roads/engines/engine-task.ts'),
  backup: () => import('../safety/backup-task.ts'),
  exportPlan: () => import('../exports/plan-task.ts'),
  exportList: () => import('../exports/list-task.ts'),
};

export type TaskName = keyof typeof TASKS;

type Run<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>['run'];

export type TaskInput<Name extends TaskName> = Parameters<Run<Name>>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<Run<Name>>>;

/** The other side of a task's `TaskControl`. */
export type TaskListeners<Name extends TaskName> =
  Parameters<Run<Name>> extends [unknown, TaskControl<infer Progress, infer Question, infer Answer>]
    ? { onProgress?(progress: Progress): void; answer?(question: Question): Promise<Answer> }
    : unknown;
