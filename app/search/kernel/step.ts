// One step of the walk: ruin a part of the solution, recreate it, and keep the result or not.
import { sumBacklog, urgency, waiting, worth } from './backlog';
import { NONE } from './basics';
import { arrangeQueue, enqueue, queue, queued, sortQueue } from './job-queue';
import { kinds, vehicleCount } from './kind-setup';
import { nearest, pickupOf, width } from './nodes';
import { setThorough } from './nearby';
import { leastWages, place, placeAlone, setWages } from './placing';
import { hasPreference, prepareSteering, shortfall } from './preference';
import { below, chance, unit } from './random';
import { changeVehicle, joinHeads, refit, reverseNear, swapTails } from './rewire';
import { beginRuin, cutAt, cutRoute, cuts, cutStrings, dropSpareReloads, settle, takeAll } from './ruin';
import { setBlink } from './scan';
import { change, keep, routeOf, routes, touched, touchedCount, undo, used } from './solution';
import { usePrice } from './tariff';

/** The share of steps that swap two routes' tails, turn a part of a route round, or change a route's vehicle. */
const CROSS: f64 = 0.2;
const REVERSE: f64 = 0.02;
const CHANGE_VEHICLE: f64 = 0.1;
/** Of the swaps between routes that deliver first, the share that swap just their pickups. */
const SWAP_PICKUPS: f64 = 0.2;
/** The share of steps that empty a route, start a new one, or look for places on every route. */
const WHOLE_ROUTE: f64 = 0.005;
const OPEN_ROUTE: f64 = 0.01;
const LOOK_EVERYWHERE: f64 = 0.03;
/** In temperatures, for each step that leaves a job out. */
const URGENCY_GROWTH: f64 = 0.05;
const MOST_RETRIED: i32 = 4;
const LONGEST_WHOLE_ROUTE: i32 = 40;
const BLINK: f64 = 0.005;
/** A few steps pass over many places, or a tiny problem would never see some of its plans. */
const WILD_STEP: f64 = 0.02;
const WILD_BLINK: f64 = 0.3;

/** Of the kept solution. */
export let keptShortfall: f64 = 0;
let temperature: f64 = 0;
/** Whether jobs that have long been left out may push others out, at a higher cost. */
let pressing = false;
/** What the step under way has gained and given up, by serving other jobs than before. */
let worthGained: f64 = 0;
let urgencyGained: f64 = 0;
let retried: i32 = 0;

export function setMood(heat: f64, press: bool): void {
  temperature = heat;
  pressing = press;
}

export function reconsider(): void {
  keptShortfall = shortfall();
}

/** Returns whether the result was kept. */
export function step(seed: i32, openJobs: i32): bool {
  const allowance = -temperature * Math.log(1 - unit());
  beginRuin();
  worthGained = urgencyGained = 0;
  retried = 0;
  if (takeApart(seed, openJobs) && putTogether(allowance) && accepts(allowance)) {
    keep();
    if (retried > 0) updateBacklog();
    return true;
  }
  for (let index = 0; index < queued; index++) routeOf[queue[index]] = routeOf[pickupOf(queue[index])] = NONE;
  undo();
  return false;
}

function takeApart(seed: i32, openJobs: i32): bool {
  const wanted = waiting.size > 0 && chance(0.5) ? waiting.members[below(waiting.size)] : NONE;
  if (wanted != NONE && chance(0.7)) seed = wanted;
  if (routeOf[seed] != NONE && chance(WHOLE_ROUTE)) {
    const home = routes[routeOf[seed]];
    if (!home.closed && home.size <= LONGEST_WHOLE_ROUTE) takeAll(home);
  }
  cutStrings(seed, openJobs);
  const shaken = cuts == 0 || shake();
  if (!settle() || !shaken) return false;
  if (chance(0.5)) dropSpareReloads();
  if (waiting.size > 0) retry(seed, wanted);
  return true;
}

