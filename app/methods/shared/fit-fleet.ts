import { vehicleLoads } from './cluster.ts';
import { Draft, KEEP_STRONG } from './draft.ts';
import type { Instance } from './instance.ts';
import { leastBy, range, sortedBy } from './lists.ts';
import { twoOpt } from './moves.ts';
import type { Pace } from './pace.ts';
import { placed, replaceTour } from './placing.ts';
import { reseat, spareDepots } from './reseat.ts';
import type { Tour } from './tour.ts';

/**
 * The papers take as many vehicles as they like. This step, which is in none of them, follows every method:
 * 1. A depot with too many tours hands one to a depot with a spare vehicle, or gives up its lightest.
 * 2. A tour that breaks a rule sheds stops. One with only pickups takes a delivery from another, if it must.
 * 3. The stops so freed go where they add least, if need be pushing others out. The least important stay unplanned.
 * 4. If every vehicle must be used, tours are divided where that adds least.
 * Tours that were fine are returned as the same objects.
 */
export async function fitToFleet(instance: Instance, pace: Pace, planned: readonly Tour[]): Promise<Tour[]> {
  let tours = planned.filter(({ stops }) => stops.length > 0);
  const freed = [...dropSurplus(instance, tours), ...shedFaults(instance, tours)];
  tours = await reseat(
    instance,
    pace,
    tours.filter(({ stops }) => stops.length > 0),
    freed,
  );
  if (instance.problem.rules.useAllVehicles) while (divideOne(instance, tours));
  const untouched = new Set(planned);
  const changed = new Draft(
    instance,
    pace,
    tours.filter((tour) => !untouched.has(tour)),
    KEEP_STRONG,
  );
  await twoOpt(changed);
  return [...tours.filter((tour) => untouched.has(tour)), ...changed.tours];
}

/** How many tours have no vehicle at their depot. */
export function surplusOf({ fleet }: Instance, tours: readonly Tour[]): number {
  return fleet.depots.reduce((sum, { vehicles }, depot) => {
    const based = tours.filter((tour) => tour.depot === depot && tour.stops.length > 0);
    return sum + Math.max(0, based.length - vehicles.length);
  }, 0);
}

function dropSurplus(instance: Instance, tours: Tour[]): number[] {
  return instance.fleet.depots.flatMap(({ vehicles }, depot) => {
    const based = (): Tour[] => tours.filter((tour) => tour.depot === depot);
    while (based().length > vehicles.length) {
      const handovers = spareDepots(instance, tours)
        .flatMap((other) => based().map((before) => ({ before, after: instance.tour(other, before.stops) })))
        .filter(({ after }) => after.weak);
      if (handovers.length === 0) break;
      const { before, after } = leastBy(handovers, (move) => move.after.length - move.before.length);
      replaceTour(tours, before, after);
    }
    if (based().length <= vehicles.length) return [];
    const surplus = sortedBy(based(), (tour) => -vehicleLoads(instance, tour.stops)).slice(vehicles.length);
    for (const tour of surplus) tours.splice(tours.indexOf(tour), 1);
    return surplus.flatMap(({ stops }) => stops);
  });
}

function shedFaults(instance: Instance, tours: Tour[]): number[] {
  const freed: number[] = [];
  for (const index of tours.keys()) {
    while (!tours[index].strong) {
      const tour = tours[index];
      const relief = (at: number): number => (tour.short ? instance.bulk(tour.stops[at]) : tour.saving(at));
      const position = leastBy(range(tour.stops.length), (at) => -relief(at));
      freed.push(tour.stops[position]);
      tours[index] = tour.without(position);
    }
  }
  for (const index of tours.keys()) {
    if (!tours[index].stranded || takeDelivery(instance, tours, index)) continue;
    freed.push(...tours[index].stops);
    tours[index] = tours[index].with([]);
  }
  return freed;
}

function takeDelivery(instance: Instance, tours: Tour[], index: number): boolean {
  let best = { change: Infinity, giver: -1, after: [] as Tour[] };
  tours.forEach((tour, giver) => {
    tour.stops.forEach((stop, position) => {
      if (instance.details[stop].backhaul) return;
      const longer = placed(instance, tours[index], stop, best.change + tour.saving(position), 0);
      const shorter = longer?.strong ? tour.without(position) : null;
      if (!longer || !shorter?.strong || shorter.stranded) return;
      best = { change: longer.length - tours[index].length - tour.saving(position), giver, after: [longer, shorter] };
    });
  });
  if (best.giver >= 0) [tours[index], tours[best.giver]] = best.after;
  return best.giver >= 0;
}

/** Gives a spare vehicle one stop of a tour, or all up to some stop. */
function divideOne(instance: Instance, tours: Tour[]): boolean {
  let best = { change: Infinity, index: -1, after: [] as Tour[] };
  for (const depot of spareDepots(instance, tours)) {
    tours.forEach((tour, index) => {
      const offer = (given: readonly number[], kept: readonly number[]): void => {
        if (kept.length === 0) return;
        const after = [tour.with(kept), instance.tour(depot, given)];
        const change = after[0].length + after[1].length - tour.length;
        if (change < best.change && after.every((part) => part.strong && !part.stranded))
          best = { change, index, after };
      };
      tour.stops.forEach((stop, position) => {
        offer([stop], tour.stops.toSpliced(position, 1));
        offer(tour.stops.slice(0, position + 1), tour.stops.slice(position + 1));
      });
    });
  }
  if (best.index >= 0) tours.splice(best.index, 1, ...best.after);
  return best.index >= 0;
}
