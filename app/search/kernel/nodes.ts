// The host's `Nodes` and `Neighbours`, which say what these numbers mean.
import { Floats, floats, Ints, ints, larger } from './basics';

export const DELIVERS: i32 = 1;
export const COLLECTS: i32 = 2;

export let jobCount: i32 = 0;
export let depot: i32 = 0;
export let placeOf: Ints = ints(0);
export let goods: Ints = ints(0);
export let divisible: Ints = ints(0);
export let jobOf: Ints = ints(0);
/** Where a node's route is recorded. A job's one visit and its delivery share a slot, as only one is ever in a plan. */
export let slotOf: Ints = ints(0);

export let units: i32 = 0;
export let delivery: Floats = floats(0);
export let pickup: Floats = floats(0);
export let unitWeight: Floats = floats(0);
/** `unitWeight`, times how much dearer an overload is in this unit than in the first. */
export let overloadWeight: Floats = floats(0);

export let service: Floats = floats(0);
export let opens: Floats = floats(0);
export let closes: Floats = floats(0);
/** By job. Windows are pairs of a start and an end. */
export let setup: Floats = floats(0);
export let windows: StaticArray<Floats> = new StaticArray<Floats>(0);

export let width: i32 = 0;
export let nearest: Ints = ints(0);
export let remoteness: Floats = floats(0);

export function pickupOf(job: i32): i32 {
  return jobCount + job;
}

export function deliveryOf(job: i32): i32 {
  return 2 * jobCount + job;
}

/** The larger of a node's delivery and pickup, in mean orders. */
export function bulkOf(node: i32): f64 {
  let bulk: f64 = 0;
  for (let unit = 0; unit < units; unit++) {
    bulk += unitWeight[unit] * larger(delivery[node * units + unit], pickup[node * units + unit]);
  }
  return bulk;
}

export function setNodes(jobs: i32, places: Ints, kindsOfGoods: Ints, mayDivide: Ints): void {
  jobCount = jobs;
  depot = 3 * jobs;
  placeOf = places;
  goods = kindsOfGoods;
  divisible = mayDivide;
  jobOf = ints(depot + 1);
  slotOf = ints(depot + 1);
  for (let node = 0; node < depot; node++) {
    jobOf[node] = node % jobs;
    slotOf[node] = node % (2 * jobs);
  }
  slotOf[depot] = 2 * jobs;
}

export function setLoads(unitCount: i32, deliveries: Floats, pickups: Floats, weights: Floats): void {
  units = unitCount;
  delivery = deliveries;
  pickup = pickups;
  unitWeight = weights;
  overloadWeight = weights.slice<Floats>();
}

export function setTimes(services: Floats, starts: Floats, ends: Floats, setups: Floats, spans: usize): void {
  service = services;
  opens = starts;
  closes = ends;
  setup = setups;
  windows = changetype<StaticArray<Floats>>(spans);
}

export function setNeighbours(count: i32, jobs: Ints, fromDepot: Floats): void {
  width = count;
  nearest = jobs;
  remoteness = fromDepot;
}
