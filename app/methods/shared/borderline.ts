import type { Instance } from './instance.ts';
import { sortedBy } from './lists.ts';
import { cheapestPlacement, replaceTour } from './placing.ts';
import type { Tour } from './tour.ts';

export interface Allocation {
  /** For each depot, the stops that are clearly its own. */
  own: number[][];
  /** The others, each with its nearest and second-nearest depot. */
  borderline: Map<number, number[]>;
}

/** Salhi and Sari (1997): a stop is borderline if nearest depot / second-nearest depot is above the threshold. */
export function allocate(instance: Instance, stops: readonly number[], threshold: number): Allocation {
  const allocation: Allocation = { own: instance.depots.map(() => []), borderline: new Map() };
  for (const stop of stops) {
    const [nearest, second] = sortedBy(instance.depots, (depot) => instance.apart(depot, stop));
    if (second !== undefined && instance.apart(nearest, stop) > threshold * instance.apart(second, stop)) {
      allocation.borderline.set(stop, [nearest, second]);
    } else allocation.own[nearest].push(stop);
  }
  return allocation;
}

/** Puts each borderline stop where it adds least at its two depots. A depot with no room for it offers a new tour. */
export function insertBorderline(instance: Instance, tours: Tour[], { borderline }: Allocation): void {
  for (const [stop, depots] of borderline) {
    const offers = depots.map((depot) => {
      const based = tours.filter((tour) => tour.depot === depot);
      const alone = instance.tour(depot, [stop]);
      const fresh = { before: undefined, after: alone, change: alone.weak ? alone.length : Infinity };
      return cheapestPlacement(instance, based, stop, Infinity) ?? fresh;
    });
    const [{ before, after }] = sortedBy(offers, ({ change }) => change);
    replaceTour(tours, before, after);
  }
}
