// Changes too large for strings: whole ends of routes change places or direction, and routes change vehicles.
import { beyond, larger, NONE } from './basics';
import { Kind } from './kind';
import { kinds } from './kind-setup';
import { units, overloadWeight } from './nodes';
import { below, chance } from './random';
import { Route } from './route';
import { assign, routes, spareOf, trials, used } from './solution';
import { Splice } from './splice';
import { overloadPenalty, usePrice } from './tariff';

const one = new Splice();
const other = new Splice();

/** Each route keeps its visits up to its cut, and goes on with the other's. */
export function swapTails(a: Route, cutA: i32, b: Route, cutB: i32): void {
  one.clear().forward(a, 1, cutA);
  one.forward(b, cutB + 1, b.size);
  other.clear().forward(b, 1, cutB);
  other.forward(a, cutA + 1, a.size);
  assign(a, one);
  assign(b, other);
}

/** One route gets both beginnings and the other both ends, with one of each driven backwards. */
export function joinHeads(a: Route, cutA: i32, b: Route, cutB: i32): void {
  one.clear().forward(a, 1, cutA).backward(b, 1, cutB);
  other.clear().backward(a, cutA + 1, a.size);
  other.forward(b, cutB + 1, b.size);
  assign(a, one);
  assign(b, other);
}

/** Turns round what comes before the cut, what comes after it, or both. Where deliveries come first, only the cut's own part. */
export function reverseNear(route: Route, cut: i32): void {
  const turn = route.kind.deliveriesFirst ? route.deliveries : route.size;
  const way = below(3);
  const first = way == 0 ? cut + 1 : max(route.driven, cut > turn ? turn : 0) + 1;
  const last = way == 1 ? cut : cut > turn ? route.size : turn;
  one.clear().forward(route, 1, first - 1);
  one.backward(route, first, last).forward(route, last + 1, route.size);
  assign(route, one);
}

/** Gives the route's visits to a spare vehicle of another kind, or swaps vehicles with another route. */
export function changeVehicle(route: Route): void {
  let partner = chance(0.7) ? spareOf(kinds[below(kinds.length)]) : NONE;
  if (partner == NONE && used.size > 0) partner = used.members[below(used.size)];
  if (partner == NONE || routes[partner].kind == route.kind) return;
  if (routes[partner].driven == 0 && route.driven == 0) swapTails(route, 0, routes[partner], 0);
}

/** Moves the route to the spare vehicle that drives it for least, if that is less than now. */
export function refit(route: Route): void {
  if (route.size == 0 || route.driven > 0) return;
  let best = NONE;
  let least = route.price;
  for (let index = 0; index < kinds.length; index++) {
    const kind = kinds[index];
    if (kind == route.kind || spareOf(kind) == NONE || !(likelyPrice(route, kind) < least)) continue;
    const trial = trials[index];
    trial.driven = 0;
    trial.assign(one.copy(route).visits, route.size);
    if (!(trial.price < least)) continue;
    best = spareOf(kind);
    least = trial.price;
  }
  if (best != NONE) swapTails(route, 0, routes[best], 0);
}

function likelyPrice(route: Route, kind: Kind): f64 {
  const firstLeg = kind.metres.between(kind.start, route.stop(1).place);
  const lastLeg = kind.metres.between(route.stop(route.size).place, kind.end);
  const metres = route.metres - route.stop(0).leg - route.stop(route.size).leg + firstLeg + lastLeg;
  let overload: f64 = 0;
  for (let unit = 0; kind.mostReloads == 0 && unit < units; unit++) {
    const most = larger(route.totals[2 * unit], route.totals[2 * unit + 1]);
    overload += beyond(most, kind.capacity[unit]) * overloadWeight[unit];
  }
  return kind.costOf(metres, route.driving, route.duration) + usePrice + overloadPenalty(overload);
}
