// Takes visits out of the solution and queues their jobs.
import { Ints, ints, NONE, smaller } from './basics';
import { IntSet } from './int-set';
import { clearQueue, enqueue } from './job-queue';
import { depot, jobCount, jobOf, nearest, pickupOf, slotOf, width } from './nodes';
import { below, chance, unit } from './random';
import { Route } from './route';
import { isTouched, remove, routeOf, routes, touched, touchedCount, trials, used } from './solution';

const MEAN_REMOVED: f64 = 11;
const LONGEST_STRING: f64 = 9;
/** The share of strings that leave a run of visits in their middle, and the chance that this run grows by one more. */
const SPLIT_STRING: f64 = 0.5;
const KEPT_GROWTH: f64 = 0.95;

/** The first two cuts of the last `cutStrings`: each is the gap after that stop. */
export const cutRoute: Ints = ints(2);
export const cutAt: Ints = ints(2);
export let cuts: i32 = 0;
/** By job: stays where it is. */
export let rooted: Ints = ints(0);
/** Slots of visits whose other half has been taken out. */
let orphans = new IntSet(0);

export function setUpRuin(): void {
  rooted = ints(jobCount);
  orphans = new IntSet(2 * jobCount);
}

export function beginRuin(): void {
  clearQueue();
  cuts = 0;
}

/** Christiaens and Vanden Berghe (2020): one string from each of a few routes around the seed. */
export function cutStrings(seed: i32, openJobs: i32): void {
  const longest = smaller(LONGEST_STRING, f64(openJobs) / f64(max(1, used.size)));
  const wanted = 1 + i32(unit() * ((4 * MEAN_REMOVED) / (1 + longest) - 1));
  for (let rank = seed * width; rank < (seed + 1) * width && cuts < wanted; rank++) {
    const job = nearest[rank];
    if (routeOf[job] == NONE || rooted[job]) continue;
    const route = routes[routeOf[job]];
    if (route.closed || isTouched(route)) continue;
    const through = route.indexOf(job);
    if (through > route.driven) cutString(route, through, longest);
  }
}

export function takeAll(route: Route): void {
  take(route, route.driven + 1, route.size - route.driven);
}

/** Clears up what the cuts have left. Returns false if a route cannot be made to keep the hard rules. */
export function settle(): bool {
  takeOrphans();
  for (let index = 0; index < touchedCount; index++) {
    const route = touched[index];
    if (route.price < Infinity && (route.size == 0 || route.size > route.reloads)) continue;
    takeAll(route);
    if (route.size == route.reloads && route.size > route.driven) {
      remove(route, route.driven + 1, route.size - route.driven);
    }
    if (orphans.size > 0) index = -1;
    takeOrphans();
    if (!(route.price < Infinity)) return false;
  }
  return true;
}

/** Takes out the reloads that the changed routes can do without. */
export function dropSpareReloads(): void {
  for (let index = 0; index < touchedCount; index++) {
    const route = touched[index];
    for (let at = route.size; route.reloads > 0 && at > route.driven; at--) {
      if (route.stop(at).node != depot) continue;
      const trial = trials[route.kind.index];
      trial.imitate(route);
      trial.remove(at, 1);
      if (trial.price <= route.price) remove(route, at, 1);
    }
  }
}

function cutString(route: Route, through: i32, longest: f64): void {
  const free = route.size - route.driven;
  const length = 1 + i32(unit() * smaller(f64(free), longest));
  let kept = 0;
  if (length > 1 && length < free && chance(SPLIT_STRING)) {
    do kept++;
    while (length + kept < free && chance(KEPT_GROWTH));
  }
  const span = length + kept;
  const earliest = max(route.driven + 1, through - span + 1);
  const first = earliest + below(min(through, route.size - span + 1) - earliest + 1);
  const before = kept == 0 ? length : 1 + below(length - 1);
  if (kept > 0) take(route, first + before + kept, length - before);
  take(route, first, before);
  // The string may have held only reloads and rooted jobs.
  if (!isTouched(route)) return;
  if (cuts < 2) {
    cutRoute[cuts] = route.index;
    cutAt[cuts] = first - 1;
  }
  cuts++;
}

/** Removes a run of visits, but for its reloads and rooted jobs. */
function take(route: Route, first: i32, count: i32): void {
  let run = 0;
  for (let at = first + count - 1; at >= first; at--) {
    const node = route.stop(at).node;
    if (node != depot && !rooted[jobOf[node]]) {
      release(node);
      run++;
    } else if (run > 0) {
      remove(route, at + 1, run);
      run = 0;
    }
  }
  if (run > 0) remove(route, first, run);
}

function release(node: i32): void {
  if (node < jobCount) return enqueue(node);
  if (orphans.has(slotOf[node])) return orphans.remove(slotOf[node]);
  const job = jobOf[node];
  enqueue(job);
  orphans.add(node == pickupOf(job) ? job : pickupOf(job));
}

function takeOrphans(): void {
  while (orphans.size > 0) {
    const slot = orphans.members[0];
    const route = routes[routeOf[slot]];
    orphans.remove(slot);
    remove(route, route.indexOf(slot), 1);
  }
}
