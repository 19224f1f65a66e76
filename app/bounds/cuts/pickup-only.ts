import type { Row } from '../programme/row.ts';
import type { Network } from '../relaxed/network.ts';
import { DEPOT } from '../relaxed/nodes.ts';
import { LEAST_VIOLATION, type Flow } from './flow.ts';
import { growSets, mostBroken, SetScore } from './grow.ts';

const MOST_PER_ROUND = 10;

/**
 * Where pickup-only routes are forbidden, a route that begins in a set of mere pickups goes on to a stop outside it.
 * A vehicle that reloads may deliver on another trip, so its arcs are left out.
 */
export function pickupOnlyCuts(network: Network, { arcs }: Flow, turn: number): Row[] {
  const { problem, nodes, layers, size } = network;
  if (problem.rules.pickupOnlyRoutes) return [];
  const singleTrip = [...layers.keys()].filter((layer) => layers[layer].kind.trips === 1);
  const pickups = nodes.numbers.filter((node) => nodes.at(node).collects && !nodes.at(node).delivers);

  const score = new SetScore(size);
  for (const { layer, from, to, value } of arcs) {
    if (to === DEPOT || !singleTrip.includes(layer)) continue;
    if (from === DEPOT) score.own[to] += value;
    else {
      score.own[from] -= value;
      score.addPair(from, to, value);
    }
  }
  const found = growSets(score, pickups, new Float64Array(size), () => (_, excess) => excess, turn);

  return mostBroken(found, LEAST_VIOLATION, MOST_PER_ROUND).map((members) => {
    const outside = nodes.numbers.filter((node) => !members.includes(node));
    return {
      sense: '<=',
      limit: 0,
      terms(emit) {
        for (const layer of singleTrip) {
          for (const node of members) {
            emit(network.column(layer, DEPOT, node), 1);
            for (const to of outside) emit(network.column(layer, node, to), -1);
          }
        }
      },
    };
  });
}
