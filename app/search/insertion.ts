import { COLLECTS, DELIVERS } from './nodes.ts';
import { beyond, larger, smaller } from './numbers.ts';
import type { Preference } from './preference.ts';
import type { Random } from './random.ts';
import type { Route } from './route.ts';
import { UNPLACED, type Solution } from './solution.ts';
import { TUNING } from './tuning.ts';

type Reload = 'none' | 'before' | 'after';

/** Finds the cheapest place for a node. The fields hold the last one found. */
export class Insertion {
  route: Route | null = null;
  at = 0;
  reload: Reload = 'none';
  price = 0;
  /** The share of places to pass over, so that the same nodes do not always go back the same way. */
  blink = 0;
  preference: Preference | null = null;
  private round = 0;
  private readonly solution: Solution;
  private readonly random: Random;

  constructor(solution: Solution, random: Random) {
    this.solution = solution;
    this.random = random;
  }

  /** Looks for a place under `limit` on the routes being changed, those near the node, and a spare of each kind. */
  findNear(node: number, limit: number): boolean {
    const { solution } = this;
    const { routes, routeOf, touched } = solution;
    const { width, nearest } = solution.instance.neighbours;
    this.begin(limit);
    const first = solution.nodes.jobOf(node) * width;
    const last = first + smaller(width, TUNING.nearRoutes);
    for (let rank = first; rank < last; rank++) {
      const index = routeOf[nearest[rank]];
      if (index !== UNPLACED) this.consider(routes[index], node);
    }
    for (let index = 0; index < solution.touchedCount; index++) this.consider(touched[index], node);
    this.considerSpares(node);
    return this.route !== null;
  }

  /** Carries `findNear` on through all the other routes. */
  findFurther(node: number): boolean {
    for (const route of this.solution.routes) this.consider(route, node);
    return this.route !== null;
  }

  /** Looks only at the one route, even if it is empty. */
  findOn(route: Route, node: number): boolean {
    this.begin(Infinity);
    this.scan(route, node);
    return this.route !== null;
  }

  apply(node: number, route = this.route as Route, at = this.at, reload = this.reload): void {
    const { solution } = this;
    solution.insert(route, at, node);
    if (reload !== 'none') solution.insert(route, reload === 'before' ? at : at + 1, solution.nodes.depot);
  }

  private begin(limit: number): void {
    this.route = null;
    this.price = limit;
    this.round++;
  }

  private consider(route: Route, node: number): void {
    if (route.scanRound === this.round) return;
    route.scanRound = this.round;
    if (route.size > 0 && !route.closed) this.scan(route, node);
  }

  private considerSpares(node: number): void {
    const { solution } = this;
    const { fleets } = solution;
    if (solution.used >= solution.mostUsed) return;
    for (let index = 0; index < fleets.length; index++) {
      const spare = solution.spareOf(fleets[index]);
      if (spare) this.scan(spare, node);
    }
  }

