import { COLLECTS, DELIVERS, type Nodes } from './nodes.ts';
import type { VehicleKind } from './vehicle-kind.ts';

const FIRST_ROOM = 16;

/** A vehicle's visits in order, with their sums. `visits[0]` is the start, 1 to `size` the visits, and `size + 1` the end. */
export class Tour {
  readonly nodes: Nodes;
  readonly kind: VehicleKind;
  size = 0;
  visits = new Int32Array(FIRST_ROOM);
  places = new Int32Array(FIRST_ROOM);
  /** `legs[i]` leads from visit i to the next. An unused vehicle drives nothing. */
  legs = new Float64Array(FIRST_ROOM);
  metres = 0;
  /** Kept only where the kind is timed. */
  driving = 0;
  service = 0;
  /** By unit. */
  readonly delivered: Float64Array;
  readonly collected: Float64Array;
  /** Counts of visits. */
  deliveries = 0;
  pickups = 0;
  purePickups = 0;
  reloads = 0;

  constructor(nodes: Nodes, kind: VehicleKind) {
    this.nodes = nodes;
    this.kind = kind;
    this.delivered = new Float64Array(nodes.units);
    this.collected = new Float64Array(nodes.units);
    this.visits.fill(nodes.depot);
    this.places.set([kind.start, kind.end]);
  }

  placeOf(node: number): number {
    return node === this.nodes.depot ? this.kind.start : this.nodes.place[node];
  }

  legSeconds(leg: number): number {
    return this.kind.secondsFor(this.places[leg], this.places[leg + 1], this.legs[leg]);
  }

  /** The driving that the node adds on this leg, for a kind with a table of times. */
  detourSeconds(leg: number, node: number): number {
    const { kind, places } = this;
    const place = this.nodes.place[node];
    const via = kind.secondsFor(places[leg], place, 0) + kind.secondsFor(place, places[leg + 1], 0);
    return this.size > 0 ? via - this.legSeconds(leg) : via;
  }

  /** Where the visit is whose route is recorded in this slot. */
  indexOf(slot: number): number {
    const { visits } = this;
    const twin = slot < this.nodes.jobCount ? this.nodes.deliveryOf(slot) : slot;
    let index = 1;
    while (visits[index] !== slot && visits[index] !== twin) index++;
    return index;
  }

  toArray(): number[] {
    return Array.from(this.visits.subarray(1, this.size + 1));
  }

  /** Puts the node in after visit `at`. */
  insert(at: number, node: number): void {
    this.makeRoom(this.size + 1);
    const { visits, places, legs } = this;
    this.dropLeg(at);
    for (let index = ++this.size; index > at; index--) {
      visits[index + 1] = visits[index];
      places[index + 1] = places[index];
      legs[index + 1] = legs[index];
    }
    visits[at + 1] = node;
    places[at + 1] = this.placeOf(node);
    this.addLeg(at);
    this.addLeg(at + 1);
    this.count(node, 1);
  }

  remove(first: number, count: number): void {
    const { visits, places, legs } = this;
    for (let index = first; index < first + count; index++) {
      this.count(visits[index], -1);
      this.dropLeg(index);
    }
    this.dropLeg(first - 1);
    const size = (this.size -= count);
    for (let index = first; index <= size + 1; index++) {
      visits[index] = visits[index + count];
      places[index] = places[index + count];
      legs[index] = legs[index + count];
    }
    if (size > 0) this.addLeg(first - 1);
    else this.metres = this.driving = this.service = legs[0] = 0;
  }

  assign(sequence: ArrayLike<number>, size: number): void {
    this.makeRoom(size);
    this.size = size;
    this.metres = this.driving = this.service = this.legs[0] = 0;
    this.deliveries = this.pickups = this.purePickups = this.reloads = 0;
    for (let unit = 0; unit < this.nodes.units; unit++) this.delivered[unit] = this.collected[unit] = 0;
    for (let index = 0; index < size; index++) {
      this.visits[index + 1] = sequence[index];
      this.places[index + 1] = this.placeOf(sequence[index]);
      this.addLeg(index);
      this.count(sequence[index], 1);
    }
    this.visits[size + 1] = this.nodes.depot;
    this.places[size + 1] = this.kind.end;
    if (size > 0) this.addLeg(size);
  }

  /** The other tour must be of the same kind. */
  copy(other: Tour): void {
    const size = (this.size = other.size);
    this.makeRoom(size);
    const { visits, places, legs } = this;
    const { visits: otherVisits, places: otherPlaces, legs: otherLegs } = other;
    for (let index = 0; index <= size + 1; index++) {
      visits[index] = otherVisits[index];
      places[index] = otherPlaces[index];
      legs[index] = otherLegs[index];
    }
    for (let unit = 0; unit < this.nodes.units; unit++) {
      this.delivered[unit] = other.delivered[unit];
      this.collected[unit] = other.collected[unit];
    }
    this.metres = other.metres;
    this.driving = other.driving;
    this.service = other.service;
    this.deliveries = other.deliveries;
    this.pickups = other.pickups;
    this.purePickups = other.purePickups;
    this.reloads = other.reloads;
  }

  protected grow(room: number): void {
    const { visits, places, legs } = this;
    (this.visits = new Int32Array(room)).set(visits);
    (this.places = new Int32Array(room)).set(places);
    (this.legs = new Float64Array(room)).set(legs);
  }

  private makeRoom(size: number): void {
    if (size + 2 > this.visits.length) this.grow(2 * size + 2);
  }

  private addLeg(leg: number): void {
    this.metres += this.legs[leg] = this.kind.metres.between(this.places[leg], this.places[leg + 1]);
    if (this.kind.timed) this.driving += this.legSeconds(leg);
  }

  private dropLeg(leg: number): void {
    this.metres -= this.legs[leg];
    if (this.kind.timed && this.size > 0) this.driving -= this.legSeconds(leg);
  }

  private count(node: number, sign: number): void {
    const { units, delivery, pickup, goods, service, depot } = this.nodes;
    if (goods[node] & DELIVERS) {
      this.deliveries += sign;
      for (let unit = 0; unit < units; unit++) this.delivered[unit] += sign * delivery[node * units + unit];
    }
    if (goods[node] & COLLECTS) {
      this.pickups += sign;
      if (goods[node] === COLLECTS) this.purePickups += sign;
      for (let unit = 0; unit < units; unit++) this.collected[unit] += sign * pickup[node * units + unit];
    }
    if (node === depot) this.reloads += sign;
    if (this.kind.timed) this.service += sign * (node === depot ? this.kind.reloadSeconds : service[node]);
  }
}
