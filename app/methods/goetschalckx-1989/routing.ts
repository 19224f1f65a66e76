import { byKind } from '../shared/cluster.ts';
import type { Instance } from '../shared/instance.ts';
import { leastBy } from '../shared/lists.ts';
import type { Lengths } from '../shared/paths.ts';
import type { Tour } from '../shared/tour.ts';

/** Joins two paths to each other and to the depot, by the best of the four ways round. */
export function linked(instance: Instance, linehauls: number[], backhauls: number[]): Tour {
  const tours = [linehauls, linehauls.toReversed()].flatMap((out) =>
    [backhauls, backhauls.toReversed()].map((back) => instance.tour(0, [...out, ...back])),
  );
  return leastBy(tours, (tour) => tour.length);
}

/** Section 4.2: shortens both parts of a tour, and keeps the link between them. */
export function resequenced(
  instance: Instance,
  tour: Tour,
  shorten: (lengths: Lengths, path: number[]) => number[],
): Tour {
  const { depot } = tour;
  const [linehauls, backhauls] = byKind(instance, tour.stops);
  const oneKind = linehauls.length === 0 || backhauls.length === 0;
  const paths = oneKind
    ? [[depot, ...tour.stops, depot]]
    : [
        [depot, ...linehauls],
        [...backhauls, depot],
      ];
  return betterOf(tour, tour.with(paths.flatMap((path) => shorten(instance, path)).slice(1, -1)));
}

/** On roads, the shorter tour can be the slower one. */
export function betterOf(tour: Tour, shorter: Tour): Tour {
  return tour.short && !shorter.short ? tour : shorter;
}
