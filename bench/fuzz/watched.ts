import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { fuzz, type Slice, type Tally } from './target.ts';

const HANG_SECONDS = 10;

/** Fuzzes in a thread that is ended if one input takes too long or too much memory. */
export function fuzzWatched(slice: Slice): Promise<Tally> {
  const current = new Int32Array(new SharedArrayBuffer(4)).fill(-1);
  const worker = new Worker(import.meta.filename, {
    workerData: { slice, current },
    stderr: true,
    resourceLimits: { maxOldGenerationSizeMb: 1024 },
  });
  // The workbook library remarks on each odd record.
  worker.stderr.resume();
  const { promise, resolve, reject } = Promise.withResolvers<Tally>();
  const fail = (cause: string): void => reject(new Error(`${slice.name}: input ${current[0]} ${cause}`));
  let seen = -1;
  const watch = setInterval(() => {
    if (seen >= 0 && seen === current[0]) fail('hangs');
    seen = current[0];
  }, HANG_SECONDS * 1000);
  worker.on('message', resolve).on('error', (error) => fail(`ends the thread: ${error.stack}`));
  return promise.finally(() => {
    clearInterval(watch);
    void worker.terminate();
  });
}

if (!isMainThread && workerData?.slice) {
  parentPort?.postMessage(await fuzz(workerData.slice, (input) => Atomics.store(workerData.current, 0, input)));
}
