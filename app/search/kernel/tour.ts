import { allocate, Floats, floats, Ints } from './basics';
import { Kind } from './kind';
import {
  COLLECTS,
  DELIVERS,
  delivery,
  deliveryOf,
  depot,
  goods,
  jobCount,
  pickup,
  placeOf,
  service,
  units,
} from './nodes';
import { copyStop, Stop, STOP_BYTES, stopAt } from './stop';

const FIRST_ROOM: i32 = 4;

/** A vehicle's visits in order, with their sums. Stop 0 is the start, 1 to `size` the visits, and `size + 1` the end. */
export class Tour {
  readonly kind: Kind;
  size: i32 = 0;
  /** How many stops there is memory for. */
  room: i32 = FIRST_ROOM;
  stops: usize = allocate(FIRST_ROOM * STOP_BYTES);
  /** An unused vehicle drives nothing. */
  metres: f64 = 0;
  /** Kept only where the kind is timed. */
  driving: f64 = 0;
  service: f64 = 0;
  /** For each unit, what is delivered and then what is collected. */
  readonly totals: Floats = floats(2 * units);
  /** Counts of visits. */
  deliveries: i32 = 0;
  pickups: i32 = 0;
  purePickups: i32 = 0;
  reloads: i32 = 0;

  constructor(kind: Kind) {
    this.kind = kind;
    this.write(0, depot);
    this.writeEnd();
  }

  stop(index: i32): Stop {
    return stopAt(this.stops, index);
  }

  legSeconds(leg: i32): f64 {
    return this.kind.secondsFor(this.stop(leg).place, this.stop(leg + 1).place, this.stop(leg).leg);
  }

  /** Where the visit is whose route is recorded in this slot. */
  indexOf(slot: i32): i32 {
    const stops = this.stops;
    const twin = slot < jobCount ? deliveryOf(slot) : slot;
    let index = 1;
    while (stopAt(stops, index).node != slot && stopAt(stops, index).node != twin) index++;
    return index;
  }

  /** Puts the node in after stop `at`. */
  addVisit(at: i32, node: i32): void {
    this.makeRoom(this.size + 1);
    this.dropLeg(at);
    const stops = this.stops;
    for (let index = ++this.size; index > at; index--) copyStop(stopAt(stops, index), stopAt(stops, index + 1));
    this.write(at + 1, node);
    this.addLeg(at);
    this.addLeg(at + 1);
    this.count(node, 1);
  }

  dropVisits(first: i32, count: i32): void {
    const stops = this.stops;
    for (let index = first; index < first + count; index++) {
      this.count(stopAt(stops, index).node, -1);
      this.dropLeg(index);
    }
    this.dropLeg(first - 1);
    const size = (this.size -= count);
    for (let index = first; index <= size + 1; index++) copyStop(stopAt(stops, index + count), stopAt(stops, index));
    if (size > 0) this.addLeg(first - 1);
    else this.clearSums();
  }

  setVisits(sequence: Ints, size: i32): void {
    this.makeRoom(size);
    this.size = size;
    this.clearSums();
    this.deliveries = this.pickups = this.purePickups = this.reloads = 0;
    for (let total = 0; total < 2 * units; total++) this.totals[total] = 0;
    for (let index = 0; index < size; index++) {
      this.write(index + 1, sequence[index]);
      this.addLeg(index);
      this.count(sequence[index], 1);
    }
    this.writeEnd();
    if (size > 0) this.addLeg(size);
  }

  /** The other tour must be of the same kind. */
  copyVisits(other: Tour): void {
    const size = other.size;
    this.makeRoom(size);
    const from = other.stops;
    const to = this.stops;
    for (let index = 0; index <= size + 1; index++) copyStop(stopAt(from, index), stopAt(to, index));
    for (let total = 0; total < 2 * units; total++) this.totals[total] = other.totals[total];
    this.size = size;
    this.metres = other.metres;
    this.driving = other.driving;
    this.service = other.service;
    this.deliveries = other.deliveries;
    this.pickups = other.pickups;
    this.purePickups = other.purePickups;
    this.reloads = other.reloads;
  }

  private clearSums(): void {
    this.metres = this.driving = this.service = this.stop(0).leg = 0;
  }

  private write(index: i32, node: i32): void {
    this.stop(index).node = node;
    this.stop(index).place = node == depot ? this.kind.start : placeOf[node];
  }

  private writeEnd(): void {
    this.stop(this.size + 1).node = depot;
    this.stop(this.size + 1).place = this.kind.end;
  }

  private makeRoom(size: i32): void {
    if (size + 2 <= this.room) return;
    const stops = allocate((2 * size + 2) * STOP_BYTES);
    memory.copy(stops, this.stops, this.room * STOP_BYTES);
    this.stops = stops;
    this.room = 2 * size + 2;
  }

  private addLeg(leg: i32): void {
    const metres = this.kind.metres.between(this.stop(leg).place, this.stop(leg + 1).place);
    this.stop(leg).leg = metres;
    this.metres += metres;
    if (this.kind.timed) this.driving += this.legSeconds(leg);
  }

  private dropLeg(leg: i32): void {
    this.metres -= this.stop(leg).leg;
    if (this.kind.timed && this.size > 0) this.driving -= this.legSeconds(leg);
  }

  private count(node: i32, sign: i32): void {
    const totals = this.totals;
    for (let unit = 0; unit < units; unit++) {
      totals[2 * unit] += f64(sign) * delivery[node * units + unit];
      totals[2 * unit + 1] += f64(sign) * pickup[node * units + unit];
    }
    const carried = goods[node];
    this.deliveries += sign * i32((carried & DELIVERS) != 0);
    this.pickups += sign * i32((carried & COLLECTS) != 0);
    this.purePickups += sign * i32(carried == COLLECTS);
    if (node == depot) this.reloads += sign;
    if (this.kind.timed) this.service += f64(sign) * (node == depot ? this.kind.reloadSeconds : service[node]);
  }
}
