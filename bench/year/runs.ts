import { setTimeout as sleep } from 'node:timers/promises';
import type { PlanningOutcome } from '../../app/api/planning.ts';
import { DEFAULT_SETTINGS } from '../../app/model/settings.ts';
import { openBackend, type Shell } from '../../main/backend.ts';
import { startChildProcess } from '../../main/jobs/child-process.ts';
import { changesFor, spiralDay } from '../../tests/support/seed.ts';
import { childrenOf } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';

const date = '2030-01-07';
/** Compiled code and caches settle in the first quarter of the runs, so growth is counted from there. */
const MOST_GROWTH = 1.05;

/** Plans again and again in one backend. Returns whether its heap stayed level and no process is left. */
export async function planRepeatedly(runs = 200): Promise<boolean> {
  let ended = Promise.withResolvers<PlanningOutcome>();
  const backend = openBackend({
    dataFolder: scratchFolder(),
    files: {} as Shell['files'],
    startProcess: startChildProcess,
    send: (event) => event.name === 'planning.ended' && ended.resolve(event.data.outcome),
  });
  const settings = { ...DEFAULT_SETTINGS, planningTime: 0.1 };
  backend.context.store.edit('seed', [...changesFor(spiralDay(date, 200, 12)), { kind: 'settings', settings }]);
  const heaps: number[] = [];
  for (let run = 1; run <= runs; run++) {
    ended = Promise.withResolvers();
    backend.context.store.edit('clear', [{ kind: 'plan', date, plan: { routes: [] } }]);
    await backend.call('planning.start', { date, mode: 'fresh' });
    const outcome = await ended.promise;
    if (outcome.kind !== 'stored') throw new Error(`Run ${run}: ${JSON.stringify(outcome)}`);
    if (run % Math.ceil(runs / 4) !== 0) continue;
    await sleep(500);
    globalThis.gc?.();
    const { heapUsed, rss } = process.memoryUsage();
    heaps.push(heapUsed);
    console.log(`after ${run} runs: heap ${(heapUsed / 1e6).toFixed(1)} MB, resident ${(rss / 1e6).toFixed(0)} MB`);
  }
  const left = childrenOf(process.pid).length;
  console.log(`${left} processes left`);
  backend.close();
  return left === 0 && heaps[heaps.length - 1] <= heaps[0] * MOST_GROWTH;
}
