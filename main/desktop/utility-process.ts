import { utilityProcess } from 'electron';
import type { TaskProcess } from '../jobs/task.ts';
import { modulePath } from '../paths.ts';

export function startUtilityProcess(): TaskProcess {
  const child = utilityProcess.fork(modulePath('desktop/worker'), [], { serviceName: 'Loadline task' });
  return {
    send: (message) => child.postMessage(message),
    onMessage: (listener) => child.on('message', listener),
    onSpawn: (listener) => child.once('spawn', () => child.pid && listener(child.pid)),
    onExit: (listener) => child.once('exit', (code) => listener(`exit code ${code}`)),
    // A process that is still starting cannot be killed yet.
    kill: () => child.kill() || child.once('spawn', () => child.kill()),
  };
}
