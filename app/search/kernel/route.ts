import { Ints, larger, NONE } from './basics';
import { LoadProfile } from './load-profile';
import { COLLECTS, DELIVERS, delivery, depot, goods, jobOf, pickup, units, overloadWeight } from './nodes';
import { overloadPenalty, overrunPenalty, usePrice } from './tariff';
import { measured, TimeProfile } from './time-profile';
import { timetable } from './timetable';
import { Tour } from './tour';

/** A tour with its price, which every change keeps up to date. */
export class Route extends Tour {
  /** Its vehicle's number. */
  index: i32 = NONE;
  /** How many of its first visits are already driven. */
  driven: i32 = 0;
  /** The search may not touch it. */
  closed: bool = false;
  duration: f64 = 0;
  idle: f64 = 0;
  overload: f64 = 0;
  overrun: f64 = 0;
  cost: f64 = 0;
  /** The cost with all penalties: `Infinity` if it breaks a hard rule. */
  price: f64 = 0;
  /** The last round of the journal that held it. */
  journalRound: i64 = NONE;
  readonly loads: LoadProfile = new LoadProfile();
  readonly times: TimeProfile = new TimeProfile();
  /** How many visits from each end are as they were at `saveTo`. */
  private sameHead: i32 = 0;
  private sameTail: i32 = 0;

  get broken(): bool {
    return this.overload > 0 || this.overrun > 0;
  }

  insert(at: i32, node: i32): void {
    this.insertUnpriced(at, node);
    this.reprice(at);
  }

  /** For the first of two insertions. */
  insertUnpriced(at: i32, node: i32): void {
    this.addVisit(at, node);
    this.forget(at, this.size - at - 1);
  }

  remove(first: i32, count: i32): void {
    this.dropVisits(first, count);
    this.forget(first - 1, this.size - first + 1);
    this.reprice(first - 1);
  }

  /** Takes any sequence, so it also checks the rules that an insertion keeps by where it looks. */
  assign(sequence: Ints, size: i32): void {
    this.setVisits(sequence, size);
    this.forget(0, 0);
    this.reprice(0);
    if (!this.isWellFormed()) this.price = Infinity;
  }

  saveTo(saved: Route): void {
    saved.copyVisits(this);
    saved.copyPrice(this);
    this.sameHead = this.sameTail = this.size;
  }

  restoreFrom(saved: Route): void {
    this.copyVisits(saved);
    this.copyPrice(saved);
    this.forget(this.sameHead, this.sameTail);
  }

  /** Becomes a copy to try a change on. */
  imitate(other: Route): void {
    this.copyVisits(other);
    this.driven = other.driven;
    this.forget(0, 0);
  }

  /** The overload that totals alone show, with the node's goods added. Exact unless the kind tracks its load. */
  overloadByTotals(node: i32): f64 {
    let overload: f64 = 0;
    for (let unit = 0; unit < units; unit++) {
      const at = node * units + unit;
      const most = larger(this.totals[2 * unit] + delivery[at], this.totals[2 * unit + 1] + pickup[at]);
      overload += larger(0, most - this.kind.capacity[unit]) * overloadWeight[unit];
    }
    return overload;
  }

  /** Any `at` gives the same result. It is quickest where the route last changed. */
  measureOverload(at: i32): f64 {
    return this.kind.tracksLoad ? this.loads.overloadWith(this, at, depot) : this.overloadByTotals(depot);
  }

  /** After a change of the tariff. */
  applyTariff(): void {
    this.price = this.cost + usePrice + overloadPenalty(this.overload) + overrunPenalty(this.overrun);
  }

  /** `at` is where the route last changed. */
  private reprice(at: i32): void {
    const kind = this.kind;
    if (this.size == 0) {
      this.duration = this.idle = this.overload = this.overrun = this.cost = this.price = 0;
      return;
    }
    this.overload = this.measureOverload(at);
    this.cost = kind.timed ? this.timedCost(at) : kind.fixedCost + this.metres * kind.perMetre;
    this.applyTariff();
    const onlyCollects = kind.needsDelivery && this.purePickups == this.size - this.reloads;
    // A leg with no road leaves the cost infinite or not a number.
    if (!(this.cost < Infinity) || onlyCollects || (kind.tripBound && !this.keepsToTrips())) this.price = Infinity;
  }

  private timedCost(at: i32): f64 {
    const kind = this.kind;
    let late: f64 = 0;
    let warp: f64 = 0;
    if (kind.scheduled) {
      timetable.measure(this);
      this.duration = timetable.duration;
      this.idle = timetable.idle;
      late = timetable.late;
    } else if (kind.windowed) {
      this.times.measure(this, at);
      this.duration = measured.duration;
      this.idle = this.duration - this.driving - this.service;
      warp = measured.warp;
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
  private forget(head: i32, tail: i32): void {
    if (!this.kind.tracksLoad && !this.kind.windowed) return;
    this.sameHead = min(this.sameHead, head);
    this.sameTail = min(this.sameTail, tail);
    this.loads.knownHeads = min(this.loads.knownHeads, head);
    this.loads.knownTails = min(this.loads.knownTails, tail);
    this.times.knownHeads = min(this.times.knownHeads, head);
    this.times.knownTails = min(this.times.knownTails, tail);
  }

  private isWellFormed(): bool {
    const kind = this.kind;
    let collected = false;
    for (let index = 1; index <= this.size; index++) {
      const node = this.stop(index).node;
      if (!kind.allows[node] || (kind.deliveriesFirst && collected && goods[node] & DELIVERS)) return false;
      if (goods[node] & COLLECTS) collected = true;
    }
    return this.size - this.reloads <= kind.mostStops && this.reloads <= kind.mostReloads;
  }

  /** A trip under way delivers just what it left with, and a route that must end empty collects nothing on its last trip. */
  private keepsToTrips(): bool {
    const onBoard = this.kind.onBoard;
    let underWay = onBoard.length > 0;
    let collected = false;
    for (let index = 1; index <= this.size; index++) {
      const node = this.stop(index).node;
      if (node == depot) {
        if (index > this.driven) underWay = false;
        collected = false;
      } else if (goods[node] & COLLECTS) collected = true;
      if (underWay && goods[node] & DELIVERS && !onBoard[jobOf[node]]) return false;
    }
    return !(collected && this.kind.endsEmpty);
  }
}
