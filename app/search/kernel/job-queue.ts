// The jobs that a step has to place, in the order in which it tries them.
import { Floats, floats, Ints, ints } from './basics';
import { kinds } from './kind-setup';
import { bulkOf, closes, jobCount, opens, remoteness } from './nodes';
import { below } from './random';

export let queue: Ints = ints(0);
export let queued: i32 = 0;
let keys: Floats = floats(0);
/** Ways to rank the jobs, lowest first; an empty one is at random. One that is listed twice is chosen twice as often. */
const rankings: Floats[] = [];

function addRanking(times: i32, keyOf: (job: i32) => f64): void {
  const ranking = floats(jobCount);
  for (let job = 0; job < jobCount; job++) ranking[job] = keyOf(job);
  for (let time = 0; time < times; time++) rankings.push(ranking);
}

export function setUpQueue(): void {
  queue = ints(jobCount);
  keys = floats(jobCount);
  for (let time = 0; time < 4; time++) rankings.push(floats(0));
  addRanking(4, (job) => -bulkOf(job));
  addRanking(2, (job) => -remoteness[job]);
  addRanking(1, (job) => remoteness[job]);
  if (!kinds.some((kind) => kind.windowed)) return;
  addRanking(2, (job) => closes[job] - opens[job]);
  addRanking(1, (job) => opens[job]);
  addRanking(1, (job) => -closes[job]);
}

export function clearQueue(): void {
  queued = 0;
}

export function enqueue(job: i32): void {
  queue[queued++] = job;
}

export function arrangeQueue(): void {
  for (let index = 1; index < queued; index++) {
    const other = below(index + 1);
    const job = queue[index];
    queue[index] = queue[other];
    queue[other] = job;
  }
  const ranking = rankings[below(rankings.length)];
  if (ranking.length > 0) sortQueue(ranking, 1);
}

/** Stable, and quick on the dozen jobs that it is given. */
export function sortQueue(ranking: Floats, sign: f64): void {
  for (let index = 0; index < queued; index++) {
    const job = queue[index];
    const key = sign * ranking[job];
    let at = index;
    for (; at > 0 && keys[at - 1] > key; at--) {
      queue[at] = queue[at - 1];
      keys[at] = keys[at - 1];
    }
    queue[at] = job;
    keys[at] = key;
  }
}
