import type { Instance } from './instance.ts';
import { leastBy } from './lists.ts';

/** A closed tour from the first node, each step to the nearest node that is left. */
export function nearestNeighbourCycle(instance: Instance, nodes: readonly number[]): number[] {
  const [cycle, left] = [nodes.slice(0, 1), nodes.slice(1)];
  while (left.length > 0) {
    const next = leastBy(left, (node) => instance.leg(cycle[cycle.length - 1], node));
    cycle.push(...left.splice(left.indexOf(next), 1));
  }
  return cycle;
}

/**
 * A closed tour from the first node, grown by the node that adds least. At most twice the shortest tour (Rosenkrantz,
 * Stearns and Lewis 1977). Each node remembers its best arc, and searches anew only when that arc is cut.
 */
export function cheapestInsertionCycle(instance: Instance, nodes: readonly number[]): number[] {
  const cycle = nodes.slice(0, 1);
  const left = nodes
    .slice(1)
    .map((node) => ({ node, after: nodes[0], price: instance.detour(nodes[0], node, nodes[0]) }));
  const offer = (waiting: (typeof left)[number], at: number): void => {
    const price = instance.detour(cycle[at], waiting.node, cycle[(at + 1) % cycle.length]);
    if (price >= waiting.price) return;
    waiting.after = cycle[at];
    waiting.price = price;
  };
  while (left.length > 0) {
    const [{ node, after }] = left.splice(left.indexOf(leastBy(left, ({ price }) => price)), 1);
    const cut = cycle.indexOf(after);
    cycle.splice(cut + 1, 0, node);
    for (const waiting of left) {
      const lost = waiting.after === after;
      if (lost) waiting.price = Infinity;
      for (let at = lost ? 0 : cut; at < (lost ? cycle.length : cut + 2); at++) offer(waiting, at);
    }
  }
  return cycle;
}