/** Now and then makes a larger change at the cuts, while the routes have room for it. */
function shake(): bool {
  const a = routes[cutRoute[0]];
  const luck = unit();
  if (luck < CROSS) {
    if (cuts < 2) return true;
    const b = routes[cutRoute[1]];
    const turns = a.driven + b.driven == 0 && !a.kind.windowed && !a.kind.deliveriesFirst && chance(0.5);
    const atTurn =
      a.kind.deliveriesFirst && (cutAt[0] > a.deliveries != cutAt[1] > b.deliveries || chance(SWAP_PICKUPS));
    if (turns) joinHeads(a, cutAt[0], b, cutAt[1]);
    else if (atTurn) swapTails(a, max(a.driven, a.deliveries), b, max(b.driven, b.deliveries));
    else swapTails(a, cutAt[0], b, cutAt[1]);
  } else if (luck < CROSS + REVERSE) {
    reverseNear(a, cutAt[0]);
  } else if (luck > 1 - CHANGE_VEHICLE && kinds.length > 1) changeVehicle(a);
  else return true;
  return change() < Infinity;
}

/** Queues the wanted job, and some others that wait near the seed. */
function retry(seed: i32, wanted: i32): void {
  const before = queued;
  if (wanted != NONE) enqueue(wanted);
  for (let rank = seed * width; rank < (seed + 1) * width && queued - before < MOST_RETRIED; rank++) {
    if (waiting.has(nearest[rank]) && nearest[rank] != wanted && chance(0.7)) enqueue(nearest[rank]);
  }
  retried = queued - before;
}

function putTogether(allowance: f64): bool {
  arrangeQueue();
  const wild = chance(WILD_STEP);
  setBlink(wild ? WILD_BLINK : BLINK);
  setWages(!wild);
  setThorough(chance(LOOK_EVERYWHERE));
  prepareSteering();
  if (!(retried > 0 ? placeWhatFits() : placeAll(allowance))) return false;
  dropSpareReloads();
  if (kinds.length > 1) for (let index = touchedCount - 1; index >= 0; index--) refit(touched[index]);
  return true;
}

function placeAll(allowance: f64): bool {
  const opens = queued > 0 && chance(OPEN_ROUTE) && placeAlone(queue[0]);
  // Where each insertion can only add to the price, a step can be given up as soon as it has passed its allowance.
  const bounded = !hasPreference() && !(usePrice < 0 && used.size < vehicleCount);
  let toCome: f64 = 0;
  for (let index = i32(opens); index < queued; index++) toCome += leastWages(queue[index]);
  for (let index = i32(opens); index < queued; index++) {
    toCome -= leastWages(queue[index]);
    if (!place(queue[index], bounded ? allowance - change() - toCome : Infinity)) return false;
  }
  return true;
}

/** Returns whether the jobs placed are worth as much as those taken out. */
function placeWhatFits(): bool {
  if (chance(0.5)) sortQueue(urgency, -1);
  if (chance(0.8)) sortQueue(worth, -1);
  let toGain: f64 = 0;
  for (let index = 0; index < queued; index++) if (waiting.has(queue[index])) toGain += worth[queue[index]];
  const opens = chance(OPEN_ROUTE);
  for (let index = 0; index < queued; index++) {
    const job = queue[index];
    const placed = (opens && index == 0 && placeAlone(job)) || place(job, Infinity);
    const waited = waiting.has(job);
    if (placed == waited) {
      worthGained += placed ? worth[job] : -worth[job];
      urgencyGained += placed ? urgency[job] : -urgency[job];
    }
    if (waited) toGain -= worth[job];
    if (waited && pressing) urgency[job] += URGENCY_GROWTH * temperature;
    if (worthGained + toGain < 0) return false;
  }
  return true;
}

function accepts(allowance: f64): bool {
  const dearer = change();
  if (!(dearer < Infinity)) return false;
  const short = shortfall();
  const relief = pressing ? urgencyGained : 0;
  if (worthGained == 0 && dearer + short - keptShortfall - relief >= allowance) return false;
  keptShortfall = short;
  return true;
}

function updateBacklog(): void {
  for (let index = 0; index < queued; index++) waiting.set(queue[index], routeOf[queue[index]] == NONE);
  sumBacklog();
}
