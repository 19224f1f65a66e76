import type { Metres } from '../../model/units.ts';
import type { Instance } from '../shared/instance.ts';
import { leastBy, range, sortedBy, sumBy } from '../shared/lists.ts';
import { bearing, type Points } from '../shared/points.ts';
import { cheapestShipments } from '../shared/transportation.ts';

/** The matching takes time in the cube of its regions. More than this are matched wedge by wedge. */
const MOST_MATCHED = 400;
/** With more pairs of a delivery and a pickup than this, two regions' closest pair is estimated. */
const MOST_COMPARED = 3e7;

/** A vehicle's two regions. An empty one is the paper's dummy at the depot. */
export interface Pair {
  deliveries: number[];
  pickups: number[];
}

export interface Pairing {
  pairs: Pair[];
  /** The paper's f(M^R), or `null` if the problem was too large to find it exactly. */
  cost: Metres | null;
}

/** The two closest stops of two regions, or the depot for an empty one. */
export function closestPair(instance: Instance, { deliveries, pickups }: Pair): [number, number] {
  let closest: [number, number] = [0, 0];
  let least = Infinity;
  for (const from of orDepot(deliveries)) {
    for (const to of orDepot(pickups)) {
      const length = instance.leg(from, to);
      if (length < least) [closest, least] = [[from, to], length];
    }
  }
  return closest;
}

/** Step 3, in the transportation form of section 5: each region is a zone of one, and the depot makes up the rest. */
export function pairRegions(instance: Instance, points: Points, deliveries: number[][], pickups: number[][]): Pairing {
  const count = (regions: number[][]): number => sumBy(regions, (region) => region.length);
  const small = count(deliveries) * count(pickups) <= MOST_COMPARED;
  const gap = (pair: Pair): Metres => instance.leg(...(small ? closestPair : closePair)(instance, pair));
  const wedges = Math.ceil(Math.max(1, deliveries.length, pickups.length) / MOST_MATCHED);
  const [from, to] = [deliveries, pickups].map((regions) => sortedBy(regions, ([stop]) => bearing(points, 0, stop)));
  const matched = range(wedges).flatMap((wedge) => {
    const slice = (regions: number[][]): number[][] =>
      regions.slice(Math.floor((regions.length * wedge) / wedges), Math.floor((regions.length * (wedge + 1)) / wedges));
    return match(slice(from), slice(to), gap);
  });
  return { pairs: matched, cost: small && wedges === 1 ? sumBy(matched, gap) : null };
}

function match(deliveries: number[][], pickups: number[][], gap: (pair: Pair) => Metres): Pair[] {
  const amounts = (own: number[][], other: number[][]): number[] => [
    ...own.map(() => 1),
    Math.max(0, other.length - own.length),
  ];
  const pairOf = (row: number, column: number): Pair => ({
    deliveries: deliveries[row] ?? [],
    pickups: pickups[column] ?? [],
  });
  return cheapestShipments(amounts(deliveries, pickups), amounts(pickups, deliveries), (row, column) =>
    gap(pairOf(row, column)),
  ).map(({ row, column }) => pairOf(row, column));
}

/** In linear time: the pickup nearest to one delivery, and the delivery nearest to that. */
function closePair(instance: Instance, { deliveries, pickups }: Pair): [number, number] {
  const [anchor] = orDepot(deliveries.slice(deliveries.length >> 1));
  const to = leastBy(orDepot(pickups), (stop) => instance.leg(anchor, stop));
  return [leastBy(orDepot(deliveries), (stop) => instance.leg(stop, to)), to];
}

function orDepot(region: number[]): number[] {
  return region.length > 0 ? region : [0];
}
