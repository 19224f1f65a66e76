import { allocate, beyond, Floats, larger } from './basics';
import { Kind } from './kind';
import { COLLECTS, DELIVERS, delivery, depot, goods, pickup, units, overloadWeight } from './nodes';
import { Tour } from './tour';

/**
 * A run of visits from one end of a trip, in one unit. Seen from the start, pickups pile up and deliveries weigh on every leg so
 * far. Seen from the end it is the other way round, so one recurrence serves both.
 */
@unmanaged
class Run {
  piled: f64 = 0;
  /** The highest load on any leg, on a leg with piled goods, and on a leg with both kinds. `-Infinity` where there is no such leg. */
  peak: f64 = 0;
  peakPiled: f64 = 0;
  peakMixed: f64 = 0;
  /** The overload of the trips that the run has left behind. */
  earlier: f64 = 0;

  startTrip(earlier: f64): void {
    this.piled = this.peak = 0;
    this.peakPiled = this.peakMixed = -Infinity;
    this.earlier = earlier;
  }
}

function runAt(runs: usize, length: i32, unit: i32): Run {
  return changetype<Run>(runs + usize(length * units + unit) * offsetof<Run>());
}

function excess(kind: Kind, unit: i32, peak: f64, mixed: f64): f64 {
  return larger(beyond(peak, kind.capacity[unit]), mixed - kind.mixedLimit[unit]);
}

function extend(kind: Kind, runs: usize, length: i32, node: i32, piling: Floats, weighing: Floats, piles: i32): void {
  for (let unit = 0; unit < units; unit++) {
    const run = runAt(runs, length, unit);
    const last = runAt(runs, length - 1, unit);
    if (node == depot) {
      run.startTrip(last.earlier + excess(kind, unit, last.peak, last.peakMixed));
      continue;
    }
    const weight = weighing[node * units + unit];
    const piled = last.piled + piling[node * units + unit];
    const peakPiled = last.peakPiled + weight;
    run.piled = piled;
    run.peak = larger(last.peak + weight, piled);
    run.peakPiled = goods[node] & piles ? larger(peakPiled, piled) : peakPiled;
    run.peakMixed = goods[node] & ~piles ? peakPiled : last.peakMixed;
    run.earlier = last.earlier;
  }
}

/** Summaries of a route's first and last visits, worked out when asked for. Joining two gives the overload in constant time. */
export class LoadProfile {
  /** How many visits from each end have summaries that still hold. */
  knownHeads: i32 = 0;
  knownTails: i32 = 0;
  private room: i32 = 0;
  private heads: usize = 0;
  private tails: usize = 0;

  /** In mean orders, with `node` put in after stop `at`. The depot node, which has no goods, gives the route's own overload. */
  overloadWith(tour: Tour, at: i32, node: i32): f64 {
    this.reach(tour, at);
    let overload: f64 = 0;
    for (let unit = 0; unit < units; unit++) {
      const head = runAt(this.heads, at, unit);
      const tail = runAt(this.tails, tour.size - at, unit);
      const toDeliver = tail.piled + delivery[node * units + unit];
      const collected = head.piled + pickup[node * units + unit];
      const peak = larger(head.peak + toDeliver, tail.peak + collected);
      const deliversLater = tail.peakPiled >= 0 || (goods[node] & DELIVERS) != 0;
      const collectedEarlier = head.peakPiled >= 0 || (goods[node] & COLLECTS) != 0;
      const mixed = larger(
        deliversLater ? head.peakPiled + toDeliver : head.peakMixed,
        collectedEarlier ? tail.peakPiled + collected : tail.peakMixed,
      );
      overload += (excess(tour.kind, unit, peak, mixed) + head.earlier + tail.earlier) * overloadWeight[unit];
    }
    return overload;
  }

  private reach(tour: Tour, at: i32): void {
    if (this.room < tour.room) this.resize(tour.room);
    while (this.knownHeads < at) {
      const length = ++this.knownHeads;
      extend(tour.kind, this.heads, length, tour.stop(length).node, pickup, delivery, COLLECTS);
    }
    while (this.knownTails < tour.size - at) {
      const length = ++this.knownTails;
      extend(tour.kind, this.tails, length, tour.stop(tour.size + 1 - length).node, delivery, pickup, DELIVERS);
    }
  }

  private resize(room: i32): void {
    this.room = room;
    this.heads = allocate(room * units * i32(offsetof<Run>()));
    this.tails = allocate(room * units * i32(offsetof<Run>()));
    for (let unit = 0; unit < units; unit++) {
      runAt(this.heads, 0, unit).startTrip(0);
      runAt(this.tails, 0, unit).startTrip(0);
    }
    this.knownHeads = this.knownTails = 0;
  }
}
