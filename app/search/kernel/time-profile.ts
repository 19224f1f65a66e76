import { allocate, beyond, larger, smaller } from './basics';
import { closes, depot, opens, service } from './nodes';
import { Tour } from './tour';

/**
 * A run of visits as in Vidal, Crainic, Gendreau and Prins (2013): its least duration, the time that it would have to travel
 * back to meet its windows, and the earliest and latest start that give both.
 */
@unmanaged
export class Run {
  duration: f64 = 0;
  warp: f64 = 0;
  earliest: f64 = 0;
  latest: f64 = 0;

  /** Becomes `first`, a drive, and then a run with these figures. */
  @inline
  join(first: Run, travel: f64, duration: f64, warp: f64, earliest: f64, latest: f64): void {
    const offset = first.duration - first.warp + travel;
    const wait = beyond(earliest - offset, first.latest);
    const late = beyond(first.earliest, latest - offset);
    this.duration = first.duration + travel + wait + duration;
    this.warp = first.warp + late + warp;
    this.earliest = larger(earliest - offset, first.earliest) - wait;
    this.latest = smaller(latest - offset, first.latest) + late;
  }

  @inline
  joinRuns(first: Run, travel: f64, second: Run): void {
    this.join(first, travel, second.duration, second.warp, second.earliest, second.latest);
  }
}

/** The route last measured. */
export const measured: Run = changetype<Run>(memory.data(32, 16));
const single: Run = changetype<Run>(memory.data(32, 16));

function runAt(runs: usize, length: i32): Run {
  return changetype<Run>(runs + usize(length) * offsetof<Run>());
}

function workAt(tour: Tour, node: i32): f64 {
  return node == depot ? tour.kind.reloadSeconds : service[node];
}

/** Summaries of a route's first and last visits, worked out when asked for. Joining them gives its times in constant time. */
export class TimeProfile {
  /** How many visits from each end have summaries that still hold. */
  knownHeads: i32 = 0;
  knownTails: i32 = 0;
  private room: i32 = 0;
  private heads: usize = 0;
  private tails: usize = 0;

  /** Any `at` gives the same result. It is quickest where the tour last changed. */
  measure(tour: Tour, at: i32): void {
    this.reach(tour, at);
    measured.joinRuns(runAt(this.heads, at), tour.legSeconds(at), runAt(this.tails, tour.size - at));
  }

  measureWith(tour: Tour, at: i32, node: i32, secondsTo: f64, secondsFrom: f64): void {
    if (this.knownHeads < at || this.knownTails < tour.size - at || this.room == 0) this.reach(tour, at);
    measured.join(runAt(this.heads, at), secondsTo, service[node], 0, opens[node], closes[node]);
    measured.joinRuns(measured, secondsFrom, runAt(this.tails, tour.size - at));
  }

  private reach(tour: Tour, at: i32): void {
    if (this.room < tour.room) this.resize(tour);
    for (let last = this.knownHeads; last < at; last++) {
      const node = tour.stop(last + 1).node;
      const head = runAt(this.heads, last);
      runAt(this.heads, last + 1).join(head, tour.legSeconds(last), workAt(tour, node), 0, opens[node], closes[node]);
    }
    const size = tour.size;
    for (let last = this.knownTails; last < size - at; last++) {
      const node = tour.stop(size - last).node;
      single.duration = workAt(tour, node);
      single.earliest = opens[node];
      single.latest = closes[node];
      runAt(this.tails, last + 1).joinRuns(single, tour.legSeconds(size - last), runAt(this.tails, last));
    }
    this.knownHeads = max(this.knownHeads, at);
    this.knownTails = max(this.knownTails, size - at);
  }

  private resize(tour: Tour): void {
    this.room = tour.room;
    this.heads = allocate(tour.room * i32(offsetof<Run>()));
    this.tails = allocate(tour.room * i32(offsetof<Run>()));
    runAt(this.heads, 0).earliest = tour.kind.leavesFrom;
    runAt(this.heads, 0).latest = tour.kind.leavesUntil;
    runAt(this.tails, 0).latest = tour.kind.backBy;
    this.knownHeads = this.knownTails = 0;
  }
}
