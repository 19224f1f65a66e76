import type { Preference } from './preference.ts';
import type { Random } from './random.ts';
import type { Route } from './route.ts';
import { UNPLACED, type Solution } from './solution.ts';

/** Moving an order to another vehicle weighs as this many near legs, which no saving on the road makes up for. */
const MOVE_PRICE = 1000;

/** Wants every visit to stay on the vehicle that it is on now. */
export class StayPut implements Preference {
  private readonly home: Int32Array;
  private readonly price: number;
  private steering = 0;

  constructor({ routeOf, instance }: Solution) {
    this.home = routeOf.slice();
    this.price = MOVE_PRICE * instance.scale;
  }

  penalty({ routeOf, nodes }: Solution): number {
    const { home } = this;
    let moved = 0;
    for (let job = 0; job < nodes.jobCount; job++) {
      if (home[job] === UNPLACED) continue;
      const pickup = nodes.pickupOf(job);
      const wasCollectedBy = home[home[pickup] === UNPLACED ? job : pickup];
      if (routeOf[job] !== home[job] || routeOf[routeOf[pickup] === UNPLACED ? job : pickup] !== wasCollectedBy)
        moved++;
    }
    return moved * this.price;
  }

  /** Some steps let visits go where they like, or a full route would never make room. */
  prepare(_solution: Solution, random: Random): void {
    this.steering = random.chance(0.8) ? this.price : 0;
  }

  handicap(route: Route, node: number): number {
    const home = this.home[route.nodes.slotOf(node)];
    return home === UNPLACED || home === route.index ? 0 : this.steering;
  }
}
