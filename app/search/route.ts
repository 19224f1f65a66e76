import { LoadProfile } from './load-profile.ts';
import { COLLECTS, DELIVERS, type Nodes } from './nodes.ts';
import { beyond, larger, smaller } from './numbers.ts';
import type { Tariff } from './tariff.ts';
import { TimeProfile } from './time-profile.ts';
import { Tour } from './tour.ts';
import type { VehicleKind } from './vehicle-kind.ts';

/** A tour with its price, which every change keeps up to date. */
export class Route extends Tour {
  /** Its place among the solution's routes. */
  index = -1;
  /** How many of its first visits are already driven. */
  driven = 0;
  /** The search may not touch it. */
  closed = false;
  duration = 0;
  idle = 0;
  overload = 0;
  overrun = 0;
  cost = 0;
  /** The cost with all penalties: `Infinity` if it breaks a hard rule. */
  price = 0;
  /** Bumped by `Solution` and `Insertion` to mark the route as seen in their present round. */
  journalRound = -1;
  scanRound = -1;
  readonly loads: LoadProfile | null;
  readonly times: TimeProfile | null;
  private readonly tariff: Tariff;
  /** How many visits from each end are as they were at `saveTo`. */
  private sameHead = 0;
  private sameTail = 0;

  constructor(nodes: Nodes, kind: VehicleKind, tariff: Tariff) {
    super(nodes, kind);
    this.tariff = tariff;
    this.loads = kind.tracksLoad ? new LoadProfile(nodes, kind) : null;
    this.times = kind.windowed ? new TimeProfile(nodes, kind) : null;
    this.loads?.resize(this.visits.length);
    this.times?.resize(this.visits.length);
  }

  get broken(): boolean {
    return this.overload > 0 || this.overrun > 0;
  }

  override insert(at: number, node: number): void {
    this.insertUnpriced(at, node);
    this.reprice(at);
  }

  /** For the first of two insertions. */
  insertUnpriced(at: number, node: number): void {
    super.insert(at, node);
    this.forget(at, this.size - at - 1);
  }

  override remove(first: number, count: number): void {
    super.remove(first, count);
    this.forget(first - 1, this.size - first + 1);
    this.reprice(first - 1);
  }

  /** Takes any sequence, so it also checks the rules that an insertion keeps by where it looks. */
  override assign(sequence: ArrayLike<number>, size: number): void {
    super.assign(sequence, size);
    this.forget(0, 0);
    this.reprice(0);
    if (!this.isWellFormed()) this.price = Infinity;
  }

  saveTo(saved: Route): void {
    saved.copy(this);
    saved.copyPrice(this);
    this.sameHead = this.sameTail = this.size;
  }

  restoreFrom(saved: Route): void {
    this.copy(saved);
    this.copyPrice(saved);
    this.forget(this.sameHead, this.sameTail);
  }

  /** Becomes a copy to try a change on. */
  imitate(other: Route): void {
    this.copy(other);
    this.driven = other.driven;
    this.forget(0, 0);
  }

  /** The overload that totals alone show, with the node's goods added. Exact unless the kind tracks its load. */
  overloadByTotals(node: number): number {
    const { units, delivery, pickup, unitWeight } = this.nodes;
    let overload = 0;
    for (let unit = 0; unit < units; unit++) {
      const at = node * units + unit;
      const most = larger(this.delivered[unit] + delivery[at], this.collected[unit] + pickup[at]);
      overload += beyond(most, this.kind.capacity[unit]) * unitWeight[unit];
    }
    return overload;
  }

  /** `at` is where the route last changed. */
  reprice(at: number): void {
    const { kind, size, loads } = this;
    if (size === 0) {
      this.duration = this.idle = this.overload = this.overrun = this.cost = this.price = 0;
      return;
    }
    const nothing = this.nodes.depot;
    this.overload = loads ? loads.overloadWith(this.visits, size, at, nothing) : this.overloadByTotals(nothing);
    this.cost = kind.timed ? this.timedCost(at) : kind.fixedCost + this.metres * kind.perMetre;
    this.price = this.cost + this.tariff.use + this.tariff.penaltyFor(this.overload, this.overrun);
    const onlyCollects = kind.needsDelivery && this.purePickups === size - this.reloads;
    // A leg with no road leaves the cost infinite or not a number.
    if (!(this.cost < Infinity) || onlyCollects || (kind.tripBound && !this.keepsToTrips())) this.price = Infinity;
  }

  protected override grow(room: number): void {
    super.grow(room);
    this.loads?.resize(room);
    this.times?.resize(room);
  }

  private timedCost(at: number): number {
    const { kind, times } = this;
    let late = 0;
    let warp = 0;
    if (kind.scheduled) {
      const { timetable } = this.tariff;
      timetable.measure(this);
      ({ duration: this.duration, idle: this.idle, late } = timetable);
    } else if (times) {
      times.measure(this, at);
      ({ duration: this.duration, warp } = times);
      this.idle = this.duration - this.driving - this.service;
    } else this.duration = this.driving + this.service;
    this.overrun = kind.overrunOf(this.metres, this.driving, this.duration, warp);
    return kind.costOf(this.metres, this.driving, this.duration) + late * kind.latePerSecond;
  }

  private copyPrice(other: Route): void {
    this.duration = other.duration;
    this.idle = other.idle;
    this.overload = other.overload;
    this.overrun = other.overrun;
    this.cost = other.cost;
    this.price = other.price;
  }

  /** Only so many visits from each end are unchanged. */
  private forget(head: number, tail: number): void {
    const { loads, times } = this;
    this.sameHead = smaller(this.sameHead, head);
    this.sameTail = smaller(this.sameTail, tail);
    if (loads) {
      loads.knownHeads = smaller(loads.knownHeads, head);
      loads.knownTails = smaller(loads.knownTails, tail);
    }
    if (times) {
      times.knownHeads = smaller(times.knownHeads, head);
      times.knownTails = smaller(times.knownTails, tail);
    }
  }

  private isWellFormed(): boolean {
    const { kind, visits, size } = this;
    const { goods } = this.nodes;
    let collected = false;
    for (let index = 1; index <= size; index++) {
      const node = visits[index];
      if (!kind.allows[node] || (kind.deliveriesFirst && collected && goods[node] & DELIVERS)) return false;
      collected ||= (goods[node] & COLLECTS) !== 0;
    }
    return size - this.reloads <= kind.mostStops && this.reloads <= kind.mostReloads;
  }

  /** A trip under way delivers just what it left with, and a route that must end empty collects nothing on its last trip. */
  private keepsToTrips(): boolean {
    const { kind, nodes, visits } = this;
    let underWay = true;
    let collected = false;
    for (let index = 1; index <= this.size; index++) {
      const node = visits[index];
      if (node === nodes.depot) {
        underWay &&= index <= this.driven;
        collected = false;
      } else if (nodes.goods[node] & COLLECTS) collected = true;
      if (!kind.onBoard || !(nodes.goods[node] & DELIVERS)) continue;
      if (underWay && !kind.onBoard.has(nodes.jobs[nodes.jobOf(node)].order.id)) return false;
    }
    return !(collected && kind.vehicles[0].endsEmpty);
  }
}
