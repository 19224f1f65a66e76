import type { Problem } from '../model/problem.ts';
import { legsOf } from '../model/travel.ts';
import type { Metres } from '../model/units.ts';

/** The places of a problem as an undirected graph in which no leg of any vehicle is shorter than its edge. */
export interface SiteGraph {
  /** Node 0 stands for every place where a route may start or end; the others are the orders' places. */
  size: number;
  /** The node of each order. */
  nodes: number[];
  edge(a: number, b: number): Metres;
}

export function siteGraphOf({ orders, vehicles, travel }: Problem): SiteGraph {
  const ends = [...new Set(vehicles.flatMap(({ start, end }) => [start, end]))].filter((place) => place !== null);
  const tables = [...new Set(vehicles.map((vehicle) => vehicle.travel))].map((index) => legsOf(travel[index]));
  const oneWay = travel.some(({ kind }) => kind === 'table' || kind === 'driven');
  const between = (from: number, to: number): Metres => {
    let least = Infinity;
    for (const legs of tables) least = Math.min(least, legs.metres(from, to), oneWay ? legs.metres(to, from) : least);
    return least;
  };
  const places = [-1, ...new Set(orders.map(({ place }) => place))];
  const nodeOfPlace = new Map(places.map((place, node) => [place, node]));
  const roams = vehicles.some(({ start, end }) => start === null && end === null);
  const radii = places.map((place) =>
    place < 0 || roams ? 0 : ends.reduce((least, end) => Math.min(least, between(end, place)), Infinity),
  );
  return {
    size: places.length,
    nodes: orders.map(({ place }) => nodeOfPlace.get(place) as number),
    edge: (a, b) => (a === b ? 0 : a === 0 || b === 0 ? radii[a + b] : between(places[a], places[b])),
  };
}
