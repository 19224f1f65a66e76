import type { Problem } from '../../model/problem.ts';
import { MINUTE, type Money, type Seconds } from '../../model/units.ts';
import type { Kind } from './kind.ts';
import { SLACK, timeLimitOf, travelLimitsOf, type Limit } from './limits.ts';
import { DEPOT } from './nodes.ts';

/** What one kind of vehicle can drive, and the least that each arc adds to the cost of any route that uses it. */
export class Layer {
  readonly kind: Kind;
  readonly limits: Limit[];
  private readonly time: Limit;
  /** The earliest that each node can be left. */
  private readonly ready: Float64Array;
  private readonly serves: boolean[];
  private readonly latePrice: Money | null;
  private readonly startsWithDelivery: boolean;

  constructor({ rules }: Problem, kind: Kind) {
    const { nodes } = kind;
    this.kind = kind;
    this.time = timeLimitOf(kind);
    this.limits = [this.time, ...travelLimitsOf(kind)].filter(({ most }) => most < Infinity);
    this.ready = nodes
      .column(({ order }) => order.windows[0].from + order.service)
      .map((opened, node) => Math.max(opened, kind.from + this.time.before[node]));
    this.latePrice = rules.lateCostPerMinute;
    this.serves = [true, ...nodes.numbers.map((node) => kind.mayServe(nodes.at(node).order) && this.mayDrive([node]))];
    // After a pickup no delivery can follow on this route, and only a stop without goods could excuse the lack of one.
    this.startsWithDelivery =
      !rules.pickupOnlyRoutes &&
      kind.trips === 1 &&
      kind.mixedLimit.every((limit) => limit === 0) &&
      nodes.all.every(({ delivers, collects }) => delivers || collects);
  }

  /** `Infinity` where no route can use the arc. */
  cost(from: number, to: number): Money {
    const { kind } = this;
    if (!this.serves[from] || !this.serves[to]) return Infinity;
    if (to === DEPOT) return kind.travelCost(from, to);
    if (from === DEPOT ? this.startsWithDelivery && !kind.nodes.at(to).delivers : !this.mayDrive([from, to])) {
      return Infinity;
    }
    if (kind.nodes.areOneVisit(from, to)) return 0;
    const driving = kind.driving(from, to);
    if (driving === Infinity) return Infinity;
    const late = this.ready[from] + driving - this.closing(to) - SLACK;
    if (late > 0 && this.latePrice === null) return Infinity;
    const paid = kind.work(from, to) + this.leastWait(from, to, driving);
    return kind.travelCost(from, to) + paid * kind.perSecond + (Math.max(0, late) / MINUTE) * (this.latePrice ?? 0);
  }

  /** `false` only if no trip can visit these nodes one after the other, whatever comes before and after them. */
  mayDrive(path: number[]): boolean {
    const last = path[path.length - 1];
    for (const { most, use, before, after } of this.limits) {
      let used = before[path[0]] + after[last];
      for (let step = 1; step < path.length; step++) used += use(path[step - 1], path[step]);
      if (used > most) return false;
    }
    const back = this.earliestLeaving(path) + this.time.after[last];
    return back < Infinity && back <= this.kind.until + SLACK && this.mayCarry(path);
  }

  private earliestLeaving(path: number[]): Seconds {
    const { kind } = this;
    let clock = this.ready[path[0]];
    for (let step = 1; step < path.length; step++) {
      const [from, to] = [path[step - 1], path[step]];
      if (kind.nodes.areOneVisit(from, to)) continue;
      const arrival = clock + kind.driving(from, to);
      const window = kind.nodes.at(to).order.windows.find(({ until }) => arrival <= until + SLACK);
      if (!window && this.latePrice === null) return Infinity;
      clock = Math.max(arrival, window?.from ?? 0) + kind.work(from, to);
    }
    return clock;
  }

  /** Each leg carries at least the path's own deliveries still to come and its pickups so far. */
  private mayCarry(path: number[]): boolean {
    const { nodes, capacity, mixedLimit } = this.kind;
    const lastDelivery = path.findLastIndex((node) => nodes.at(node).delivers);
    return capacity.every((most, unit) => {
      let load = path.reduce((sum, node) => sum + nodes.at(node).delivery[unit], 0);
      let collecting = false;
      if (load > most) return false;
      return path.every((node, step) => {
        const { delivery, pickup, collects } = nodes.at(node);
        load += pickup[unit] - delivery[unit];
        collecting ||= collects;
        return load <= (collecting && step < lastDelivery ? mixedLimit[unit] : most);
      });
    });
  }

  /** Even a vehicle that leaves `from` as late as it may has to wait this long. */
  private leastWait(from: number, to: number, driving: Seconds): Seconds {
    if (from === DEPOT || this.latePrice !== null) return 0;
    const { nodes } = this.kind;
    const { setup, service } = nodes.at(from).order;
    return Math.max(0, nodes.at(to).order.windows[0].from - (this.closing(from) + setup + service + driving + SLACK));
  }

  private closing(node: number): Seconds {
    const { windows } = this.kind.nodes.at(node).order;
    return windows[windows.length - 1].until;
  }
}
