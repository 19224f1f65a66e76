import type { Row } from '../programme/row.ts';
import type { Limit } from '../relaxed/limits.ts';
import type { Network } from '../relaxed/network.ts';
import { DEPOT } from '../relaxed/nodes.ts';
import { LEAST_VIOLATION, type Flow } from './flow.ts';
import { growSets, mostBroken, SetScore } from './grow.ts';

const MOST_PER_ROUND = 8;
/** These cuts are dense and slow, and gain little while the average trip uses less than this share of the limit. */
const LEAST_STRAIN = 0.6;

/**
 * Route-length cuts. For each stay of a trip in a set of nodes, the shortest way to the arc that enters, the arcs
 * driven and the shortest way home from the arc that leaves are together within the limit. The cut sums this over stays.
 */
export function lengthCuts(network: Network, limit: Limit, { arcs }: Flow, turn: number): Row[] {
  const { size, nodes, layers } = network;
  const { most, use, before, after } = limit;
  const trips = arcs.reduce((sum, { from, value }) => sum + (from === DEPOT ? value : 0), 0);
  const used = arcs.reduce((sum, { from, to, value }) => sum + use(from, to) * value, 0);
  if (used < LEAST_STRAIN * most * trips) return [];

  // Capping a term only weakens the cut, and keeps arcs without a road finite.
  const share = (from: number, to: number, fromInside: boolean, toInside: boolean): number =>
    Math.min(1, ((fromInside ? 0 : before[from]) + use(from, to) + (toInside ? 0 : after[to])) / most) -
    Number(!fromInside);

  const score = new SetScore(size);
  for (const { from, to, value } of arcs) {
    const [enters, leaves] = [share(from, to, false, true), share(from, to, true, false)];
    score.own[to] += enters * value;
    score.own[from] += leaves * value;
    if (from !== DEPOT && to !== DEPOT) {
      score.addPair(from, to, (share(from, to, true, true) - enters - leaves) * value);
    }
  }
  const found = growSets(score, nodes.numbers, new Float64Array(size), () => (_, excess) => excess, turn);

  return mostBroken(found, LEAST_VIOLATION, MOST_PER_ROUND).map((members) => {
    const inside = new Set(members);
    const outside = [DEPOT, ...nodes.numbers].filter((node) => !inside.has(node));
    const arcCount = members.length * (members.length - 1 + 2 * outside.length);
    const [columns, shares] = [new Int32Array(arcCount), new Float64Array(arcCount)];
    let next = 0;
    const add = (from: number, to: number, fromInside: boolean, toInside: boolean): void => {
      columns[next] = network.column(0, from, to);
      shares[next++] = share(from, to, fromInside, toInside);
    };
    for (const node of members) {
      for (const other of members) if (other !== node) add(node, other, true, true);
      for (const other of outside) add(node, other, true, false);
      for (const other of outside) add(other, node, false, true);
    }
    return {
      sense: '<=',
      limit: 0,
      terms(emit) {
        for (const layer of layers.keys()) {
          const first = network.column(layer, 0, 0);
          for (let arc = 0; arc < arcCount; arc++) emit(first + columns[arc], shares[arc]);
        }
      },
    };
  });
}
