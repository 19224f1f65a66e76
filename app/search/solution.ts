import type { Instance } from './instance.ts';
import { IntSet } from './int-set.ts';
import type { Nodes } from './nodes.ts';
import { Route } from './route.ts';
import { Tariff } from './tariff.ts';
import type { VehicleKind } from './vehicle-kind.ts';

export const UNPLACED = -1;

/** The routes of one kind of vehicle. The i-th belongs to the kind's i-th vehicle, and is made when first needed. */
export interface Fleet {
  kind: VehicleKind;
  routes: Route[];
  /** Those that are empty and open, by their place in `routes`. */
  spare: IntSet;
  /** To try changes on. */
  trial: Route;
}

/** The plan being searched. Changes gather in a journal until they are kept or undone. */
export class Solution {
  readonly instance: Instance;
  readonly nodes: Nodes;
  readonly tariff: Tariff;
  readonly fleets: Fleet[];
  readonly routes: Route[] = [];
  /** By `Nodes.slotOf`: an index into `routes`, or `UNPLACED`. */
  readonly routeOf: Int32Array;
  /** Routes changed since somebody last cleared this. */
  readonly changed: IntSet;
  /** The routes that the journal holds. */
  readonly touched: Route[] = [];
  touchedCount = 0;
  /** Routes with visits, journal included, and how many there may be. */
  used = 0;
  mostUsed = Infinity;
  /** As last kept, over the open routes. */
  cost = 0;
  overloaded = 0;
  overrunning = 0;
  private round = 0;
  /** By route. */
  private readonly saved: Route[] = [];
  private readonly seats: { fleet: Fleet; seat: number }[] = [];

  constructor(instance: Instance) {
    const { nodes, kinds, problem } = (this.instance = instance);
    this.nodes = nodes;
    this.tariff = new Tariff(instance);
    this.routeOf = new Int32Array(2 * nodes.jobCount).fill(UNPLACED);
    this.changed = new IntSet(problem.vehicles.length);
    this.fleets = kinds.map((kind) => ({
      kind,
      routes: [],
      spare: new IntSet(kind.vehicles.length),
      trial: new Route(nodes, kind, this.tariff),
    }));
  }

  /** How much the journal's changes add to the price. */
  get change(): number {
    let change = 0;
    for (let index = 0; index < this.touchedCount; index++) {
      const route = this.touched[index];
      change += route.price - this.saved[route.index].price;
    }
    return change;
  }

  fleetOf(route: Route): Fleet {
    return this.seats[route.index].fleet;
  }

  seatOf(route: Route): number {
    return this.seats[route.index].seat;
  }

  routeAt(fleet: Fleet, seat: number): Route {
    while (fleet.routes.length <= seat) {
      const route = new Route(this.nodes, fleet.kind, this.tariff);
      route.index = this.routes.push(route) - 1;
      this.saved.push(new Route(this.nodes, fleet.kind, this.tariff));
      this.seats.push({ fleet, seat: fleet.routes.length });
      fleet.spare.add(fleet.routes.push(route) - 1);
    }
    return fleet.routes[seat];
  }

  spareOf(fleet: Fleet): Route | null {
    if (fleet.spare.size > 0) return fleet.routes[fleet.spare.members[0]];
    return fleet.routes.length < fleet.kind.vehicles.length ? this.routeAt(fleet, fleet.routes.length) : null;
  }

  setClosed(route: Route, closed: boolean): void {
    route.closed = closed;
    this.noteUse(route, route.size);
  }

  isTouched(route: Route): boolean {
    return route.journalRound === this.round;
  }

  insert(route: Route, at: number, node: number): void {
    const size = this.touch(route);
    route.insert(at, node);
    this.record(node, route.index);
    if (size === 0) this.noteUse(route, size);
  }

  remove(route: Route, first: number, count: number): void {
    const size = this.touch(route);
    for (let index = first; index < first + count; index++) this.record(route.visits[index], UNPLACED);
    route.remove(first, count);
    if (route.size === 0) this.noteUse(route, size);
  }

  assign(route: Route, sequence: ArrayLike<number>, count: number): void {
    const size = this.touch(route);
    this.release(route);
    route.assign(sequence, count);
    this.claim(route);
    this.noteUse(route, size);
  }

  keep(): void {
    for (let index = 0; index < this.touchedCount; index++) {
      const route = this.touched[index];
      this.tally(this.saved[route.index], -1);
      this.tally(route, 1);
      this.changed.add(route.index);
    }
    this.closeJournal();
  }

  /** A job that was unplaced before the journal began must be marked so again by the caller. */
  undo(): void {
    for (let index = 0; index < this.touchedCount; index++) {
      const route = this.touched[index];
      const { size } = route;
      route.restoreFrom(this.saved[route.index]);
      this.claim(route);
      if (size === 0 || route.size === 0) this.noteUse(route, size);
    }
    this.closeJournal();
  }

  /** Sums afresh: after a change of tariff or of the open routes, and now and then against the drift of running sums. */
  recount(): void {
    this.closeJournal();
    this.cost = this.overloaded = this.overrunning = 0;
    for (const route of this.routes) {
      if (route.closed) continue;
      route.assign(route.visits.subarray(1), route.size);
      this.tally(route, 1);
    }
  }

  private closeJournal(): void {
    this.touchedCount = 0;
    this.round++;
  }

  private tally(route: Route, sign: number): void {
    this.cost += sign * route.cost;
    if (route.overload > 0) this.overloaded += sign;
    if (route.overrun > 0) this.overrunning += sign;
  }

  /** Returns the route's size. */
  private touch(route: Route): number {
    if (!this.isTouched(route)) {
      route.journalRound = this.round;
      route.saveTo(this.saved[route.index]);
      this.touched[this.touchedCount++] = route;
    }
    return route.size;
  }

  private record(node: number, route: number): void {
    if (node !== this.nodes.depot) this.routeOf[this.nodes.slotOf(node)] = route;
  }

  private claim({ visits, size, index }: Route): void {
    for (let at = 1; at <= size; at++) this.record(visits[at], index);
  }

  private release({ visits, size, index }: Route): void {
    for (let at = 1; at <= size; at++) {
      if (visits[at] !== this.nodes.depot && this.routeOf[this.nodes.slotOf(visits[at])] === index) {
        this.record(visits[at], UNPLACED);
      }
    }
  }

  private noteUse(route: Route, sizeBefore: number): void {
    const { fleet, seat } = this.seats[route.index];
    this.used += Math.sign(route.size) - Math.sign(sizeBefore);
    if (route.size === 0 && !route.closed) fleet.spare.add(seat);
    else fleet.spare.remove(seat);
  }
}
