import type { VisitPart } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import { hasGoods } from '../model/units.ts';
import type { Geography } from './geography.ts';
import type { Job } from './jobs.ts';

export const DELIVERS = 1;
export const COLLECTS = 2;

/**
 * Every visit that a route can hold. With J jobs, node j serves job j in one visit, while J + j and 2J + j are its pickup and
 * its delivery as visits of their own. One more node, with no goods, stands for a depot: a reload, or a route's end.
 */
export class Nodes {
  readonly jobs: Job[];
  readonly jobCount: number;
  readonly units: number;
  readonly depot: number;
  readonly place: Int32Array;
  /** `DELIVERS`, `COLLECTS`, both or neither. */
  readonly goods: Uint8Array;
  /** At `node * units + unit`. */
  readonly delivery: Float64Array;
  readonly pickup: Float64Array;
  /** Turns a unit's quantities into multiples of the mean order, so that units can be added up. */
  readonly unitWeight: Float64Array;
  readonly service: Float64Array;
  /** From the first window's start to the last one's end. */
  readonly opens: Float64Array;
  readonly closes: Float64Array;
  readonly divisible: Uint8Array;

  constructor(jobs: Job[], { units, rules }: Problem, geography: Geography) {
    this.jobs = jobs;
    this.jobCount = jobs.length;
    this.units = units.length;
    this.depot = 3 * jobs.length;
    const count = this.depot + 1;
    this.place = new Int32Array(count);
    this.goods = new Uint8Array(count);
    this.delivery = new Float64Array(count * units.length);
    this.pickup = new Float64Array(count * units.length);
    this.service = new Float64Array(count);
    this.opens = new Float64Array(count);
    this.closes = new Float64Array(count).fill(Infinity);
    this.divisible = Uint8Array.from(jobs, (job) => Number(job.divisible));
    jobs.forEach(({ order, divisible }, job) => {
      for (const node of divisible ? [job, this.pickupOf(job), this.deliveryOf(job)] : [job]) {
        const part = this.partOf(node);
        const delivers = part !== 'pickup' && hasGoods(order.delivery);
        const collects = part !== 'delivery' && hasGoods(order.pickup);
        if (delivers) this.delivery.set(order.delivery, node * this.units);
        if (collects) this.pickup.set(order.pickup, node * this.units);
        this.goods[node] = (delivers ? DELIVERS : 0) | (collects ? COLLECTS : 0);
        this.place[node] = geography.placeOf(order.place);
        this.service[node] = order.service;
        this.opens[node] = order.windows[0].from;
        if (rules.lateCostPerMinute === null) this.closes[node] = order.windows[order.windows.length - 1].until;
      }
    });
    this.unitWeight = Float64Array.from(units, (_, unit) => {
      const total = jobs.reduce((sum, { order }) => sum + Math.max(order.delivery[unit], order.pickup[unit]), 0);
      return total > 0 ? jobs.length / total : 1;
    });
  }

  pickupOf(job: number): number {
    return this.jobCount + job;
  }

  deliveryOf(job: number): number {
    return 2 * this.jobCount + job;
  }

  /** Where a node's route is recorded. A job's one visit and its delivery share a slot, as only one is ever in a plan. */
  slotOf(node: number): number {
    return node < 2 * this.jobCount ? node : node - 2 * this.jobCount;
  }

  jobOf(node: number): number {
    return node < this.jobCount ? node : node % this.jobCount;
  }

  /** Whether it is one of a job's two visits, and the other is not among those placed. */
  isLoneHalf(node: number, placed: ReadonlySet<number>): boolean {
    if (node < this.jobCount || node === this.depot) return false;
    return !placed.has(this.pickupOf(this.jobOf(node))) || !placed.has(this.deliveryOf(this.jobOf(node)));
  }

  partOf(node: number): VisitPart {
    if (node < this.jobCount) return this.jobs[node].part;
    return node < 2 * this.jobCount ? 'pickup' : 'delivery';
  }
}
