import type { Row } from '../programme/row.ts';
import type { Limit } from '../relaxed/limits.ts';
import type { Network } from '../relaxed/network.ts';
import { DEPOT } from '../relaxed/nodes.ts';
import { LEAST_VIOLATION, type Flow } from './flow.ts';
import { growSets, mostBroken, SetScore } from './grow.ts';

const MOST_PER_ROUND = 8;

/**
 * Route-length cuts. For each stay of a trip in a set of nodes, the shortest way to the arc that enters, the arcs
 * driven and the shortest way home from the arc that leaves are together within the limit. The cut sums this over stays.
 */
export function lengthCuts(network: Network, limit: Limit, { arcs }: Flow, turn: number): Row[] {
  const { size, nodes, layers } = network;
  const { most, use, before, after } = limit;
  // Capping a term only weakens the cut, and keeps arcs without a road finite.
  const share = (from: number, to: number, fromInside: boolean, toInside: boolean): number =>
    Math.min(1, ((fromInside ? 0 : before[from]) + use(from, to) + (toInside ? 0 : after[to])) / most) -
    Number(!fromInside);

  const score = new SetScore(size);
  for (const { from, to, value } of arcs) {
    const [enters, leaves] = [share(from, to, false, true), share(from, to, true, false)];
    score.own[to] += enters * value;
    score.own[from] += leaves * value;
    if (from !== DEPOT && to !== DEPOT)
      score.addPair(from, to, (share(from, to, true, true) - enters - leaves) * value);
  }
  const found = growSets(score, nodes.numbers, new Float64Array(size), () => (_, excess) => excess, turn);

  return mostBroken(found, LEAST_VIOLATION, MOST_PER_ROUND).map((members) => {
    const inside = new Uint8Array(size);
    for (const node of members) inside[node] = 1;
    return {
      sense: '<=',
      limit: 0,
      terms(emit) {
        for (let from = 0; from < size; from++) {
          for (let to = 0; to < size; to++) {
            if (from === to || !(inside[from] || inside[to])) continue;
            const coefficient = share(from, to, inside[from] === 1, inside[to] === 1);
            for (let layer = 0; layer < layers.length; layer++) emit(network.column(layer, from, to), coefficient);
          }
        }
      },
    };
  });
}
