// Wishes about the whole plan, which no single route's price can express. At most one holds at a time.
import { Ints, ints, larger, NONE, smaller } from './basics';
import { jobCount, pickupOf, slotOf } from './nodes';
import { chance, unit } from './random';
import { Route } from './route';
import { routeOf, routes } from './solution';
import { scale } from './tariff';

enum Wish {
  None,
  EvenHours,
  StayPut,
}

/** Moving an order to another vehicle weighs as this many near legs, which no saving on the road makes up for. */
const MOVE_PRICE: f64 = 1000;
/** In near legs, against a route that is twice the mean length. */
const HARDEST_STEERING: f64 = 100;

let wish = Wish.None;
let evenness: f64 = 0;
let meanDuration: f64 = 0;
let home: Ints = ints(0);
let steering: f64 = 0;

/** `weight` is the share of its cost that a plan pays when its days differ by their mean length. */
export function preferEvenHours(weight: f64): void {
  wish = Wish.EvenHours;
  evenness = weight;
}

/** Wants every visit to stay on the vehicle that it is on now. */
export function preferStayingPut(): void {
  wish = Wish.StayPut;
  home = routeOf.slice<Ints>();
}

export function hasPreference(): bool {
  return wish != Wish.None;
}

/** What the solution as it stands, journal included, pays for falling short. */
export function shortfall(): f64 {
  if (wish == Wish.None) return 0;
  return wish == Wish.EvenHours ? unevenness() : f64(movedJobs()) * MOVE_PRICE * scale;
}

/** Draws how hard to steer the coming insertions. Some steps go free, or a full route would never make room. */
export function prepareSteering(): void {
  if (wish == Wish.StayPut) steering = chance(0.8) ? MOVE_PRICE * scale : 0;
  if (wish != Wish.EvenHours) return;
  const luck = unit() * unit();
  steering = (HARDEST_STEERING * scale * luck * luck * luck) / larger(1, meanDuration);
}

/** Counts against this route when the node's place is chosen. */
export function handicap(route: Route, node: i32): f64 {
  if (wish == Wish.None) return 0;
  if (wish == Wish.EvenHours) return route.size > 0 ? (route.duration - meanDuration) * steering : 0;
  const was = home[slotOf[node]];
  return was == NONE || was == route.index ? 0 : steering;
}

function unevenness(): f64 {
  let cost: f64 = 0;
  let total: f64 = 0;
  let longest: f64 = 0;
  let shortest: f64 = Infinity;
  let count: f64 = 0;
  for (let index = 0; index < routes.length; index++) {
    const route = routes[index];
    if (route.size == 0 || !(route.cost < Infinity)) continue;
    cost += route.cost;
    total += route.duration;
    longest = larger(longest, route.duration);
    shortest = smaller(shortest, route.duration);
    count++;
  }
  if (total == 0) return 0;
  meanDuration = total / count;
  return (cost * evenness * (longest - shortest)) / meanDuration;
}

function collectorOf(routeBySlot: Ints, job: i32): i32 {
  return routeBySlot[routeBySlot[pickupOf(job)] == NONE ? job : pickupOf(job)];
}

function movedJobs(): i32 {
  let moved = 0;
  for (let job = 0; job < jobCount; job++) {
    if (home[job] != NONE && (routeOf[job] != home[job] || collectorOf(routeOf, job) != collectorOf(home, job)))
      moved++;
  }
  return moved;
}
