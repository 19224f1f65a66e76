// The host's way to routes and jobs, by number. Sequences go both ways as a list that starts with its length.
import { setUpBacklog, waiting, worth } from './backlog';
import { Floats, Ints, ints, NONE } from './basics';
import { setUpQueue } from './job-queue';
import { setUpLeniency } from './leniency';
import { setUpNearby } from './nearby';
import { seedRandom } from './random';
import { recordRoutes, setUpRecord } from './record';
import { rooted, setUpRuin } from './ruin';
import { assign, routeOf, routes, setClosed, setUpSolution } from './solution';
import { Splice } from './splice';
import { setScale } from './tariff';
import { setUpWalk } from './walk';

const sequence = new Splice();
let parcel: Ints = ints(0);

/** Call once the nodes and the kinds are described. */
export function start(seed: u32, scale: f64, worths: Floats, vehicleWeight: i32): void {
  seedRandom(seed);
  setScale(scale);
  setUpSolution();
  setUpBacklog(worths);
  setUpQueue();
  setUpNearby();
  setUpRuin();
  setUpRecord(vehicleWeight);
  setUpLeniency();
  setUpWalk();
}

/** Where the host may write so many visits. */
export function parcelFor(size: i32): Ints {
  if (parcel.length <= size) parcel = ints(2 * size + 1);
  parcel[0] = size;
  return parcel;
}

/** Returns whether the route keeps the hard rules. */
export function assignParcel(route: i32): bool {
  sequence.clear();
  for (let at = 1; at <= parcel[0]; at++) sequence.push(parcel[at]);
  assign(routes[route], sequence);
  return routes[route].price < Infinity;
}

function pack(visits: Splice): Ints {
  parcelFor(visits.size);
  for (let at = 0; at < visits.size; at++) parcel[at + 1] = visits.visits[at];
  return parcel;
}

export function packRoute(route: i32): Ints {
  return pack(sequence.copy(routes[route]));
}

export function packRecord(route: i32): Ints {
  return pack(recordRoutes[route]);
}

export function overloadOf(route: i32): f64 {
  return routes[route].overload;
}

export function overrunOf(route: i32): f64 {
  return routes[route].overrun;
}

export function setDriven(route: i32, visits: i32): void {
  routes[route].driven = visits;
}

export function close(route: i32, closed: bool): void {
  setClosed(routes[route], closed);
}

export function root(job: i32, stays: bool): void {
  rooted[job] = i32(stays);
}

/** If the job is on a route, it will never be left out. */
export function insistOn(job: i32): void {
  if (routeOf[job] != NONE) worth[job] = Infinity;
}

export function waitingCount(): i32 {
  return waiting.size;
}
