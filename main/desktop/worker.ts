import { serveTask } from '../jobs/serve-task.ts';

serveTask({
  send: (message) => process.parentPort.postMessage(message),
  onMessage: (listener) => process.parentPort.on('message', ({ data }) => listener(data)),
});
