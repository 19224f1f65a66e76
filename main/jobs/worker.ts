import { serveTask } from './serve-task.ts';
import type { ToTask } from './task.ts';

process.on('disconnect', () => process.exit());

serveTask({
  send: (message) => process.send?.(message, () => {}),
  onMessage: (listener) => process.on('message', (message) => listener(message as ToTask)),
});
