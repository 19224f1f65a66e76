/** A score for sets of nodes: a term for each member, and one for each pair of members. */
export class SetScore {
  readonly own: Float64Array;
  readonly pairs: Map<number, number>[];

  constructor(size: number) {
    this.own = new Float64Array(size);
    this.pairs = Array.from({ length: size }, () => new Map());
  }

  addPair(a: number, b: number, value: number): void {
    const sum = (this.pairs[a].get(b) ?? 0) + value;
    this.pairs[a].set(b, sum);
    this.pairs[b].set(a, sum);
  }
}

export interface Found {
  members: number[];
  violation: number;
}

/** Called as each node joins a set, with the set's score. Returns by how much the set breaks its cut. */
export type Judge = (node: number, score: number) => number;

/** Each seed costs a pass over the nodes, so a large problem takes turns among them. */
const MOST_SEEDS = 120;

/**
 * Grows a set from each seed, always by the neighbour with the best gain plus `lure`, and keeps the stage that breaks
 * its cut the most. Only `among` may join.
 */
export function growSets(
  { own, pairs }: SetScore,
  among: number[],
  lure: Float64Array,
  newJudge: () => Judge,
  turn: number,
): Found[] {
  const [BARRED, FREE, NEAR] = [0, 1, 2];
  const neighbours = pairs.map((each) => [...each].map(([other, value]) => ({ other, value })));
  const start = new Uint8Array(own.length);
  for (const node of among) start[node] = FREE;
  const stride = Math.ceil(among.length / MOST_SEEDS);
  const seeds = among.filter((_, index) => (index + turn) % stride === 0);
  return seeds.map((seed) => {
    const [state, gains, judge] = [start.slice(), own.slice(), newJudge()];
    const frontier = [seed];
    const members: number[] = [];
    let [score, violation, bestSize] = [0, 0, 0];
    while (frontier.length > 0) {
      let best = 0;
      for (let index = 1; index < frontier.length; index++) {
        if (gains[frontier[index]] + lure[frontier[index]] > gains[frontier[best]] + lure[frontier[best]]) best = index;
      }
      const node = frontier[best];
      frontier[best] = frontier[frontier.length - 1];
      frontier.pop();
      state[node] = BARRED;
      members.push(node);
      score += gains[node];
      const broken = judge(node, score);
      if (broken > violation + 1e-6) [violation, bestSize] = [broken, members.length];
      for (const { other, value } of neighbours[node]) {
        gains[other] += value;
        if (state[other] !== FREE) continue;
        state[other] = NEAR;
        frontier.push(other);
      }
    }
    return { members: members.slice(0, bestSize), violation };
  });
}

/** The most broken first, without those that are nearly the same as one before them. */
export function mostBroken(found: Found[], least: number, most: number): number[][] {
  const kept: Set<number>[] = [];
  const ranked = found.filter(({ violation }) => violation > least);
  ranked.sort((a, b) => b.violation - a.violation || a.members.length - b.members.length);
  for (const { members } of ranked) {
    const resembles = (set: Set<number>): boolean =>
      members.reduce((shared, node) => shared + Number(set.has(node)), 0) > 0.9 * Math.max(set.size, members.length);
    if (kept.length < most && !kept.some(resembles)) kept.push(new Set(members));
  }
  return kept.map((set) => [...set]);
}
