// The annealing walk, in the stretches that the host asks for.
import { gatherBacklog, waiting } from './backlog';
import { Ints, ints, NONE } from './basics';
import { adaptPenalties, setStrictness } from './leniency';
import { divisible, jobCount, jobOf } from './nodes';
import { setThorough } from './nearby';
import { place, placeHalves } from './placing';
import { below } from './random';
import { noteRecord } from './record';
import { beginRuin, rooted, settle, takeAll } from './ruin';
import { setBlink } from './scan';
import { keep, overloaded, overrunning, recount, routeOf, routes, undo, used } from './solution';
import { reconsider, setMood, step } from './step';
import { scale } from './tariff';

const RECOUNT_EVERY: i32 = 1 << 15;
/** Less than one route: the walk is then on the wrong side of its limits for that share of the time. */
const LEAST_TOLERATED: f64 = 0.4;
const REPAIR_ROUNDS: i32 = 12;
const REPAIR_STEPS: i32 = 30;

/** The jobs that may move. Taking them in turn keeps to one part of the map for a while, and so to the processor's cache. */
let seeds: Ints = ints(0);
let seedCount: i32 = 0;
let nextSeed: i32 = 0;
/** The jobs on open routes, and those on none. */
let openJobs: i32 = 0;
let sinceRecount: i32 = 0;

export function setUpWalk(): void {
  seeds = ints(jobCount);
}

/** Call after the solution or the tariff has been changed from outside. */
export function resume(): void {
  recount();
  gatherBacklog();
  reconsider();
  seedCount = openJobs = 0;
  for (let job = 0; job < jobCount; job++) {
    if (routeOf[job] == NONE ? !waiting.has(job) : routes[routeOf[job]].closed) continue;
    openJobs++;
    if (!rooted[job]) seeds[seedCount++] = job;
  }
  noteRecord();
}

/** Call before each `walk` with soft limits. `leniency` is the share of routes that may break one. */
export function adapt(steps: i32, leniency: f64, dearest: f64): void {
  adaptPenalties(LEAST_TOLERATED + leniency * f64(used.size), dearest, f64(steps) / f64(seedCount));
}

/** `heat` is in near legs. */
export function walk(steps: i32, heat: f64, pressing: bool): void {
  if (seedCount == 0) return;
  setMood(heat * scale, pressing);
  for (let count = 0; count < steps; count++) {
    if (++nextSeed >= seedCount) nextSeed = 0;
    if (step(seeds[nextSeed], openJobs)) noteRecord();
  }
  sinceRecount += steps;
  if (sinceRecount < RECOUNT_EVERY) return;
  sinceRecount = 0;
  recount();
}

/** Works on the routes that break a limit, at rising penalties. Returns whether none is left. */
export function repair(): bool {
  let strictness: f64 = 1;
  for (let round = 0; round < REPAIR_ROUNDS; round++) {
    setStrictness((strictness *= 2));
    for (let left = REPAIR_STEPS * brokenCount(); left > 0 && brokenCount() > 0; left--) {
      const pick = below(brokenCount());
      const route =
        routes[pick < overloaded.size ? overloaded.members[pick] : overrunning.members[pick - overloaded.size]];
      if (step(jobOf[route.stop(1 + below(route.size)).node], openJobs)) noteRecord();
    }
  }
  setStrictness(1);
  return brokenCount() == 0;
}

export function brokenCount(): i32 {
  return overloaded.size + overrunning.size;
}

/** Places the jobs that are on no route one by one, each where it is cheapest, until none that is left fits. */
export function fill(order: Ints, thorough: bool): void {
  setThorough(thorough);
  setBlink(0);
  for (let placedAny = true; placedAny;) {
    placedAny = false;
    for (let index = 0; index < order.length; index++) {
      const job = order[index];
      if (routeOf[job] != NONE) continue;
      if (place(job, Infinity) || (divisible[job] && placeInHalves(job))) placedAny = true;
      keep();
    }
  }
  resume();
}

function placeInHalves(job: i32): bool {
  return placeHalves(job, Infinity, true) || placeHalves(job, Infinity, false);
}

/** Empties a route, and leaves its jobs waiting. */
export function dissolve(route: i32): void {
  beginRuin();
  takeAll(routes[route]);
  if (!settle()) undo();
  resume();
}
