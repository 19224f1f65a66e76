import type { Problem } from '../../model/problem.ts';
import { legsOf, type Legs } from '../../model/travel.ts';
import type { Metres, Seconds } from '../../model/units.ts';
import { fleetOf, type Fleet } from './fleet.ts';
import { hasBothKinds, stopOf, type Stop } from './stop.ts';
import { Tour } from './tour.ts';

/** Up to this many places, lengths are worked out once and kept. */
const MOST_TABLED = 2100;

/**
 * How a paper sees an order with both kinds of goods, and the order of stops: one stop anywhere on the route, a
 * linehaul and a backhaul anywhere, or a linehaul and a backhaul with all linehauls first.
 */
export type Shape = 'whole-orders' | 'split-orders' | 'deliveries-first';

/** A problem as the papers state it. Nodes are numbers: the depots first, then the stops. */
export class Instance {
  readonly problem: Problem;
  readonly fleet: Fleet;
  readonly deliveriesFirst: boolean;
  readonly depots: number[];
  /** What is to be planned: the stops that a vehicle could serve if it had no others. */
  readonly stops: number[] = [];
  /** By node. */
  readonly details: Stop[] = [];
  readonly places: number[];
  /** The delivery and the pickup of each stop that may become two visits. */
  readonly halves = new Map<number, [number, number]>();
  /** For each unit, the amount that counts as one full vehicle. */
  readonly fullLoad: number[];
  /** A change in length below this is rounding. */
  readonly noise: Metres;
  private readonly legs: Legs;
  private readonly speedFactor: number;
  private readonly table: Float64Array | null;

  constructor(problem: Problem, shape: Shape) {
    const [vehicle] = problem.vehicles;
    this.problem = problem;
    this.fleet = fleetOf(problem);
    this.deliveriesFirst = shape === 'deliveries-first';
    this.places = this.fleet.depots.map(({ place }) => place);
    this.depots = [...this.places.keys()];
    this.speedFactor = vehicle.speedFactor;
    const { size, metres } = (this.legs = legsOf(problem.travel[vehicle.travel]));
    this.table =
      size > MOST_TABLED ? null : new Float64Array(size * size).map((_, at) => metres((at / size) | 0, at % size));
    this.fullLoad = this.fleet.capacity.map((most, unit) =>
      most < Infinity
        ? most || 1
        : problem.orders.reduce((sum, order) => sum + order.delivery[unit] + order.pickup[unit], 1),
    );
    this.addStops(shape);
    this.noise = 1e-9 * this.stops.reduce((most, stop) => Math.max(most, this.nearestTrip(stop)), 1);
  }

  leg(from: number, to: number): Metres {
    const { table, places, legs } = this;
    return table ? table[places[from] * legs.size + places[to]] : legs.metres(places[from], places[to]);
  }

  driving(from: number, to: number): Seconds {
    return this.legs.seconds(this.places[from], this.places[to]) / this.speedFactor;
  }

  detour(before: number, stop: number, after: number): Metres {
    return this.leg(before, stop) + this.leg(stop, after) - this.leg(before, after);
  }

  /** The mean of both directions. */
  apart(a: number, b: number): Metres {
    return (this.leg(a, b) + this.leg(b, a)) / 2;
  }

  /** The share of a vehicle that these amounts fill, in the tightest unit. */
  share(amounts: readonly number[]): number {
    return amounts.reduce((most, amount, unit) => Math.max(most, amount / this.fullLoad[unit]), 0);
  }

  /** The larger of a stop's two shares. */
  bulk(stop: number): number {
    return Math.max(this.share(this.details[stop].delivery), this.share(this.details[stop].pickup));
  }

  tour(depot: number, stops: readonly number[]): Tour {
    return new Tour(this, depot, stops);
  }

  private nearestTrip(stop: number): Metres {
    return Math.min(...this.depots.map((depot) => this.apart(depot, stop)));
  }

  private addStops(shape: Shape): void {
    const add = (stop: Stop): number => {
      this.details[this.places.length] = stop;
      return this.places.push(stop.order.place) - 1;
    };
    const servable = (stop: number): boolean => this.depots.some((depot) => this.tour(depot, [stop]).weak);
    for (const order of this.problem.orders) {
      const divisible = this.problem.rules.secondVisits && hasBothKinds(order);
      const halves = divisible ? [add(stopOf(order, 'delivery')), add(stopOf(order, 'pickup'))] : null;
      const stops = halves && shape !== 'whole-orders' ? halves : [add(stopOf(order, 'whole'))];
      if (halves && stops !== halves) this.halves.set(stops[0], [halves[0], halves[1]]);
      this.stops.push(...stops.filter(servable));
    }
  }
}
