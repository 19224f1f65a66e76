import type { Route } from './route.ts';
import type { Solution } from './solution.ts';

/** A sequence of visits put together from pieces of routes. */
export class Splice {
  size = 0;
  private readonly visits: Int32Array;

  constructor({ nodes, instance }: Solution) {
    this.visits = new Int32Array(
      2 * nodes.jobCount +
        2 * Math.max(...instance.kinds.map((kind) => Math.min(kind.mostReloads, 2 * nodes.jobCount))),
    );
  }

  clear(): this {
    this.size = 0;
    return this;
  }

  /** Visits `first` to `last`, both included. */
  forward({ visits }: Route, first: number, last: number): this {
    for (let at = first; at <= last; at++) this.visits[this.size++] = visits[at];
    return this;
  }

  backward({ visits }: Route, first: number, last: number): this {
    for (let at = last; at >= first; at--) this.visits[this.size++] = visits[at];
    return this;
  }

  giveTo(solution: Solution, route: Route): void {
    solution.assign(route, this.visits, this.size);
  }

  /** Its price on the trial route's kind of vehicle. */
  priceOn(trial: Route): number {
    trial.driven = 0;
    trial.assign(this.visits, this.size);
    return trial.price;
  }
}
