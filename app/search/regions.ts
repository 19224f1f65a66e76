import type { Nodes } from './nodes.ts';
import { Random } from './random.ts';
import type { Routes, Solution } from './solution.ts';

/**
 * Deals the open routes and the spare vehicles out to `count` regions, each of neighbouring routes and about as many visits.
 * Workers that hold the same routes get the same regions for a turn, and other borders the next.
 */
export function regionsOf(solution: Solution, routes: Routes, count: number, turn: number): Set<number>[] {
  const { nodes, kinds } = solution.instance;
  const { metres } = kinds[0];
  const random = new Random(turn);
  const sizeOf = (route: number): number => routes.get(route)?.length ?? 0;

  function halve(members: number[], parts: number): number[][] {
    if (parts === 1) return [members];
    const [here, there] = [0, 1].map(() => nodes.place[random.below(nodes.jobCount)]);
    const leaning = (route: number): number => {
      let [total, visits] = [0, 0];
      for (const node of routes.get(route) ?? []) {
        if (node === nodes.depot) continue;
        total += metres.between(here, nodes.place[node]) - metres.between(there, nodes.place[node]);
        visits++;
      }
      return total / visits || 0;
    };
    const keyed = members.map((route) => ({ route, key: leaning(route) }));
    const sorted = keyed.sort((a, b) => a.key - b.key || 0).map(({ route }) => route);
    const nearParts = Math.floor(parts / 2);
    let wanted = (members.reduce((sum, route) => sum + sizeOf(route), 0) * nearParts) / parts;
    const near = sorted.filter((route) => (wanted -= sizeOf(route)) + sizeOf(route) / 2 > 0);
    return [...halve(near, nearParts), ...halve(sorted.slice(near.length), parts - nearParts)];
  }

  const open = solution.openRoutes();
  const [busy, spare] = [open.filter((route) => routes.has(route)), open.filter((route) => !routes.has(route))];
  const regions = halve(busy, count).map((members) => new Set(members));
  spare.forEach((route, index) => regions[(index + turn) % count].add(route));
  return regions;
}

/** The jobs with one visit inside the region and the other outside. No worker may take those apart. */
export function jobsAcross(nodes: Nodes, routes: Routes, region: Set<number>): number[] {
  const halves = new Set<number>();
  for (const [route, visits] of routes) {
    if (region.has(route)) for (const node of visits) if (node >= nodes.jobCount) halves.add(node);
  }
  return [...halves].filter((node) => nodes.isLoneHalf(node, halves)).map((node) => nodes.jobOf(node));
}
