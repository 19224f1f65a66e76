import type { Metres } from '../../model/units.ts';
import type { Instance } from './instance.ts';
import { sumBy } from './lists.ts';

/** What it takes to order nodes without regard to loads. */
export type Lengths = Pick<Instance, 'leg' | 'noise'>;

/** On a longer path, Or-opt stands in for 3-opt: it moves only runs of up to `SHORT_RUN` nodes, in quadratic time. */
const FULL_THREE_OPT = 60;
const SHORT_RUN = 3;

export function pathLength(lengths: Lengths, nodes: readonly number[]): Metres {
  return sumBy([...nodes.keys()].slice(1), (at) => lengths.leg(nodes[at - 1], nodes[at]));
}

/** For each position, how much longer the path up to it is when driven backwards. All 0 without one-way streets. */
export function reversalCosts(lengths: Lengths, nodes: readonly number[]): Float64Array {
  const costs = new Float64Array(nodes.length);
  for (let at = 1; at < nodes.length; at++) {
    costs[at] = costs[at - 1] + lengths.leg(nodes[at], nodes[at - 1]) - lengths.leg(nodes[at - 1], nodes[at]);
  }
  return costs;
}

/** Lin's (1965) 2-opt: reverses stretches until none shortens the path. Both ends stay. */
export function twoOptPath(lengths: Lengths, path: readonly number[]): number[] {
  const nodes = [...path];
  let back = reversalCosts(lengths, nodes);
  for (let improved = true; improved;) {
    improved = false;
    for (let first = 1; first < nodes.length - 2; first++) {
      for (let last = first + 1; last < nodes.length - 1; last++) {
        if (!(reversalChange(lengths, nodes, back, first, last) < -lengths.noise)) continue;
        for (let a = first, b = last; a < b; a++, b--) [nodes[a], nodes[b]] = [nodes[b], nodes[a]];
        back = reversalCosts(lengths, nodes);
        improved = true;
      }
    }
  }
  return nodes;
}

/** The change in length from reversing the nodes from `first` to `last`. */
export function reversalChange(
  lengths: Lengths,
  nodes: readonly number[],
  back: Float64Array,
  first: number,
  last: number,
): Metres {
  const added = lengths.leg(nodes[first - 1], nodes[last]) + lengths.leg(nodes[first], nodes[last + 1]);
  const removed = lengths.leg(nodes[first - 1], nodes[first]) + lengths.leg(nodes[last], nodes[last + 1]);
  return added - removed + back[last] - back[first];
}

/** 2-opt, then Lin's 3-opt, until neither shortens the path. Both ends stay. */
export function threeOptPath(lengths: Lengths, path: readonly number[]): number[] {
  for (let nodes = path; ;) {
    const settled = twoOptPath(lengths, nodes);
    nodes = (settled.length > FULL_THREE_OPT ? orOptPass : threeOptPass)(lengths, settled);
    if (nodes === settled) return settled;
  }
}

/** Cuts before i, j and k, and tries each new way to lay the two stretches between the cuts. */
function threeOptPass(lengths: Lengths, path: number[]): number[] {
  let nodes = path;
  let back = reversalCosts(lengths, nodes);
  const end = nodes.length;
  const leg = (from: number, to: number): Metres => lengths.leg(nodes[from], nodes[to]);
  for (let i = 1; i < end - 2; i++) {
    for (let j = i + 1; j < end - 1; j++) {
      for (let k = j + 1; k < end; k++) {
        const removed = leg(i - 1, i) + leg(j - 1, j) + leg(k - 1, k);
        const firstBack = back[j - 1] - back[i];
        const secondBack = back[k - 1] - back[j];
        const swapped = leg(i - 1, j) + leg(k - 1, i) + leg(j - 1, k);
        const firstTurned = leg(i - 1, j) + leg(k - 1, j - 1) + leg(i, k) + firstBack;
        const secondTurned = leg(i - 1, k - 1) + leg(j, i) + leg(j - 1, k) + secondBack;
        const inPlace = leg(i - 1, j - 1) + leg(i, k - 1) + leg(j, k) + firstBack + secondBack;
        const best = Math.min(swapped, firstTurned, secondTurned, inPlace);
        if (!(best < removed - lengths.noise)) continue;
        const [first, second] = [nodes.slice(i, j), nodes.slice(j, k)];
        let between: number[][];
        if (best === swapped) between = [second, first];
        else if (best === firstTurned) between = [second, first.reverse()];
        else if (best === secondTurned) between = [second.reverse(), first];
        else between = [first.reverse(), second.reverse()];
        nodes = nodes.slice(0, i).concat(...between, nodes.slice(k));
        back = reversalCosts(lengths, nodes);
      }
    }
  }
  return nodes;
}

function orOptPass(lengths: Lengths, path: number[]): number[] {
  const arcsOf = (nodes: number[]): number[] =>
    nodes.map((node, at) => (at > 0 ? lengths.leg(nodes[at - 1], node) : 0));
  let [nodes, arcs] = [path, arcsOf(path)];
  for (let first = 1; first < nodes.length - 1; first++) {
    for (let last = first; last < Math.min(nodes.length - 1, first + SHORT_RUN); last++) {
      const moved = withRunMoved(lengths, nodes, arcs, first, last);
      if (moved) [nodes, arcs] = [moved, arcsOf(moved)];
    }
  }
  return nodes;
}

/** Moves a run, either way round, into the first arc where that shortens the path. Arc i leads to node i. */
function withRunMoved(lengths: Lengths, nodes: number[], arcs: number[], first: number, last: number): number[] | null {
  const run = nodes.slice(first, last + 1);
  const [head, tail] = [nodes[first], nodes[last]];
  const saving = arcs[first] + arcs[last + 1] - lengths.leg(nodes[first - 1], nodes[last + 1]) - lengths.noise;
  const turning = reversalCosts(lengths, run)[last - first];
  const fits = (entry: number, exit: number, at: number, room: Metres): boolean => {
    const left = room - lengths.leg(nodes[at - 1], entry);
    return left > 0 && lengths.leg(exit, nodes[at]) < left;
  };
  for (let at = 1; at < nodes.length; at++) {
    if (at >= first && at <= last + 1) continue;
    const ahead = fits(head, tail, at, saving + arcs[at]);
    if (!ahead && (first === last || !fits(tail, head, at, saving + arcs[at] - turning))) continue;
    const rest = nodes.toSpliced(first, run.length);
    return rest.toSpliced(at > last ? at - run.length : at, 0, ...(ahead ? run : run.reverse()));
  }
  return null;
}
