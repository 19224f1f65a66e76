import type { Instance } from './instance.ts';
import { copyInts, type Kernel, type Pointer } from './kernel.ts';
import { loadKernel } from './load-kernel.ts';

/** The nodes on each route that has any, by route number. Plain data, as it goes between workers. */
export type Routes = Map<number, number[]>;

/** How good a solution is that keeps every rule, in order of weight. */
export interface Standing {
  lost: number;
  vehicles: number;
  price: number;
}

export interface Snapshot extends Standing {
  routes: Routes;
}

export function beats(a: Standing, b: Standing): boolean {
  if (a.lost !== b.lost) return a.lost < b.lost;
  return a.vehicles !== b.vehicles ? a.vehicles < b.vehicles : a.price < b.price - 1e-11 * Math.abs(a.price);
}

export function byStanding(a: Standing, b: Standing): number {
  return Number(beats(b, a)) - Number(beats(a, b));
}

/** The kernel's solution, as the rest of the search reads and writes it. */
export class Solution {
  readonly instance: Instance;
  readonly kernel: Kernel;
  /** Routes that stay as they were given. */
  readonly locked = new Set<number>();
  private readonly allJobs: Pointer;
  private view = new Int32Array(0);

  constructor(instance: Instance, seed: number) {
    const { remoteness } = (this.instance = instance);
    this.kernel = loadKernel(instance, seed);
    const farthestFirst = [...remoteness.keys()].sort((a, b) => remoteness[b] - remoteness[a] || 0);
    this.allJobs = copyInts(this.kernel, farthestFirst);
  }

  /** Returns whether the route keeps the hard rules. The kernel must `resume` before it walks on. */
  assign(route: number, visits: readonly number[]): boolean {
    const start = this.kernel.parcelFor(visits.length) >>> 2;
    const { words } = this;
    for (let at = 0; at < visits.length; at++) words[start + 1 + at] = visits[at];
    return this.kernel.assignParcel(route) === 1;
  }

  visitsOf(route: number): number[] {
    return this.unpack(this.kernel.packRoute(route));
  }

  lock(route: number): void {
    this.locked.add(route);
    this.kernel.close(route, true);
  }

  /** As they are now, when some may be breaking a limit. */
  routes(): Routes {
    return this.collect((route) => this.kernel.packRoute(route));
  }

  /** The numbers of the routes that are not locked. */
  openRoutes(): number[] {
    return [...this.instance.vehicles.keys()].filter((route) => !this.locked.has(route));
  }

  /** Gives every open route its visits. Returns whether all keep the hard rules. */
  assignAll(routes: Routes): boolean {
    const open = this.openRoutes();
    return !open.map((route) => this.assign(route, routes.get(route) ?? [])).includes(false);
  }

  restore(routes: Routes): void {
    this.assignAll(routes);
    this.kernel.resume();
  }

  /** Places what is on no route, as far as it fits. `thorough` looks beyond the nearby routes even when one of them would do. */
  fill(thorough: boolean): void {
    this.kernel.fill(this.allJobs, thorough);
  }

  get record(): Standing {
    const { recordLost, recordVehicles, recordPrice } = this.kernel;
    return { lost: recordLost.value, vehicles: recordVehicles.value, price: recordPrice.value };
  }

  recordSnapshot(): Snapshot {
    return { ...this.record, routes: this.collect((route) => this.kernel.packRecord(route)) };
  }

  /** The kernel's memory. A view is emptied whenever that grows. */
  private get words(): Int32Array {
    if (this.view.length === 0) this.view = new Int32Array(this.kernel.memory.buffer);
    return this.view;
  }

  private collect(pack: (route: number) => Pointer): Routes {
    const routes: Routes = new Map();
    for (const route of this.instance.vehicles.keys()) {
      const visits = this.unpack(pack(route));
      if (visits.length > 0) routes.set(route, visits);
    }
    return routes;
  }

  private unpack(parcel: Pointer): number[] {
    const { words } = this;
    const start = parcel >>> 2;
    const visits: number[] = [];
    for (let at = 1; at <= words[start]; at++) visits.push(words[start + at]);
    return visits;
  }
}
