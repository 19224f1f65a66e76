import { fork } from 'node:child_process';
import { modulePath } from '../paths.ts';
import type { FromTask, TaskProcess } from './task.ts';

/** How the browser shell and the command line start a task's process. */
export function startChildProcess(entry = modulePath('jobs/worker')): TaskProcess {
  // Standard output is kept for results, so whatever a task prints goes to standard error.
  const child = fork(entry, { serialization: 'advanced', execArgv: [], stdio: ['ignore', 2, 2, 'ipc'] });
  return {
    // With a callback, a message to a process that has just ended is dropped, where it would otherwise throw.
    send: (message) => child.send(message, () => {}),
    onMessage: (listener) => child.on('message', (message) => listener(message as FromTask)),
    onSpawn: (listener) => child.once('spawn', () => listener(child.pid as number)),
    onExit(listener) {
      child.once('close', (code, signal) => listener(signal ?? `exit code ${code}`));
      child.on('error', (error) => listener(error.message));
    },
    kill: () => child.kill('SIGKILL'),
  };
}
