import type { Draft } from '../shared/draft.ts';
import type { Instance } from '../shared/instance.ts';
import { leastBy, sortedBy, sumBy } from '../shared/lists.ts';
import { pathLength } from '../shared/paths.ts';
import { replaceTour } from '../shared/placing.ts';
import type { Steps } from '../shared/published.ts';
import { totalLength, type Tour } from '../shared/tour.ts';
import { weaklyFeasible } from './integrated.ts';
import { makeStrong } from './phases.ts';

interface Offer {
  price: number;
  before: Tour;
  after: Tour;
}

/**
 * Load-based insertion (INS). Casco, Golden and Wasil (1988), as Nagy and Salhi (2005), sections 2 and 7.2, describe it.
 * 1. Route the linehauls alone, by steps 1 and 2 of the integrated heuristic.
 * 2. Insert the backhauls one by one, the cheapest first. The price is the detour plus a penalty for the load that is
 *    still to be delivered at that point. A backhaul may also open a route.
 * The paper gives no formula. Our penalty for a full vehicle is the mean leg of the linehaul routes. A stop with both
 * counts as a backhaul if it sends more than it takes.
 */
export const loadInsertion: Steps = insertion((_, backhauls) => backhauls.map((stop) => [stop]));

/**
 * Cluster insertion (CI). Salhi and Nagy (1999), as Nagy and Salhi (2005), section 2, describe it: load-based insertion
 * in which neighbouring backhauls may also enter together, and share the detour.
 * The paper does not say how clusters form. Ours are each backhaul with its nearest one, and with its nearest two.
 */
export const clusterInsertion: Steps = insertion((instance, backhauls) =>
  backhauls.flatMap((stop) => {
    const others = backhauls.filter((other) => other !== stop);
    const [nearest, next] = sortedBy(others, (other) => instance.apart(stop, other));
    const clusters = [
      [nearest, stop],
      [nearest, stop, next],
    ].filter((stops) => stops.every((each) => each !== undefined));
    return [[stop], ...clusters, ...clusters.map((stops) => stops.toReversed())];
  }),
);

function insertion(clustersOf: (instance: Instance, backhauls: number[]) => number[][]): Steps {
  return async (instance, pace, { seed }) => {
    const sends = (stop: number): boolean =>
      instance.share(instance.details[stop].pickup) > instance.share(instance.details[stop].delivery);
    const linehauls = instance.stops.filter((stop) => !sends(stop));
    const draft = await weaklyFeasible(instance, pace, { stops: linehauls, seed, strictness: 0 });
    // With one unit and no free space, such routes only ever get lighter, and this does nothing.
    await makeStrong(draft);
    await insertAll(draft, clustersOf(instance, instance.stops.filter(sends)));
    return draft.tours;
  };
}

async function insertAll({ instance, pace, tours }: Draft, clusters: number[][]): Promise<void> {
  const fullPenalty = totalLength(tours) / (sumBy(tours, ({ stops }) => stops.length + 1) || 1);
  const empty = instance.depots.map((depot) => instance.tour(depot, []));
  const bestOn = (candidates: Tour[], cluster: number[], known: Offer | null): Offer | null =>
    candidates.reduce((best, tour) => offerOn(instance, tour, cluster, fullPenalty, best?.price) ?? best, known);
  let waiting = clusters.map((cluster) => ({ cluster, offer: bestOn([...tours, ...empty], cluster, null) }));
  while ((waiting = waiting.filter(({ offer }) => offer)).length > 0 && !(await pace.over())) {
    const { cluster, offer } = leastBy(waiting, (each) => (each.offer as Offer).price);
    const { before, after } = offer as Offer;
    replaceTour(tours, before, after);
    const everywhere = [...tours, ...empty];
    waiting = waiting.filter((other) => !other.cluster.some((stop) => cluster.includes(stop)));
    for (const other of waiting) {
      const displaced = other.offer?.before === before && before.stops.length > 0;
      other.offer = displaced ? bestOn(everywhere, other.cluster, null) : bestOn([after], other.cluster, other.offer);
    }
  }
  // Once time is up, the rest go in as they come.
  for (const { cluster } of waiting.filter((each) => each.cluster.length === 1)) {
    const offer = bestOn([...tours, ...empty], cluster, null);
    if (offer) replaceTour(tours, offer.before, offer.after);
  }
}

function offerOn(
  instance: Instance,
  tour: Tour,
  cluster: number[],
  fullPenalty: number,
  ceiling = Infinity,
): Offer | null {
  if (!tour.hasRoom(cluster, [])) return null;
  const inside = pathLength(instance, cluster);
  const toDeliver = [...tour.deliveries];
  const prices: { position: number; price: number }[] = [];
  for (let position = 0; position <= tour.stops.length; position++) {
    const [from, to] = [tour.at(position - 1), tour.at(position)];
    if (position > 0) instance.details[from].delivery.forEach((amount, unit) => (toDeliver[unit] -= amount));
    const added = instance.leg(from, cluster[0]) + inside + instance.leg(cluster[cluster.length - 1], to);
    const price = (added - instance.leg(from, to)) / cluster.length + fullPenalty * instance.share(toDeliver);
    if (price < ceiling) prices.push({ position, price });
  }
  for (const { position, price } of prices.sort((a, b) => a.price - b.price)) {
    const after = tour.with(tour.stops.toSpliced(position, 0, ...cluster));
    if (after.strong) return { price, before: tour, after };
  }
  return null;
}
