// The best solution seen that keeps every rule. Taking a new one costs only the routes that have changed since the last.
import { lost } from './backlog';
import { vehicleCount } from './kind-setup';
import { changed, keptCost, overloaded, overrunning, routes, used } from './solution';
import { Splice } from './splice';
import { keptShortfall } from './step';

/** Differences in cost below this share are rounding. */
const SAME_COST: f64 = 1e-11;

/** In order of weight. `vehicles` is negative where all are to be used, and 0 where their number is no goal. */
export let recordLost: f64 = Infinity;
export let recordVehicles: i32 = 0;
export let recordPrice: f64 = Infinity;
export let recordRoutes = new StaticArray<Splice>(0);
let perVehicle: i32 = 0;
let recording = true;

export function setUpRecord(vehicleWeight: i32): void {
  perVehicle = vehicleWeight;
  recordRoutes = new StaticArray<Splice>(vehicleCount);
  for (let route = 0; route < vehicleCount; route++) recordRoutes[route] = new Splice();
}

/** Switch it off while routes are closed for a time, as they count for nothing then. */
export function setRecording(on: bool): void {
  recording = on;
}

export function forgetRecord(): void {
  recordLost = recordPrice = Infinity;
}

export function noteRecord(): void {
  if (!recording || overloaded.size + overrunning.size > 0 || lost > recordLost) return;
  const vehicles = perVehicle * used.size;
  const price = keptCost + keptShortfall;
  if (lost == recordLost) {
    if (vehicles > recordVehicles) return;
    if (vehicles == recordVehicles && price >= recordPrice - SAME_COST * abs(price)) return;
  }
  recordLost = lost;
  recordVehicles = vehicles;
  recordPrice = price;
  for (let index = 0; index < changed.size; index++) {
    recordRoutes[changed.members[index]].copy(routes[changed.members[index]]);
  }
  changed.clear();
}
