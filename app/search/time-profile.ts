import type { Nodes } from './nodes.ts';
import { beyond, larger, smaller } from './numbers.ts';
import type { Tour } from './tour.ts';
import type { VehicleKind } from './vehicle-kind.ts';

// A run of visits as in Vidal, Crainic, Gendreau and Prins (2013): its least duration, the time that it would have to travel
// back to meet its windows, and the earliest and latest start that give both.
const DURATION = 0;
const WARP = 1;
const EARLIEST = 2;
const LATEST = 3;
const FIELDS = 4;

const single = new Float64Array(FIELDS);
const joined = new Float64Array(FIELDS);

/** Summaries of a route's first and last visits, worked out when asked for. Joining them gives its times in constant time. */
export class TimeProfile {
  /** How many visits from each end have summaries that still hold. */
  knownHeads = 0;
  knownTails = 0;
  private heads = new Float64Array(0);
  private tails = new Float64Array(0);
  private readonly nodes: Nodes;
  private readonly kind: VehicleKind;

  constructor(nodes: Nodes, kind: VehicleKind) {
    this.nodes = nodes;
    this.kind = kind;
  }

  /** Of the route last measured. */
  get duration(): number {
    return joined[DURATION];
  }

  get warp(): number {
    return joined[WARP];
  }

  resize(room: number): void {
    this.heads = new Float64Array(room * FIELDS);
    this.tails = new Float64Array(room * FIELDS);
    this.heads[EARLIEST] = this.kind.leaving.from;
    this.heads[LATEST] = this.kind.leaving.until;
    this.tails[LATEST] = this.kind.backBy;
    this.knownHeads = this.knownTails = 0;
  }

  /** Any `at` gives the same result. It is quickest where the tour last changed. */
  measure(tour: Tour, at: number): void {
    this.reach(tour, at);
    join(joined, 0, this.heads, at * FIELDS, tour.legSeconds(at), this.tails, (tour.size - at) * FIELDS);
  }

  measureWith(tour: Tour, at: number, node: number, secondsTo: number, secondsFrom: number): void {
    this.reach(tour, at);
    join(joined, 0, this.heads, at * FIELDS, secondsTo, this.runOf(node), 0);
    join(joined, 0, joined, 0, secondsFrom, this.tails, (tour.size - at) * FIELDS);
  }

  private reach(tour: Tour, at: number): void {
    const { heads, tails } = this;
    const { visits, size } = tour;
    while (this.knownHeads < at) {
      const last = this.knownHeads++;
      join(heads, (last + 1) * FIELDS, heads, last * FIELDS, tour.legSeconds(last), this.runOf(visits[last + 1]), 0);
    }
    while (this.knownTails < size - at) {
      const last = this.knownTails++;
      const seconds = tour.legSeconds(size - last);
      join(tails, (last + 1) * FIELDS, this.runOf(visits[size - last]), 0, seconds, tails, last * FIELDS);
    }
  }

  private runOf(node: number): Float64Array {
    const { nodes } = this;
    single[DURATION] = node === nodes.depot ? this.kind.reloadSeconds : nodes.service[node];
    single[EARLIEST] = nodes.opens[node];
    single[LATEST] = nodes.closes[node];
    return single;
  }
}

function join(
  into: Float64Array,
  at: number,
  first: Float64Array,
  a: number,
  travel: number,
  second: Float64Array,
  b: number,
): void {
  const offset = first[a + DURATION] - first[a + WARP] + travel;
  const earliest = second[b + EARLIEST] - offset;
  const latest = second[b + LATEST] - offset;
  const wait = beyond(earliest, first[a + LATEST]);
  const warp = beyond(first[a + EARLIEST], latest);
  into[at + DURATION] = first[a + DURATION] + travel + wait + second[b + DURATION];
  into[at + WARP] = first[a + WARP] + warp + second[b + WARP];
  into[at + EARLIEST] = larger(earliest, first[a + EARLIEST]) - wait;
  into[at + LATEST] = smaller(latest, first[a + LATEST]) + warp;
}
