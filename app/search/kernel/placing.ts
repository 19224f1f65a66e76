// Puts a job into the solution, as one visit or as two.
import { NONE } from './basics';
import { kinds, leastPerSecond } from './kind-setup';
import { find } from './nearby';
import { deliveryOf, depot, divisible, pickupOf, service } from './nodes';
import { below, chance } from './random';
import { bestAt, bestPrice, bestReload, bestRoute, forgetBest, Reload, scan } from './scan';
import { insert, mostUsed, remove, routes, spareOf, used } from './solution';

/** How often two visits are priced although one fits, and how often they are taken whatever they cost. */
const TRY_TWO_VISITS: f64 = 0.5;
const FORCE_TWO_VISITS: f64 = 0.01;

let lowestWage: f64 = 0;

/** Service in a time of waiting is free, so the bound that wages give is not sure, and some steps go without it. */
export function setWages(counted: bool): void {
  lowestWage = counted ? leastPerSecond : 0;
}

/** What a visit costs wherever it goes. */
export function leastWages(job: i32): f64 {
  return lowestWage * service[job];
}

/** Returns whether there was a place that costs less than `limit`. */
export function place(job: i32, limit: f64): bool {
  const fits = find(job, limit);
  const route = bestRoute;
  const at = bestAt;
  const reload = bestReload;
  if (divisible[job] && (!fits || chance(TRY_TWO_VISITS))) {
    const forced = chance(FORCE_TWO_VISITS / TRY_TWO_VISITS);
    if (placeHalves(job, forced ? limit : bestPrice, chance(0.5))) return true;
  }
  if (fits) put(job, route, at, reload);
  return fits;
}

/** Looks only at the one route, even if it is empty. */
export function placeOn(route: i32, node: i32): bool {
  forgetBest(Infinity);
  scan(routes[route], node);
  if (bestRoute != NONE) put(node, bestRoute, bestAt, bestReload);
  return bestRoute != NONE;
}

/** Starts a new route with the job, on a kind of vehicle chosen at random. */
export function placeAlone(job: i32): bool {
  const spare = spareOf(kinds[below(kinds.length)]);
  return spare != NONE && used.size < mostUsed && placeOn(spare, job);
}

export function placeHalves(job: i32, limit: f64, deliveryFirst: bool): bool {
  const first = deliveryFirst ? deliveryOf(job) : pickupOf(job);
  const second = deliveryFirst ? pickupOf(job) : deliveryOf(job);
  if (!find(first, limit - leastWages(job))) return false;
  const route = bestRoute;
  const at = bestAt;
  const reload = bestReload;
  put(first, route, at, reload);
  if (!find(second, limit - bestPrice)) {
    remove(routes[route], at + 1, reload == Reload.None ? 1 : 2);
    return false;
  }
  put(second, bestRoute, bestAt, bestReload);
  return true;
}

function put(node: i32, route: i32, at: i32, reload: Reload): void {
  insert(routes[route], at, node);
  if (reload != Reload.None) insert(routes[route], reload == Reload.Before ? at : at + 1, depot);
}
