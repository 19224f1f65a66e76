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

/**
 * Finds room for stops on the vehicles that there are, the most important and the largest first. A stop that fits
 * nowhere pushes out one or two others, preferring those that were least often hard to place themselves.
 */
export async function reseat(instance: Instance, pace: Pace, given: Tour[], freed: number[]): Promise<Tour[]> {
  const worth = (stop: number): number => instance.details[stop].order.worth;
  const tours = [...given];
  const inTurn = sortedBy(
    sortedBy(freed, (stop) => -instance.bulk(stop)),
    (stop) => -worth(stop),
  );
  const waiting = inTurn.filter((stop) => !seat(instance, tours, stop)).reverse();
  let best = { tours: [...tours], lost: sumBy(waiting, worth) };
  if (waiting.length === 0 || vehicleLoads(instance, instance.stops) > instance.problem.vehicles.length) return tours;

  const trouble = instance.places.map(() => 1);
  for (let tries = 0; waiting.length > 0 && tries < PATIENCE && !(await pace.over()); tries++) {
    const stop = waiting.pop() as number;
    if (!seat(instance, tours, stop)) {
      trouble[stop]++;
      const pushedOut = pushIn(instance, tours, stop, trouble);
      if (pushedOut) waiting.push(...pushedOut);
      else waiting.unshift(stop);
    }
    const lost = sumBy(waiting, worth);
    if (lost < best.lost) [best, tries] = [{ tours: [...tours], lost }, 0];
  }
  return best.tours;
}

function seat(instance: Instance, tours: Tour[], stop: number): boolean {
  const mayOpen = instance.problem.rules.pickupOnlyRoutes || !instance.details[stop].backhaul;
  const fresh = mayOpen ? spareDepots(instance, tours).map((depot) => instance.tour(depot, [])) : [];
  const placement = cheapestPlacement(instance, [...tours, ...fresh], stop, 0);
  if (placement) replaceTour(tours, placement.before, placement.after);
  return placement !== null;
}

/** Returns the stops that made way, or `null` if no two can. */
function pushIn(instance: Instance, tours: Tour[], stop: number, trouble: number[]): number[] | null {
  let best = { weight: Infinity, change: Infinity, index: -1, leaving: [] as number[], after: tours[0] };
  const offer = (index: number, leaving: number[], weight: number): void => {
    const tour = tours[index];
    if (!tour.hasRoom([stop], leaving)) return;
    const rest = tour.with(tour.stops.filter((other) => !leaving.includes(other)));
    // Judged by the detour alone, so that a stop goes to a tour that passes near it.
    const after = placed(instance, rest, stop, weight < best.weight ? Infinity : best.change, 0);
    if (after?.strong && !after.stranded) best = { weight, change: after.length - rest.length, index, leaving, after };
  };
  tours.forEach(({ stops }, index) => {
    for (const first of stops) if (trouble[first] <= best.weight) offer(index, [first], trouble[first]);
  });
  tours.forEach(({ stops }, index) => {
    stops.forEach((first, position) => {
      for (let other = 0; other < position && trouble[first] < best.weight; other++) {
        const weight = trouble[first] + trouble[stops[other]];
        if (weight <= best.weight) offer(index, [first, stops[other]], weight);
      }
    });
  });
  if (best.index < 0) return null;
  tours[best.index] = best.after;
  return best.leaving;
}
