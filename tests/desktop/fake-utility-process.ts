/** Runs a module as Electron runs a utility process: messages wait for a listener, and arrive as `event.data`. */
import { pathToFileURL } from 'node:url';

const { promise: listening, resolve: listen } = Promise.withResolvers<(event: { data: unknown }) => void>();
process.on('message', async (data) => (await listening)({ data }));
Object.assign(process, {
  parentPort: {
    postMessage: (message) => process.send!(structuredClone(message)),
    on: (_, listener) => listen(listener),
  },
});
await import(pathToFileURL(process.argv[2]).href);
