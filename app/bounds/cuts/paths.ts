import { sumOf, type Row } from '../programme/row.ts';
import type { Network } from '../relaxed/network.ts';
import { DEPOT } from '../relaxed/nodes.ts';
import type { Flow } from './flow.ts';

const MOST_PER_ROUND = 30;
/** What a path's arcs may lack of being driven in full, together. Its cut is broken by the rest of 1. */
const MOST_LACKING = 0.7;

/** Forbids runs of nodes that overload a leg, leave too little free space, miss a window or pass a limit. */
export function pathCuts(network: Network, { arcs }: Flow): Row[] {
  const inner = arcs.filter(({ from, to }) => from !== DEPOT && to !== DEPOT);
  const leaving = Map.groupBy(inner, ({ layer, from }) => network.column(layer, from, 0));
  const found = new Map<string, number[]>();
  const follow = (layer: number, path: number[], lacking: number): void => {
    const driven = network.layers[layer];
    if (!driven.mayDrive(path)) {
      // If it fails without its first node too, the shorter run gives the stronger cut, and is found from there.
      if (driven.mayDrive(path.slice(1))) found.set(path.join(), path);
      return;
    }
    for (const { to, value } of leaving.get(network.column(layer, path[path.length - 1], 0)) ?? []) {
      if (lacking + 1 - value < MOST_LACKING && !path.includes(to)) follow(layer, [...path, to], lacking + 1 - value);
    }
  };
  for (const { layer, from, to, value } of inner) if (1 - value < MOST_LACKING) follow(layer, [from, to], 1 - value);

  const shortest = [...found.values()].sort((a, b) => a.length - b.length).slice(0, MOST_PER_ROUND);
  return shortest.map((path) => {
    // With forward short cuts counted too, only the path itself can reach one arc fewer than it has nodes.
    const forward = (layer: number): number[] =>
      path.flatMap((from, step) => path.slice(step + 1).map((to) => network.column(layer, from, to)));
    const columns = network.layers.flatMap((each, layer) => (each.mayDrive(path) ? [] : forward(layer)));
    return sumOf(columns, '<=', path.length - 2);
  });
}
