import type { Random } from './random.ts';
import type { Route } from './route.ts';
import type { Solution } from './solution.ts';
import { Splice } from './splice.ts';

/** Changes too large for strings: whole ends of routes change places or direction, and routes change vehicles. */
export class Rewire {
  private readonly one: Splice;
  private readonly other: Splice;
  private readonly solution: Solution;
  private readonly random: Random;

  constructor(solution: Solution, random: Random) {
    this.solution = solution;
    this.random = random;
    this.one = new Splice(solution);
    this.other = new Splice(solution);
  }

  /** Each route keeps its visits up to its cut, and goes on with the other's. */
  swapTails(a: Route, cutA: number, b: Route, cutB: number): void {
    this.one
      .clear()
      .forward(a, 1, cutA)
      .forward(b, cutB + 1, b.size);
    this.other
      .clear()
      .forward(b, 1, cutB)
      .forward(a, cutA + 1, a.size);
    this.give(a, b);
  }

  /** One route gets both beginnings and the other both ends, with one of each driven backwards. */
  joinHeads(a: Route, cutA: number, b: Route, cutB: number): void {
    this.one.clear().forward(a, 1, cutA).backward(b, 1, cutB);
    this.other
      .clear()
      .backward(a, cutA + 1, a.size)
      .forward(b, cutB + 1, b.size);
    this.give(a, b);
  }

  reverse(route: Route, first: number, last: number): void {
    const { one } = this;
    one
      .clear()
      .forward(route, 1, first - 1)
      .backward(route, first, last)
      .forward(route, last + 1, route.size);
    one.giveTo(this.solution, route);
  }

  /** Gives the route's visits to a spare vehicle of another kind, or swaps vehicles with another route. */
  changeVehicle(route: Route): void {
    const { solution, random } = this;
    const fleet = solution.fleets[random.below(solution.fleets.length)];
    if (fleet.kind === route.kind) return;
    const other =
      (random.chance(0.7) && solution.spareOf(fleet)) || solution.routeAt(fleet, random.below(fleet.routes.length));
    if (!other.closed && other.driven === 0 && route.driven === 0) this.swapTails(route, 0, other, 0);
  }

  /** Moves the route to the spare vehicle that drives it for least, if that is less than now. */
  refit(route: Route): void {
    const { solution, one } = this;
    if (route.size === 0 || route.driven > 0) return;
    one.clear().forward(route, 1, route.size);
    let best: Route | null = null;
    let least = route.price;
    for (const fleet of solution.fleets) {
      const { kind, trial } = fleet;
      if (kind === route.kind || !this.mayBeCheaper(route, trial, least)) continue;
      const spare = solution.spareOf(fleet);
      if (!spare || !(one.priceOn(trial) < least)) continue;
      best = spare;
      least = trial.price;
    }
    if (best) this.swapTails(route, 0, best, 0);
  }

  private mayBeCheaper(route: Route, { kind }: Route, than: number): boolean {
    const { tariff, nodes } = this.solution;
    const { size, places, legs } = route;
    const ends = kind.metres.between(kind.start, places[1]) + kind.metres.between(places[size], kind.end);
    let overload = 0;
    for (let unit = 0; kind.mostReloads === 0 && unit < nodes.units; unit++) {
      const most = Math.max(route.delivered[unit], route.collected[unit]);
      if (most > kind.capacity[unit]) overload += (most - kind.capacity[unit]) * nodes.unitWeight[unit];
    }
    const cost = kind.costOf(route.metres - legs[0] - legs[size] + ends, route.driving, route.duration);
    return cost + tariff.use + tariff.penaltyFor(overload, 0) < than;
  }

  private give(a: Route, b: Route): void {
    this.one.giveTo(this.solution, a);
    this.other.giveTo(this.solution, b);
  }
}
