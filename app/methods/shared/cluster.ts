import type { Instance } from './instance.ts';
import type { Tour } from './tour.ts';

/** How fast the cap on stops falls while tours are too long. */
const SHRINK = 0.85;

/** Stops gathered for one vehicle: its deliveries must fit, and so must its pickups. */
export class Cluster {
  readonly stops: number[] = [];
  private readonly instance: Instance;
  private readonly mostStops: number;
  private readonly deliveries: number[];
  private readonly pickups: number[];

  constructor(instance: Instance, mostStops: number) {
    this.instance = instance;
    this.mostStops = mostStops;
    this.deliveries = instance.fullLoad.map(() => 0);
    this.pickups = instance.fullLoad.map(() => 0);
  }

  /** In vehicle loads. */
  get load(): number {
    return Math.max(this.instance.share(this.deliveries), this.instance.share(this.pickups));
  }

  takes(stop: number): boolean {
    const { delivery, pickup } = this.instance.details[stop];
    return (
      this.stops.length < this.mostStops &&
      this.instance.fleet.capacity.every(
        (most, unit) => this.deliveries[unit] + delivery[unit] <= most && this.pickups[unit] + pickup[unit] <= most,
      )
    );
  }

  add(stop: number): void {
    const { delivery, pickup } = this.instance.details[stop];
    this.stops.push(stop);
    delivery.forEach((amount, unit) => (this.deliveries[unit] += amount));
    pickup.forEach((amount, unit) => (this.pickups[unit] += amount));
  }
}

/** Cuts a sequence wherever the next stop would not fit. */
export function fillInTurn(instance: Instance, stops: readonly number[], mostStops: number): number[][] {
  const clusters: Cluster[] = [];
  for (const stop of stops) {
    if (!clusters.at(-1)?.takes(stop)) clusters.push(new Cluster(instance, mostStops));
    clusters[clusters.length - 1].add(stop);
  }
  return clusters.map((cluster) => cluster.stops);
}

/** The linehauls, and the backhauls. */
export function byKind({ details }: Instance, stops: readonly number[]): [number[], number[]] {
  return [stops.filter((stop) => !details[stop].backhaul), stops.filter((stop) => details[stop].backhaul)];
}

/** How many vehicles the stops fill. */
export function vehicleLoads(instance: Instance, stops: readonly number[]): number {
  const all = new Cluster(instance, Infinity);
  for (const stop of stops) all.add(stop);
  return all.load;
}

/** The papers that cluster know no working hours. This lowers a cap on a cluster's stops until no tour is too long. */
export function withinHours(build: (mostStops: number) => Tour[]): Tour[] {
  for (let mostStops = Infinity; ;) {
    const tours = build(mostStops);
    const longest = tours.reduce((most, tour) => (tour.short ? most : Math.max(most, tour.stops.length)), 0);
    if (longest === 0 || mostStops === 1) return tours;
    mostStops = Math.max(1, Math.floor(Math.min(mostStops, longest) * SHRINK));
  }
}
