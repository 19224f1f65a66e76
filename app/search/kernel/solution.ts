// The plan being searched. Changes gather in a journal until they are kept or undone.
import { Floats, floats, Ints, ints, NONE } from './basics';
import { IntSet } from './int-set';
import { Kind } from './kind';
import { kinds, vehicleCount } from './kind-setup';
import { jobCount, slotOf, units, unitWeight } from './nodes';
import { Route } from './route';
import { Splice } from './splice';

/** One for each vehicle. */
export let routes = new StaticArray<Route>(0);
/** By kind: a route to try changes on. */
export let trials = new StaticArray<Route>(0);
/** By slot: a route's number, or `NONE`. */
export let routeOf: Ints = ints(0);
/** The open routes that have visits, journal included, and how many there may be. */
export let used = new IntSet(0);
export let mostUsed: i32 = i32.MAX_VALUE;
/** The routes that the journal holds. */
export let touched = new StaticArray<Route>(0);
export let touchedCount: i32 = 0;

/** As last kept, over the open routes. */
export let keptCost: f64 = 0;
export let overloaded = new IntSet(0);
export let overrunning = new IntSet(0);
/**
 * At twice (route number + 1): how much more of the first unit it can deliver, and collect, with no further overload.
 * `-Infinity` for `NONE`, and while the route is in the journal.
 */
export let headroom: Floats = floats(0);
/** Routes changed since the record last cleared this. */
export let changed = new IntSet(0);

let saved = new StaticArray<Route>(0);
/** By kind: its vehicles that are empty and open, counted from its first. */
let spares = new StaticArray<IntSet>(0);
let round: i64 = 0;
const scratch = new Splice();

export function setUpSolution(): void {
  routes = new StaticArray<Route>(vehicleCount);
  saved = new StaticArray<Route>(vehicleCount);
  touched = new StaticArray<Route>(vehicleCount);
  trials = new StaticArray<Route>(kinds.length);
  spares = new StaticArray<IntSet>(kinds.length);
  routeOf = ints(2 * jobCount + 1).fill(NONE);
  used = new IntSet(vehicleCount);
  overloaded = new IntSet(vehicleCount);
  overrunning = new IntSet(vehicleCount);
  changed = new IntSet(vehicleCount);
  headroom = floats(2 * vehicleCount + 2).fill(-Infinity);
  for (let index = 0; index < kinds.length; index++) {
    const kind = kinds[index];
    trials[index] = new Route(kind);
    spares[index] = new IntSet(kind.count);
    for (let seat = kind.count - 1; seat >= 0; seat--) {
      const route = new Route(kind);
      route.index = kind.firstRoute + seat;
      routes[route.index] = route;
      saved[route.index] = new Route(kind);
      spares[index].add(seat);
    }
  }
}

export function limitRoutes(most: f64): void {
  mostUsed = i32(most);
}

/** The number of an unused vehicle of this kind, or `NONE`. */
export function spareOf(kind: Kind): i32 {
  const seats = spares[kind.index];
  return seats.size > 0 ? kind.firstRoute + seats.members[seats.size - 1] : NONE;
}

/** Call `recount` afterwards. */
export function setClosed(route: Route, closed: bool): void {
  route.closed = closed;
  noteUse(route);
}

export function isTouched(route: Route): bool {
  return route.journalRound == round;
}

/** How much the journal's changes add to the price. */
export function change(): f64 {
  let sum: f64 = 0;
  for (let index = 0; index < touchedCount; index++) sum += touched[index].price - saved[touched[index].index].price;
  return sum;
}

export function insert(route: Route, at: i32, node: i32): void {
  touch(route);
  route.insert(at, node);
  routeOf[slotOf[node]] = route.index;
  if (route.size == 1) noteUse(route);
}

export function remove(route: Route, first: i32, count: i32): void {
  touch(route);
  for (let at = first; at < first + count; at++) routeOf[slotOf[route.stop(at).node]] = NONE;
  route.remove(first, count);
  if (route.size == 0) noteUse(route);
}

export function assign(route: Route, sequence: Splice): void {
  touch(route);
  for (let at = 1; at <= route.size; at++) {
    const slot = slotOf[route.stop(at).node];
    if (routeOf[slot] == route.index) routeOf[slot] = NONE;
  }
  route.assign(sequence.visits, sequence.size);
  claim(route);
  noteUse(route);
}

export function keep(): void {
  for (let index = 0; index < touchedCount; index++) {
    const route = touched[index];
    keptCost += route.cost - saved[route.index].cost;
    noteLoad(route);
    changed.add(route.index);
  }
  closeJournal();
}

/** A job that was unplaced before the journal began must be marked so again by the caller. */
export function undo(): void {
  for (let index = 0; index < touchedCount; index++) {
    const route = touched[index];
    const wasEmpty = route.size == 0;
    route.restoreFrom(saved[route.index]);
    claim(route);
    noteHeadroom(route);
    if (wasEmpty || route.size == 0) noteUse(route);
  }
  closeJournal();
}

/** Sums afresh: after a change of tariff or of the open routes, and now and then against the drift of running sums. */
export function recount(): void {
  keep();
  keptCost = 0;
  overloaded.clear();
  overrunning.clear();
  for (let index = 0; index < used.size; index++) {
    const route = routes[used.members[index]];
    route.assign(scratch.copy(route).visits, route.size);
    keptCost += route.cost;
    noteLoad(route);
  }
}

function closeJournal(): void {
  touchedCount = 0;
  round++;
}

function touch(route: Route): void {
  if (isTouched(route)) return;
  route.journalRound = round;
  route.saveTo(saved[route.index]);
  touched[touchedCount++] = route;
  headroom[2 * route.index + 2] = -Infinity;
}

function claim(route: Route): void {
  const number = route.index;
  for (let at = route.size; at > 0; at--) routeOf[slotOf[route.stop(at).node]] = number;
}

export function noteLoad(route: Route): void {
  overloaded.set(route.index, route.overload > 0);
  overrunning.set(route.index, route.overrun > 0);
  noteHeadroom(route);
}

function noteHeadroom(route: Route): void {
  const limited = units > 0 && route.kind.mostReloads == 0;
  const most = limited ? route.kind.capacity[0] + route.overload / unitWeight[0] : 0;
  headroom[2 * route.index + 2] = limited ? most - route.totals[0] : Infinity;
  headroom[2 * route.index + 3] = limited ? most - route.totals[1] : Infinity;
}

function noteUse(route: Route): void {
  used.set(route.index, route.size > 0 && !route.closed);
  spares[route.kind.index].set(route.index - route.kind.firstRoute, route.size == 0 && !route.closed);
}
