import type { Metres, Quantity, Seconds } from '../../model/units.ts';
import type { Fleet } from './fleet.ts';
import type { Instance } from './instance.ts';

/** Sums of fractions may pass a limit that they meet exactly by this much. */
const SLACK = 1e-8;

export interface Effort {
  length: Metres;
  driving: Seconds;
  work: Seconds;
  stops: number;
}

export function withinLimits({ limits }: Fleet, { length, driving, work, stops }: Effort): boolean {
  return (
    length < Infinity &&
    length <= limits.distance + SLACK &&
    driving <= limits.driving + SLACK &&
    driving + work <= limits.duration + SLACK &&
    stops <= limits.stops
  );
}

/** A round trip from a depot, with all that the methods ask about it. It never changes: a move makes new ones. */
export class Tour {
  readonly depot: number;
  readonly stops: readonly number[];
  readonly length: Metres;
  readonly deliveries: Quantity[];
  readonly pickups: Quantity[];
  /** Within the limits on time, distance and stops. */
  readonly short: boolean;
  /** Weakly feasible: short, its deliveries fit, its pickups fit, and linehauls come first where they must. */
  readonly weak: boolean;
  /** It has only backhauls, and the rules forbid that. */
  readonly stranded: boolean;
  private readonly instance: Instance;
  private knownPeak: number | undefined;

  constructor(instance: Instance, depot: number, stops: readonly number[]) {
    const { fleet, details } = instance;
    const timed = Math.min(fleet.limits.duration, fleet.limits.driving) < Infinity;
    const deliveries = fleet.capacity.map(() => 0);
    const pickups = deliveries.slice();
    const effort = { length: 0, driving: 0, work: 0, stops: stops.length };
    let backhauls = 0;
    let mixed = false;
    for (let at = 0, from = depot; at <= stops.length && stops.length > 0; from = stops[at++]) {
      const to = at < stops.length ? stops[at] : depot;
      effort.length += instance.leg(from, to);
      if (timed) effort.driving += instance.driving(from, to);
      if (to === depot) break;
      const stop = details[to];
      effort.work += stop.work;
      for (let unit = 0; unit < deliveries.length; unit++) {
        deliveries[unit] += stop.delivery[unit];
        pickups[unit] += stop.pickup[unit];
      }
      if (stop.backhaul) backhauls++;
      else mixed ||= backhauls > 0;
    }
    this.instance = instance;
    this.depot = depot;
    this.stops = stops;
    this.length = effort.length;
    this.deliveries = deliveries;
    this.pickups = pickups;
    this.short = withinLimits(fleet, effort);
    this.weak = this.short && !(mixed && instance.deliveriesFirst) && this.hasRoom([], []);
    this.stranded = backhauls > 0 && backhauls === stops.length && !instance.problem.rules.pickupOnlyRoutes;
  }

  /** How far the fullest leg is above its limit, in vehicle loads; below 0 where there is room. */
  get peak(): number {
    return (this.knownPeak ??= this.overloads().reduce((most, overload) => Math.max(most, overload)));
  }

  /** Nagy and Salhi's amount of infeasibility. */
  get excess(): number {
    return Math.max(0, this.peak);
  }

  /** Strongly feasible: the load also fits on every leg. */
  get strong(): boolean {
    return this.weak && this.peak <= 0;
  }

  /** The node at a position, with the depot before the first stop and after the last. */
  at(position: number): number {
    return position >= 0 && position < this.stops.length ? this.stops[position] : this.depot;
  }

  /** The same depot with other stops. */
  with(stops: readonly number[]): Tour {
    return new Tour(this.instance, this.depot, stops);
  }

  without(position: number): Tour {
    return this.with(this.stops.toSpliced(position, 1));
  }

  /** What leaving out the stop at a position saves. */
  saving(position: number): Metres {
    if (this.stops.length === 1) return this.length;
    return this.instance.detour(this.at(position - 1), this.stops[position], this.at(position + 1));
  }

  /** Whether both totals still fit once these stops have joined and those have left. */
  hasRoom(joining: readonly number[], leaving: readonly number[]): boolean {
    const { fleet, details } = this.instance;
    for (let unit = 0; unit < fleet.capacity.length; unit++) {
      let delivery = this.deliveries[unit];
      let pickup = this.pickups[unit];
      for (const stop of joining) {
        delivery += details[stop].delivery[unit];
        pickup += details[stop].pickup[unit];
      }
      for (const stop of leaving) {
        delivery -= details[stop].delivery[unit];
        pickup -= details[stop].pickup[unit];
      }
      if (Math.max(delivery, pickup) > fleet.capacity[unit]) return false;
    }
    return true;
  }

  /** For each leg, how far its load is above its limit in the tightest unit. Leg i leads to position i. */
  overloads(): number[] {
    const { fleet, details, fullLoad } = this.instance;
    const toDeliver = this.deliveries.slice();
    const collected = toDeliver.map(() => 0);
    const overloads: number[] = [];
    for (let leg = 0; leg <= this.stops.length; leg++) {
      let delivering = false;
      let collecting = false;
      for (let unit = 0; unit < toDeliver.length; unit++) {
        if (leg > 0) {
          toDeliver[unit] -= details[this.stops[leg - 1]].delivery[unit];
          collected[unit] += details[this.stops[leg - 1]].pickup[unit];
        }
        delivering ||= toDeliver[unit] > 0;
        collecting ||= collected[unit] > 0;
      }
      const limit = delivering && collecting ? fleet.mixedLimit : fleet.capacity;
      let overload = -1;
      for (let unit = 0; unit < toDeliver.length; unit++) {
        overload = Math.max(overload, (toDeliver[unit] + collected[unit] - limit[unit]) / fullLoad[unit]);
      }
      overloads.push(overload);
    }
    return overloads;
  }
}

export function totalLength(tours: readonly Tour[]): Metres {
  return tours.reduce((sum, tour) => sum + tour.length, 0);
}

export function totalExcess(tours: readonly Tour[]): number {
  return tours.reduce((sum, tour) => sum + tour.excess, 0);
}
