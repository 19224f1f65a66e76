import type { JobQueue } from './job-queue.ts';
import { larger, smaller } from './numbers.ts';
import type { Random } from './random.ts';
import type { Route } from './route.ts';
import { UNPLACED, type Solution } from './solution.ts';
import { TUNING } from './tuning.ts';

/** Takes visits out of a solution and queues their jobs. */
export class Ruin {
  /** The first two cuts of the last `strings`: each is the gap after that visit. */
  readonly cutRoutes: Route[] = [];
  readonly cutAt = new Int32Array(2);
  cuts = 0;
  /** By job: stays where it is. */
  readonly rooted: Uint8Array;
  /** Visits whose other half has been taken out. */
  private readonly orphans: number[] = [];
  private readonly solution: Solution;
  private readonly queue: JobQueue;
  private readonly random: Random;

  constructor(solution: Solution, queue: JobQueue, random: Random) {
    this.solution = solution;
    this.queue = queue;
    this.random = random;
    this.rooted = new Uint8Array(solution.nodes.jobCount);
  }

  begin(): void {
    this.queue.size = this.cuts = 0;
  }

  /** Christiaens and Vanden Berghe (2020): one string from each of a few routes around the seed. */
  strings(seed: number): void {
    const { solution, random } = this;
    const { routeOf, routes, nodes } = solution;
    const { width, nearest } = solution.instance.neighbours;
    const longest = smaller(TUNING.longestString, nodes.jobCount / larger(1, solution.used));
    const wanted = 1 + Math.floor(random.unit() * ((4 * TUNING.meanRemoved) / (1 + longest) - 1));
    for (let rank = seed * width; rank < (seed + 1) * width && this.cuts < wanted; rank++) {
      const job = nearest[rank];
      if (routeOf[job] === UNPLACED || this.rooted[job]) continue;
      const route = routes[routeOf[job]];
      if (!route.closed && !solution.isTouched(route)) this.cutString(route, route.indexOf(job), longest);
    }
  }

  all(route: Route): void {
    this.take(route, route.driven + 1, route.size - route.driven);
  }

  /** Clears up what the cuts have left. Returns false if a route cannot be made to keep the hard rules. */
  settle(): boolean {
    const { solution } = this;
    this.takeOrphans();
    for (let index = 0; index < solution.touchedCount; index++) {
      const route = solution.touched[index];
      if (route.price < Infinity && (route.size === 0 || route.size > route.reloads)) continue;
      this.all(route);
      if (route.size === route.reloads && route.size > route.driven) {
        solution.remove(route, route.driven + 1, route.size - route.driven);
      }
      if (this.orphans.length > 0) index = -1;
      this.takeOrphans();
      if (!(route.price < Infinity)) return false;
    }
    return true;
  }

  /** Takes out the reloads that the changed routes can do without. */
  dropSpareReloads(): void {
    const { solution } = this;
    for (let index = 0; index < solution.touchedCount; index++) {
      const route = solution.touched[index];
      for (let at = route.size; route.reloads > 0 && at > route.driven; at--) {
        if (route.visits[at] !== solution.nodes.depot) continue;
        const { trial } = solution.fleetOf(route);
        trial.imitate(route);
        trial.remove(at, 1);
        if (trial.price <= route.price) solution.remove(route, at, 1);
      }
    }
  }

  private cutString(route: Route, through: number, longest: number): void {
    const { random } = this;
    const free = route.size - route.driven;
    const length = 1 + Math.floor(random.unit() * smaller(free, longest));
    let kept = 0;
    if (length > 1 && length < free && random.chance(TUNING.splitString)) {
      do kept++;
      while (length + kept < free && random.chance(TUNING.keptGrowth));
    }
    const span = length + kept;
    const earliest = larger(route.driven + 1, through - span + 1);
    const first = earliest + random.below(smaller(through, route.size - span + 1) - earliest + 1);
    const before = kept === 0 ? length : 1 + random.below(length - 1);
    if (kept > 0) this.take(route, first + before + kept, length - before);
    this.take(route, first, before);
    if (this.cuts < 2) {
      this.cutRoutes[this.cuts] = route;
      this.cutAt[this.cuts] = first - 1;
    }
    this.cuts++;
  }

  /** Removes a run of visits, but for its reloads and rooted jobs. */
  private take(route: Route, first: number, count: number): void {
    const { solution } = this;
    const { nodes } = solution;
    let run = 0;
    for (let at = first + count - 1; at >= first; at--) {
      const node = route.visits[at];
      if (node !== nodes.depot && !this.rooted[nodes.jobOf(node)]) {
        this.enqueue(node);
        run++;
      } else if (run > 0) {
        solution.remove(route, at + 1, run);
        run = 0;
      }
    }
    if (run > 0) solution.remove(route, first, run);
  }

  private enqueue(node: number): void {
    const { nodes } = this.solution;
    const job = nodes.jobOf(node);
    if (node === job) return this.queue.push(job);
    const waiting = this.orphans.indexOf(nodes.slotOf(node));
    if (waiting >= 0) return void this.orphans.splice(waiting, 1);
    this.queue.push(job);
    this.orphans.push(node === nodes.pickupOf(job) ? job : nodes.pickupOf(job));
  }

  private takeOrphans(): void {
    const { solution, orphans } = this;
    while (orphans.length > 0) {
      const slot = orphans.pop() as number;
      const route = solution.routes[solution.routeOf[slot]];
      solution.remove(route, route.indexOf(slot), 1);
    }
  }
}
