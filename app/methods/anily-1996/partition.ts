import { fillInTurn, vehicleLoads } from '../shared/cluster.ts';
import type { Instance } from '../shared/instance.ts';
import { sortedBy, sumBy } from '../shared/lists.ts';
import { bearing, type Points } from '../shared/points.ts';

/**
 * The modified circular regional partitioning (MCRPP) of stops of one kind. Every region fills a vehicle, as far as
 * whole orders can, except the last, which lies near the depot. Sectors share the goods evenly, where the paper
 * rounds up and leaves the last one short.
 */
export function regionsOf(instance: Instance, points: Points, stops: number[], mostStops: number): number[][] {
  if (stops.length === 0) return [];
  const radius = (stop: number): number => instance.apart(0, stop);
  const roundTheDepot = (some: number[]): number[] => sortedBy(some, (stop) => bearing(points, 0, stop));
  // The paper's 1 / q. The floor keeps orders without goods from making a sector of no width.
  const weight = (stop: number): number => Math.max(instance.bulk(stop), 1 / mostStops, 1e-12);
  const farthest = stops.reduce((most, stop) => Math.max(most, radius(stop)), 0) || 1;
  const sectorCount =
    Math.ceil(Math.sqrt((Math.PI * sumBy(stops, (stop) => weight(stop) * radius(stop))) / (3 * farthest))) || 1;

  const sectors = Array.from({ length: sectorCount }, (): number[] => []);
  const perSector = sumBy(stops, weight) / sectorCount;
  let swept = 0;
  for (const stop of roundTheDepot(stops)) {
    sectors[Math.min(sectorCount - 1, Math.floor((swept + weight(stop) / 2) / perSector))].push(stop);
    swept += weight(stop);
  }
  const rings = sectors.map((sector) =>
    fillInTurn(
      instance,
      sortedBy(sector, (stop) => -radius(stop)),
      mostStops,
    ),
  );
  const isFull = (region: number[]): boolean => region.length === mostStops || vehicleLoads(instance, region) >= 1;
  const innermost = rings.flatMap((regions) => (isFull(regions.at(-1) ?? []) ? [] : (regions.pop() ?? [])));
  return [...rings.flat(), ...fillInTurn(instance, roundTheDepot(innermost), mostStops)];
}
