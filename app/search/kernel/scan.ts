// Finds the cheapest place for a node on one route.
import { larger, NONE, SLACK, smaller } from './basics';
import { detourAt, nextShortDetour, rowAt, shortestDetour } from './detours';
import { COLLECTS, DELIVERS, depot, goods, placeOf, service } from './nodes';
import { handicap } from './preference';
import { chance } from './random';
import { Route } from './route';
import { trials } from './solution';
import { stopAt } from './stop';
import { overloadPenalty, overrunPenalty, usePrice } from './tariff';
import { measured } from './time-profile';

export enum Reload {
  None,
  Before,
  After,
}

/** The best place so far: after stop `bestAt` of route `bestRoute`. */
export let bestRoute: i32 = NONE;
export let bestAt: i32 = 0;
export let bestReload = Reload.None;
export let bestPrice: f64 = 0;
/** The share of places to pass over, so that the same nodes do not always go back the same way. */
let blink: f64 = 0;

export function setBlink(share: f64): void {
  blink = share;
}

/** From here on, only a place that costs less than `limit` counts. */
export function forgetBest(limit: f64): void {
  bestRoute = NONE;
  bestPrice = limit;
}

export function scan(route: Route, node: i32): void {
  const kind = route.kind;
  const overload = kind.mostReloads > 0 ? 0 : route.overloadByTotals(node);
  let floor = handicap(route, node);
  if (overload > route.overload) floor += overloadPenalty(overload) - overloadPenalty(route.overload);
  if (route.size == 0) floor += kind.fixedCost + usePrice;
  if (floor < bestPrice && kind.allows[node]) scanLegs(route, node, floor, overload);
}

/** Prices only those legs whose detour, on top of `floor`, does not rule them out. */
function scanLegs(route: Route, node: i32, floor: f64, overload: f64): void {
  const kind = route.kind;
  const size = route.size;
  const carried = goods[node];
  if (size - route.reloads >= kind.mostStops || (size == 0 && carried == COLLECTS && kind.needsDelivery)) return;

  let perSecond = kind.perDrivingSecond;
  if (kind.perSecond > 0 && route.idle <= service[node]) {
    const wage = kind.perSecond + smaller(0, kind.overtimeExtra);
    floor += wage * (service[node] - route.idle);
    perSecond += wage;
  }
  if (!(floor < bestPrice)) return;
  const byTime = perSecond > 0 && kind.hasTimeTable;
  const rate = kind.perMetre + (byTime ? 0 : perSecond * kind.pace);
  const plain = !kind.timed && !kind.tracksLoad && !kind.tripBound;
  const first = kind.deliveriesFirst && carried & COLLECTS ? max(route.driven, route.deliveries) : route.driven;
  const last = kind.deliveriesFirst && carried & DELIVERS ? size - route.pickups : size;
  const stops = route.stops;
  const row = kind.metres.rowOf(placeOf[node], stops, first, last + 1);
  const arriving = rowAt(kind.metres.arriving, row);
  const leaving = rowAt(kind.metres.leaving, row);

  if (first > last) return;

  // The shortest detour goes first, as its price rules out most of the others.
  const shortest = shortestDetour(stops, first, last, arriving, leaving);
  for (let at = shortest, next = first; at <= last; at = next++) {
    const metresTo = arriving[stopAt(stops, at).place];
    const metresFrom = leaving[stopAt(stops, at + 1).place];
    let least = floor + detourAt(stops, at, arriving, leaving) * rate;
    if (byTime) least += detourSeconds(route, at, node) * perSecond;
    if (least < bestPrice) {
      if (plain) offer(route, at, Reload.None, least);
      else priceFully(route, at, node, metresTo, metresFrom, overload);
    }
    if (!byTime) {
      if (at == shortest && !(least + SLACK < bestPrice)) return;
      next = nextShortDetour(stops, next, last, arriving, leaving, (bestPrice - floor) / rate);
    }
    if (next == shortest) next++;
  }
}

function detourSeconds(route: Route, at: i32, node: i32): f64 {
  const kind = route.kind;
  const to = kind.secondsFor(route.stop(at).place, placeOf[node], 0);
  const via = to + kind.secondsFor(placeOf[node], route.stop(at + 1).place, 0);
  return route.size > 0 ? via - route.legSeconds(at) : via;
}

function priceFully(route: Route, at: i32, node: i32, metresTo: f64, metresFrom: f64, overloadByTotals: f64): void {
  const kind = route.kind;
  const place = placeOf[node];
  const before = route.stop(at).place;
  const after = route.stop(at + 1).place;
  const metres = route.metres + metresTo + metresFrom - route.stop(at).leg;
  let rest = handicap(route, node) + usePrice - route.price;
  if (kind.timed) {
    const secondsTo = kind.secondsFor(before, place, metresTo);
    const secondsFrom = kind.secondsFor(place, after, metresFrom);
    const driving = route.driving + secondsTo + secondsFrom - (route.size > 0 ? route.legSeconds(at) : 0);
    let duration = driving + route.service + service[node];
    let warp: f64 = 0;
    if (kind.windowed) {
      route.times.measureWith(route, at, node, secondsTo, secondsFrom);
      duration = measured.duration;
      warp = measured.warp;
    }
    rest += overrunPenalty(kind.overrunOf(metres, driving, duration, warp));
    if (kind.scheduled) {
      if (warp > SLACK) return;
      // The profile knows nothing of breaks and set-up times, but they do not get shorter.
      duration = larger(duration, route.duration - route.idle + driving - route.driving);
    }
    rest += kind.costOf(metres, driving, duration);
  } else rest += kind.fixedCost + metres * kind.perMetre;
  if (!(rest + overloadPenalty(overloadByTotals) < bestPrice)) return;

  const price = rest + overloadPenalty(kind.tracksLoad ? route.loads.overloadWith(route, at, node) : overloadByTotals);
  if (!kind.scheduled && !kind.tripBound) offer(route, at, Reload.None, price);
  else if (price < bestPrice) tryOut(route, at, node, Reload.None);

  if (route.reloads == kind.mostReloads) return;
  const table = kind.metres;
  const viaBefore = table.between(before, kind.start) + table.between(kind.start, place) - metresTo;
  const viaAfter = table.between(place, kind.start) + table.between(kind.start, after) - metresFrom;
  if (rest + viaBefore * kind.perMetre < bestPrice) tryOut(route, at, node, Reload.Before);
  if (rest + viaAfter * kind.perMetre < bestPrice) tryOut(route, at, node, Reload.After);
}

function tryOut(route: Route, at: i32, node: i32, reload: Reload): void {
  const trial = trials[route.kind.index];
  trial.imitate(route);
  if (reload != Reload.None) trial.insertUnpriced(at, depot);
  trial.insert(reload == Reload.Before ? at + 1 : at, node);
  offer(route, at, reload, handicap(route, node) + trial.price - route.price);
}

function offer(route: Route, at: i32, reload: Reload, price: f64): void {
  if (!(price < bestPrice) || chance(blink)) return;
  bestRoute = route.index;
  bestAt = at;
  bestReload = reload;
  bestPrice = price;
}
