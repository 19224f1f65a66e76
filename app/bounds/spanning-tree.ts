import { minimumSpanningTree } from '../methods/shared/spanning-tree.ts';
import type { Problem } from '../model/problem.ts';
import type { Metres } from '../model/units.ts';
import { siteGraphOf } from './site-graph.ts';

/** The tree takes time in the square of this. */
const MOST_PLACES = 12_000;

/**
 * No plan that serves every order drives less than this: its legs connect all places to the depots, so they hold a
 * spanning tree (Anily and Mosheiov 1994, Theorem 2). 0 where there are too many places, or one cannot be reached.
 */
export function spanningTreeBound(problem: Problem): Metres {
  const { size, edge } = siteGraphOf(problem);
  const length = size > MOST_PLACES ? 0 : minimumSpanningTree(size, edge).length;
  return Number.isFinite(length) ? length : 0;
}
