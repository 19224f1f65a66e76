import { Insertion } from './insertion.ts';
import type { Random } from './random.ts';
import type { Route } from './route.ts';
import type { Solution } from './solution.ts';

/** How often two visits are priced although one fits, and how often they are taken whatever they cost. */
const TRY_TWO_VISITS = 0.25;
const FORCE_TWO_VISITS = 0.01;

/** Puts a job into the solution, as one visit or as two. */
export class Placer {
  readonly insertion: Insertion;
  /** Look at every route, not only those nearby. */
  thorough = false;
  private readonly solution: Solution;
  private readonly random: Random;

  constructor(solution: Solution, random: Random) {
    this.solution = solution;
    this.random = random;
    this.insertion = new Insertion(solution, random);
  }

  /** Returns whether there was a place that costs less than `limit`. */
  place(job: number, limit: number): boolean {
    const { insertion, random } = this;
    const fits = this.find(job, limit);
    if (this.solution.nodes.divisible[job] && (!fits || random.chance(TRY_TWO_VISITS))) {
      const { route, at, reload, price } = insertion;
      const forced = random.chance(FORCE_TWO_VISITS / TRY_TWO_VISITS);
      if (this.placeHalves(job, forced ? limit : price, random.chance(0.5))) return true;
      if (fits) insertion.apply(job, route as Route, at, reload);
    } else if (fits) insertion.apply(job);
    return fits;
  }

  /** Starts a new route with the job, on a kind of vehicle chosen at random. */
  placeAlone(job: number): boolean {
    const { solution, insertion } = this;
    const spare = solution.spareOf(solution.fleets[this.random.below(solution.fleets.length)]);
    if (!spare || solution.used >= solution.mostUsed || !insertion.findOn(spare, job)) return false;
    insertion.apply(job);
    return true;
  }

  placeHalves(job: number, limit: number, deliveryFirst: boolean): boolean {
    const { insertion, solution } = this;
    const { nodes } = solution;
    const first = deliveryFirst ? nodes.deliveryOf(job) : nodes.pickupOf(job);
    const second = deliveryFirst ? nodes.pickupOf(job) : nodes.deliveryOf(job);
    if (!this.find(first, limit)) return false;
    const { route, at, reload, price } = insertion;
    insertion.apply(first);
    if (this.find(second, limit - price)) {
      insertion.apply(second);
      return true;
    }
    solution.remove(route as Route, at + 1, reload === 'none' ? 1 : 2);
    return false;
  }

  private find(node: number, limit: number): boolean {
    const found = this.insertion.findNear(node, limit);
    return this.thorough || (!found && limit === Infinity) ? this.insertion.findFurther(node) : found;
  }
}
