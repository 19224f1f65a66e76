import { execFile } from 'node:child_process';
import { setTimeout as pause } from 'node:timers/promises';
import { promisify } from 'node:util';

const SAMPLE_MILLISECONDS = 150;

export interface Measured<Result> {
  result: Result;
  seconds: number;
  /** The most that all the processes below this one held at once. */
  megabytes: number;
}

/** Needs `ps`, so Linux or macOS. */
export async function measure<Result>(work: () => Promise<Result>): Promise<Measured<Result>> {
  let [megabytes, isWorking] = [0, true];
  const watching = (async () => {
    while (isWorking)
      [megabytes] = await Promise.all([
        memoryBelow().then((now) => Math.max(now, megabytes)),
        pause(SAMPLE_MILLISECONDS),
      ]);
  })();
  const start = performance.now();
  const result = await work().finally(() => (isWorking = false));
  const seconds = (performance.now() - start) / 1000;
  await watching;
  return { result, seconds, megabytes: Math.max(megabytes, await memoryBelow()) };
}

async function memoryBelow(): Promise<number> {
  const listing = promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const rows = (await listing).stdout.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  const below = (parent: number): number =>
    rows
      .filter(([pid, ppid]) => ppid === parent && pid !== listing.child.pid)
      .reduce((sum, [pid, , kilobytes]) => sum + kilobytes + below(pid), 0);
  return below(process.pid) / 1024;
}