  /** Walks the route's legs, and prices only those whose detour alone does not rule them out. */
  private scan(route: Route, node: number): void {
    const { kind, size, nodes } = route;
    const { tariff } = this.solution;
    const handicap = this.preference ? this.preference.handicap(route, node) : 0;
    const overload = kind.mostReloads > 0 ? 0 : route.overloadByTotals(node);
    let floor = handicap + tariff.penaltyFor(beyond(overload, route.overload), 0);
    if (size === 0) floor += kind.fixedCost + tariff.use;
    if (floor >= this.price || !kind.allows[node] || size - route.reloads >= kind.mostStops) return;
    const goods = nodes.goods[node];
    if (size === 0 && goods === COLLECTS && kind.needsDelivery) return;

    let perSecond = kind.perDrivingSecond;
    if (kind.perSecond > 0 && route.idle <= nodes.service[node]) {
      const wage = kind.perSecond + smaller(0, kind.overtimeExtra);
      floor += wage * (nodes.service[node] - route.idle);
      perSecond += wage;
    }
    const byTime = perSecond > 0 && kind.seconds !== null;
    const rate = kind.perMetre + (byTime ? 0 : perSecond * kind.pace);
    const first = kind.deliveriesFirst && goods & COLLECTS ? larger(route.driven, route.deliveries) : route.driven;
    const last = kind.deliveriesFirst && goods & DELIVERS ? size - route.pickups : size;
    const { places, legs } = route;
    const { arriving, leaving } = kind.metres;
    const row = kind.metres.rowOf(nodes.place[node], places, size + 2);
    let room = this.price - floor;
    for (let at = first; at <= last; at++) {
      const metresTo = arriving[row + places[at]];
      const metresFrom = leaving[row + places[at + 1]];
      let least = (metresTo + metresFrom - legs[at]) * rate;
      if (byTime) least += route.detourSeconds(at, node) * perSecond;
      if (!(least < room) || this.random.chance(this.blink)) continue;
      if (kind.plain) this.offer(route, at, 'none', floor + least);
      else this.priceFully(route, at, node, metresTo, metresFrom, overload, handicap);
      room = this.price - floor;
    }
  }

  private priceFully(
    route: Route,
    at: number,
    node: number,
    metresTo: number,
    metresFrom: number,
    overloadByTotals: number,
    handicap: number,
  ): void {
    const { kind, nodes, places, loads, times } = route;
    const { tariff } = this.solution;
    const metres = route.metres + metresTo + metresFrom - route.legs[at];
    let driving = 0;
    let duration = 0;
    let overrun = 0;
    if (kind.timed) {
      const secondsTo = kind.secondsFor(places[at], nodes.place[node], metresTo);
      const secondsFrom = kind.secondsFor(nodes.place[node], places[at + 1], metresFrom);
      driving = route.driving + secondsTo + secondsFrom - (route.size > 0 ? route.legSeconds(at) : 0);
      times?.measureWith(route, at, node, secondsTo, secondsFrom);
      duration = times ? times.duration : driving + route.service + nodes.service[node];
      overrun = kind.overrunOf(metres, driving, duration, times ? times.warp : 0);
      // The profile knows nothing of breaks and set-up times, but they do not get shorter.
      if (kind.scheduled) duration = larger(duration, route.duration - route.idle + driving - route.driving);
    }
    const rest =
      handicap + kind.costOf(metres, driving, duration) + tariff.use + tariff.penaltyFor(0, overrun) - route.price;
    if (rest >= this.price) return;

    const overload = loads ? loads.overloadWith(route.visits, route.size, at, node) : overloadByTotals;
    const price = rest + tariff.penaltyFor(overload, 0);
    if (!kind.scheduled && !kind.tripBound) this.offer(route, at, 'none', price);
    else if (price < this.price) this.tryOut(route, at, node, 'none', handicap);

    if (route.reloads === kind.mostReloads) return;
    const { start, metres: table } = kind;
    const place = nodes.place[node];
    const viaBefore = table.between(places[at], start) + table.between(start, place) - metresTo;
    const viaAfter = table.between(place, start) + table.between(start, places[at + 1]) - metresFrom;
    if (rest + viaBefore * kind.perMetre < this.price) this.tryOut(route, at, node, 'before', handicap);
    if (rest + viaAfter * kind.perMetre < this.price) this.tryOut(route, at, node, 'after', handicap);
  }

  private tryOut(route: Route, at: number, node: number, reload: Reload, handicap: number): void {
    const { trial } = this.solution.fleetOf(route);
    trial.imitate(route);
    if (reload !== 'none') trial.insertUnpriced(at, route.nodes.depot);
    trial.insert(reload === 'before' ? at + 1 : at, node);
    this.offer(route, at, reload, handicap + trial.price - route.price);
  }

  private offer(route: Route, at: number, reload: Reload, price: number): void {
    if (!(price < this.price)) return;
    this.route = route;
    this.at = at;
    this.reload = reload;
    this.price = price;
  }
}
