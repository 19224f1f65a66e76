// Chooses the routes on which to look for a node's place.
import { leastAlone } from './backlog';
import { Ints, ints, larger, NONE } from './basics';
import { kinds, vehicleCount } from './kind-setup';
import { delivery, jobOf, nearest, pickup, units, unitWeight, width } from './nodes';
import { bestPrice, bestRoute, forgetBest, scan } from './scan';
import { headroom, mostUsed, routeOf, routes, spareOf, touched, touchedCount, used } from './solution';
import { overloadPrice, usePrice } from './tariff';

/** The routes of so many of its nearest jobs are a node's nearby routes. */
const NEAR_JOBS: i32 = 16;

/** Look at every route, not only those nearby. */
let thorough = false;
/** By route number + 1, so that `NONE` needs no test: the last round in which it was seen. */
let seenIn: Ints = ints(0);
let round: i32 = 0;

export function setUpNearby(): void {
  seenIn = ints(vehicleCount + 1);
}

export function setThorough(everywhere: bool): void {
  thorough = everywhere;
}

/** Looks on the routes being changed, those near the node, and a spare of each kind. Further only if it must. */
export function find(node: i32, limit: f64): bool {
  forgetBest(limit);
  seenIn[0] = ++round;
  for (let index = 0; index < touchedCount; index++) {
    const route = touched[index];
    seenIn[route.index + 1] = round;
    if (route.size > 0 && !route.closed) scan(route, node);
  }
  const first = jobOf[node] * width;
  for (let ranks = roomyRanks(node, first); ranks != 0; ranks &= ranks - 1) {
    const route = routeOf[nearest[first + i32(ctz(ranks))]];
    if (seenIn[route + 1] == round) continue;
    seenIn[route + 1] = round;
    if (!routes[route].closed) scan(routes[route], node);
  }
  if (leastAlone[node] + usePrice < bestPrice && used.size < mostUsed) {
    for (let index = 0; index < kinds.length; index++) {
      const spare = spareOf(kinds[index]);
      if (spare != NONE) scan(routes[spare], node);
    }
  }
  if (thorough || (bestRoute == NONE && limit == Infinity)) {
    for (let index = 0; index < used.size; index++) {
      if (seenIn[used.members[index] + 1] != round) scan(routes[used.members[index]], node);
    }
  }
  return bestRoute != NONE;
}

/** A bit for each near job whose route is not plainly too full. Written without branches, which no processor could foresee. */
function roomyRanks(node: i32, first: i32): u64 {
  const affordable = units > 0 ? larger(0, bestPrice / (overloadPrice * unitWeight[0])) : 0;
  const toDeliver = units > 0 ? delivery[node * units] - affordable : 0;
  const toCollect = units > 0 ? pickup[node * units] - affordable : 0;
  const jobs = nearest;
  const homes = routeOf;
  const room = headroom;
  let ranks: u64 = 0;
  for (let rank = min(width, NEAR_JOBS) - 1; rank >= 0; rank--) {
    const cell = 2 * homes[jobs[first + rank]] + 2;
    ranks = 2 * ranks + (u64(room[cell] >= toDeliver) & u64(room[cell + 1] >= toCollect));
  }
  return ranks;
}
