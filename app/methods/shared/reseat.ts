import { vehicleLoads } from './cluster.ts';
import type { Instance } from './instance.ts';
import { sortedBy, sumBy } from './lists.ts';
import type { Pace } from './pace.ts';
import { cheapestPlacement, placed, replaceTour } from './placing.ts';
import type { Tour } from './tour.ts';

/** Pushing stops out is given up after this many tries in a row that planned no more. */
const PATIENCE = 600;

export function spareDepots({ depots, fleet }: Instance, tours: readonly Tour[]): number[] {
  const spare = fleet.depots.map(({ vehicles }) => vehicles.length);
  for (const { depot } of tours) spare[depot]--;
  return depots.filter((depot) => spare[depot] > 0);
}

/** The tours, and the stops that have no place on them. */
interface Seating {
  tours: Tour[];
  waiting: number[];
}

/** Finds room for stops on the vehicles that there are, the most important and the largest first. */
export async function reseat(instance: Instance, pace: Pace, given: Tour[], freed: number[]): Promise<Tour[]> {
  const tours = [...given];
  const largestFirst = sortedBy(freed, (stop) => -instance.bulk(stop));
  const inTurn = sortedBy(largestFirst, (stop) => -worthOf(instance, [stop]));
  const seating = { tours, waiting: inTurn.filter((stop) => !seat(instance, tours, stop)).reverse() };
  if (seating.waiting.length === 0) return tours;
  const hopeless = vehicleLoads(instance, instance.stops) > instance.problem.vehicles.length;
  return importantFirst(instance, pace, hopeless ? seating : await squeezed(instance, pace, seating));
}

function worthOf({ details }: Instance, stops: readonly number[]): number {
  return sumBy(stops, (stop) => details[stop].order.worth);
}

/** A stop that fits nowhere pushes out one or two others, preferring those that were least often hard to place. */
async function squeezed(instance: Instance, pace: Pace, { tours, waiting }: Seating): Promise<Seating> {
  let best = { tours: [...tours], waiting: [...waiting] };
  const trouble = instance.places.map(() => 1);
  for (let tries = 0; waiting.length > 0 && tries < PATIENCE && !(await pace.over()); tries++) {
    const stop = waiting.pop() as number;
    if (!seat(instance, tours, stop)) {
      trouble[stop]++;
      const pushedOut = pushIn(instance, tours, stop, trouble, Infinity);
      if (pushedOut) waiting.push(...pushedOut);
      else waiting.unshift(stop);
    }
    if (worthOf(instance, waiting) >= worthOf(instance, best.waiting)) continue;
    best = { tours: [...tours], waiting: [...waiting] };
    tries = 0;
  }
  return best;
}

/** A stop that is left over takes the place of one or two that are worth less. */
async function importantFirst(instance: Instance, pace: Pace, { tours, waiting }: Seating): Promise<Tour[]> {
  const worths = instance.places.map((_, node) => instance.details[node]?.order.worth ?? 0);
  const least = instance.stops.reduce((so, stop) => Math.min(so, worths[stop]), Infinity);
  const queue = sortedBy(waiting, (stop) => -worths[stop]);
  for (const stop of queue) {
    if (seat(instance, tours, stop) || worths[stop] === least || (await pace.over())) continue;
    queue.push(...(pushIn(instance, tours, stop, worths, worths[stop]) ?? []));
  }
  return tours;
}

function seat(instance: Instance, tours: Tour[], stop: number): boolean {
  const mayOpen = instance.problem.rules.pickupOnlyRoutes || !instance.details[stop].backhaul;
  const fresh = mayOpen ? spareDepots(instance, tours).map((depot) => instance.tour(depot, [])) : [];
  const placement = cheapestPlacement(instance, [...tours, ...fresh], stop, 0);
  if (placement) replaceTour(tours, placement.before, placement.after);
  return placement !== null;
}

/** Returns the stops that made way, whose weights sum to less than `ceiling`, or `null` if no two can. */
function pushIn(instance: Instance, tours: Tour[], stop: number, weights: number[], ceiling: number): number[] | null {
  // No change is below this one, so a weight that only equals the ceiling never wins.
  let best = { weight: ceiling, change: -Infinity, index: -1, leaving: [] as number[], after: tours[0] };
  const offer = (index: number, leaving: number[], weight: number): void => {
    const tour = tours[index];
    if (!tour.hasRoom([stop], leaving)) return;
    const rest = tour.with(tour.stops.filter((other) => !leaving.includes(other)));
    // Judged by the detour alone, so that a stop goes to a tour that passes near it.
    const after = placed(instance, rest, stop, weight < best.weight ? Infinity : best.change, 0);
    if (after?.strong && !after.stranded) best = { weight, change: after.length - rest.length, index, leaving, after };
  };
  tours.forEach(({ stops }, index) => {
    for (const first of stops) if (weights[first] <= best.weight) offer(index, [first], weights[first]);
  });
  tours.forEach(({ stops }, index) => {
    stops.forEach((first, position) => {
      for (let other = 0; other < position && weights[first] < best.weight; other++) {
        const weight = weights[first] + weights[stops[other]];
        if (weight <= best.weight) offer(index, [first, stops[other]], weight);
      }
    });
  });
  if (best.index < 0) return null;
  tours[best.index] = best.after;
  return best.leaving;
}
