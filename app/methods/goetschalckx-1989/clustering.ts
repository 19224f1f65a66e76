import { Cluster, vehicleLoads } from '../shared/cluster.ts';
import type { Instance } from '../shared/instance.ts';
import { leastBy, range } from '../shared/lists.ts';

/** The stops on the unit interval. */
export interface Line {
  instance: Instance;
  /** By node. */
  positions: number[];
  /** The linehauls and the backhauls, each in ascending position. */
  kinds: number[][];
  mostStops: number;
}

/** For each kind, the stops of each route in ascending position. */
export type Clusters = number[][][];

/** Given the least number of routes to try. */
export type Clustering = (line: Line, routes: number) => Clusters;

/** Fills each vehicle in turn. The paper's rule takes no number of routes. */
export const greedy: Clustering = (line) => fillAlong(line, Infinity);

/** Section 5: a route also ends once it has just passed its share of the total load. */
export const greedyToAverage: Clustering = (line, routes) =>
  fillAlong(line, vehicleLoads(line.instance, line.instance.stops) / routes);

/** Each stop joins its nearest median, or the next route along that has room. */
export const kMedian: Clustering = (line, routes) => withEnoughRoutes(line, routes, assignToNearest);

/** Section 5: Martello and Toth's regret rule. The stop with most to lose by its second choice is assigned first. */
export const kMedianByRegret: Clustering = (line, routes) => withEnoughRoutes(line, routes, assignByRegret);

/** The kind with more goods leads. A stop of the other kind moves on once it lies beyond its route's leading stops. */
function fillAlong({ instance, positions, kinds, mostStops }: Line, averageLoad: number): Clusters {
  const fill = (stops: number[], enough: number, ends: number[]): number[][] => {
    const clusters = [new Cluster(instance, mostStops)];
    const fits = (stop: number, route: number): boolean =>
      clusters[route].takes(stop) && clusters[route].load <= enough && !(positions[stop] > ends[route]);
    for (const stop of stops) {
      while (!fits(stop, clusters.length - 1)) clusters.push(new Cluster(instance, mostStops));
      clusters[clusters.length - 1].add(stop);
    }
    return clusters.map((cluster) => cluster.stops);
  };
  const lead = Number(vehicleLoads(instance, kinds[1]) > vehicleLoads(instance, kinds[0]));
  const leading = fill(kinds[lead], averageLoad, []);
  const ends = leading.slice(0, -1).map((stops) => positions[stops[stops.length - 1]]);
  const following = fill(kinds[1 - lead], Infinity, ends);
  return lead === 0 ? [leading, following] : [following, leading];
}

type Assignment = (line: Line, stops: number[], medians: number[], clusters: Cluster[]) => boolean;

/** Adds routes until both kinds fit. Stops piled at the end of the line never do, and are then filled in turn. */
function withEnoughRoutes(line: Line, least: number, assign: Assignment): Clusters {
  const { instance, positions, kinds, mostStops } = line;
  const needed = Math.max(least, ...kinds.map((stops) => Math.ceil(stops.length / mostStops)));
  for (let routes = needed; routes <= 4 * needed + 8; routes += Math.ceil(routes / 25)) {
    const clusters = kinds.map(() => range(routes).map(() => new Cluster(instance, mostStops)));
    const done = kinds.every((stops, kind) => {
      if (stops.length === 0) return true;
      const nearestTo = (middle: number): number => leastBy(stops, (stop) => Math.abs(positions[stop] - middle));
      const medians = range(routes).map((route) => positions[nearestTo((route + 0.5) / routes)]);
      return assign(line, stops, medians, clusters[kind]);
    });
    if (done) return clusters.map((each) => each.map(({ stops }) => stops.sort((a, b) => positions[a] - positions[b])));
  }
  return fillAlong(line, Infinity);
}

const assignToNearest: Assignment = ({ positions }, stops, medians, clusters) => {
  const routes = range(medians.length);
  return stops.every((stop) => {
    let route = leastBy(routes, (each) => Math.abs(medians[each] - positions[stop]));
    while (route < clusters.length && !clusters[route].takes(stop)) route++;
    clusters[route]?.add(stop);
    return route < clusters.length;
  });
};

const assignByRegret: Assignment = ({ positions }, stops, medians, clusters) => {
  const choicesOf = (stop: number): { stop: number; first: number; second: number; regret: number } => {
    let [first, second, nearest, next] = [-1, -1, Infinity, Infinity];
    medians.forEach((median, route) => {
      const away = Math.abs(median - positions[stop]);
      if (away >= next || !clusters[route].takes(stop)) return;
      if (away < nearest) [first, second, nearest, next] = [route, first, away, nearest];
      else [second, next] = [route, away];
    });
    return { stop, first, second, regret: second < 0 ? Infinity : next - nearest };
  };
  const waiting = stops.map(choicesOf);
  while (waiting.length > 0) {
    const [{ stop, first: route }] = waiting.splice(waiting.indexOf(leastBy(waiting, ({ regret }) => -regret)), 1);
    if (route < 0) return false;
    clusters[route].add(stop);
    waiting.forEach((other, index) => {
      const counted = other.first === route || other.second === route;
      if (counted && !clusters[route].takes(other.stop)) waiting[index] = choicesOf(other.stop);
    });
  }
  return true;
};
