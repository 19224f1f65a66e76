import type { Reply } from '../../app/api.ts';

/** What a task can do from inside its process. */
export interface TaskControl<Progress = never, Question = never, Answer = never> {
  report(progress: Progress): void;
  /** Yields to the event loop, so that a request to stop can arrive. Resolves to whether one has. */
  stopRequested(): Promise<boolean>;
  /** Waits for an answer from whoever started the task. One question at a time. */
  ask(question: Question): Promise<Answer>;
}

export type ToTask =
  /** `owner` is the id of the process that wants the result. */
  | { kind: 'start'; task: string; input: unknown; owner: number }
  /** Loads the task ahead of its `start`. */
  | { kind: 'prepare'; task: string; owner: number }
  | { kind: 'stop' }
  | { kind: 'answer'; answer: unknown };

export type FromTask =
  | { kind: 'prepared' }
  | { kind: 'progress'; progress: unknown }
  | { kind: 'question'; question: unknown }
  /** A fault brings its `stack`, as an installed app has no terminal on which a task could print it. */
  | { kind: 'ended'; reply: Reply<unknown>; stack?: string };

/** One end of a line that carries structured clones. */
export interface Port<Sent, Received> {
  send(message: Sent): void;
  onMessage(listener: (message: Received) => void): void;
}

/** A process that serves one task. Each shell has its way to start one. */
export interface TaskProcess extends Port<ToTask, FromTask> {
  onSpawn(listener: (pid: number) => void): void;
  /** Comes after the last message, also when the process could not start. */
  onExit(listener: (cause: string) => void): void;
  kill(): void;
}
