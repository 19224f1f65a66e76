import { COLLECTS, DELIVERS, type Nodes } from './nodes.ts';
import { beyond, larger } from './numbers.ts';
import type { VehicleKind } from './vehicle-kind.ts';

// A run of visits from one end of a trip, in one unit. Seen from the start, pickups pile up and deliveries weigh on every leg so
// far. Seen from the end it is the other way round, so one recurrence serves both.
/** The goods that have piled up. */
const PILED = 0;
/** The highest load on any leg, on a leg with piled goods, and on a leg with both kinds. `-Infinity` where there is no such leg. */
const PEAK = 1;
const PEAK_PILED = 2;
const PEAK_MIXED = 3;
/** The overload of the trips that the run has left behind. */
const EARLIER = 4;
const FIELDS = 5;

/** Summaries of a route's first and last visits, worked out when asked for. Joining two gives the overload in constant time. */
export class LoadProfile {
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

  resize(room: number): void {
    this.heads = new Float64Array(room * this.nodes.units * FIELDS);
    this.tails = new Float64Array(this.heads.length);
    for (let unit = 0; unit < this.nodes.units; unit++) {
      startTrip(this.heads, unit * FIELDS, 0);
      startTrip(this.tails, unit * FIELDS, 0);
    }
    this.knownHeads = this.knownTails = 0;
  }

  /** In mean orders, with `node` put in after `visits[at]`. The depot node, which has no goods, gives the route's own overload. */
  overloadWith(visits: Int32Array, size: number, at: number, node: number): number {
    const { units, delivery, pickup, goods, unitWeight } = this.nodes;
    while (this.knownHeads < at) {
      this.extend(this.heads, ++this.knownHeads, visits[this.knownHeads], pickup, delivery, COLLECTS);
    }
    while (this.knownTails < size - at) {
      this.extend(this.tails, ++this.knownTails, visits[size + 1 - this.knownTails], delivery, pickup, DELIVERS);
    }
    const { heads, tails } = this;
    let overload = 0;
    for (let unit = 0; unit < units; unit++) {
      const head = (at * units + unit) * FIELDS;
      const tail = ((size - at) * units + unit) * FIELDS;
      const toDeliver = tails[tail + PILED] + delivery[node * units + unit];
      const collected = heads[head + PILED] + pickup[node * units + unit];
      const peak = larger(heads[head + PEAK] + toDeliver, tails[tail + PEAK] + collected);
      const deliversLater = tails[tail + PEAK_PILED] >= 0 || (goods[node] & DELIVERS) !== 0;
      const collectedEarlier = heads[head + PEAK_PILED] >= 0 || (goods[node] & COLLECTS) !== 0;
      const mixed = larger(
        deliversLater ? heads[head + PEAK_PILED] + toDeliver : heads[head + PEAK_MIXED],
        collectedEarlier ? tails[tail + PEAK_PILED] + collected : tails[tail + PEAK_MIXED],
      );
      overload += (this.excess(unit, peak, mixed) + heads[head + EARLIER] + tails[tail + EARLIER]) * unitWeight[unit];
    }
    return overload;
  }

  private excess(unit: number, peak: number, mixed: number): number {
    return larger(beyond(peak, this.kind.capacity[unit]), beyond(mixed, this.kind.mixedLimit[unit]));
  }

  private extend(
    runs: Float64Array,
    length: number,
    node: number,
    piling: Float64Array,
    weighing: Float64Array,
    pilingKind: number,
  ): void {
    const { units, goods, depot } = this.nodes;
    for (let unit = 0; unit < units; unit++) {
      const run = (length * units + unit) * FIELDS;
      const last = run - units * FIELDS;
      if (node === depot) {
        startTrip(runs, run, runs[last + EARLIER] + this.excess(unit, runs[last + PEAK], runs[last + PEAK_MIXED]));
        continue;
      }
      const weight = weighing[node * units + unit];
      const piled = runs[last + PILED] + piling[node * units + unit];
      const peakPiled = runs[last + PEAK_PILED] + weight;
      runs[run + PILED] = piled;
      runs[run + PEAK] = larger(runs[last + PEAK] + weight, piled);
      runs[run + PEAK_PILED] = goods[node] & pilingKind ? larger(peakPiled, piled) : peakPiled;
      runs[run + PEAK_MIXED] = goods[node] & ~pilingKind ? peakPiled : runs[last + PEAK_MIXED];
      runs[run + EARLIER] = runs[last + EARLIER];
    }
  }
}

function startTrip(runs: Float64Array, run: number, earlier: number): void {
  runs[run + PILED] = runs[run + PEAK] = 0;
  runs[run + PEAK_PILED] = runs[run + PEAK_MIXED] = -Infinity;
  runs[run + EARLIER] = earlier;
}
