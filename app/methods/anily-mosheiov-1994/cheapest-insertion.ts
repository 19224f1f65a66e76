import { cheapestInsertionCycle } from '../shared/cycles.ts';
import type { Instance } from '../shared/instance.ts';
import { leastBy, range, rotated, sortedBy } from '../shared/lists.ts';
import type { Tour } from '../shared/tour.ts';

/**
 * Cheapest insertion with delivery and backhaul (CIDB), Mosheiov's method as Anily and Mosheiov (1994), section 4,
 * describe it.
 * 1. Build a closed tour of the customers alone by cheapest insertion.
 * 2. Cut one arc and join its ends to the depot. Some arc always gives a load that fits on every leg.
 * The paper does not say which arc to take where several fit: we take the cheapest, in either direction.
 */
export function cheapestInsertionTour(instance: Instance): Tour {
  const cycle = cheapestInsertionCycle(instance, instance.stops);
  const offers = [cycle, cycle.toReversed()].map((nodes) => {
    const cuts = sortedBy(range(nodes.length), (at) => instance.detour(nodes.at(at - 1) as number, 0, nodes[at]));
    const opened = (cut: number): Tour => instance.tour(0, rotated(nodes, cut));
    return opened(cuts.find((cut) => opened(cut).excess === 0) ?? cuts[0]);
  });
  const feasible = offers.filter((tour) => tour.excess === 0);
  return leastBy(feasible.length > 0 ? feasible : offers, (tour) => tour.length);
}
