// The jobs that the kept solution leaves out, and what each job counts for.
import { Floats, floats, Ints, ints, NONE } from './basics';
import { IntSet } from './int-set';
import { deliveryOf, depot, divisible, jobCount, jobOf, pickupOf } from './nodes';
import { routeOf, trials } from './solution';

/** Those worth trying again. */
export let waiting = new IntSet(0);
/** The worth of those waiting. */
export let lost: f64 = 0;
/** `Infinity` for a job that must stay in the plan. */
export let worth: Floats = floats(0);
/** Grows while a job is left out, so that the hard ones get their turn and easier ones wait instead. */
export let urgency: Floats = floats(0);
/** By node: the cost of a route for it alone. `Infinity` if no vehicle can drive one. */
export let leastAlone: Floats = floats(0);
const alone: Ints = ints(1);

export function setUpBacklog(worths: Floats): void {
  waiting = new IntSet(jobCount);
  worth = worths;
  urgency = floats(jobCount);
  leastAlone = floats(depot).fill(Infinity);
  for (let node = 0; node < depot; node++) {
    if (node < jobCount || divisible[jobOf[node]]) leastAlone[node] = leastCostAlone(node);
  }
}

/** Brings the list in line with the solution. */
export function gatherBacklog(): void {
  waiting.clear();
  for (let job = 0; job < jobCount; job++) if (routeOf[job] == NONE && !isHopeless(job)) waiting.add(job);
  sumBacklog();
}

export function sumBacklog(): void {
  lost = 0;
  for (let index = 0; index < waiting.size; index++) lost += worth[waiting.members[index]];
}

function leastCostAlone(node: i32): f64 {
  let least: f64 = Infinity;
  alone[0] = node;
  for (let index = 0; index < trials.length; index++) {
    const trial = trials[index];
    if (!trial.kind.allows[node] || trial.kind.mostStops == 0) continue;
    trial.assign(alone, 1);
    // Not its price: rules such as no pickup-only routes can be met by adding other visits.
    if (!trial.broken && trial.cost < least) least = trial.cost;
  }
  return least;
}

function isHopeless(job: i32): bool {
  return leastAlone[job] == Infinity && leastAlone[deliveryOf(job)] + leastAlone[pickupOf(job)] == Infinity;
}
