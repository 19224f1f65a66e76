import type { Network } from '../relaxed/network.ts';
import { DEPOT } from '../relaxed/nodes.ts';
import { sumOf, type Row } from './row.ts';

const WHOLE = 1e-5;

export function isWhole(values: Iterable<number>): boolean {
  return [...values].every((value) => Math.abs(value - Math.round(value)) <= WHOLE);
}

/** Two rows of which every plan meets one, and this fractional plan neither. Coarse choices come first. */
export function branchesOf(network: Network, values: Map<number, number>): [Row, Row] {
  const { nodes, costs } = network;
  const used = [...values.keys()];
  const arcs = used.map((column) => network.arc(column)).filter(({ from, to }) => from !== to);
  const vehicles = network.columns(DEPOT, DEPOT);
  const into = (layer: number, to: number): number[] =>
    [DEPOT, ...nodes.numbers].flatMap((from) => (from === to ? [] : network.column(layer, from, to)));
  const choices: (() => number[][])[] = [
    () => [vehicles],
    () => vehicles.map((column) => [column]),
    () => nodes.numbers.map((node) => [network.column(0, node, node)]),
    () => (vehicles.length > 1 ? arcs.flatMap(({ layer, to }) => (to === DEPOT ? [] : [into(layer, to)])) : []),
    // Both directions at once, or the same route would come back reversed.
    () => arcs.map(({ from, to }) => [...network.columns(from, to), ...network.columns(to, from)]),
    () => used.map((column) => [column]),
  ];
  for (const choice of choices) {
    let best: { columns: number[]; total: number; merit: number } | undefined;
    for (const columns of choice()) {
      const taken = columns.filter((column) => values.has(column));
      const total = taken.reduce((sum, column) => sum + (values.get(column) as number), 0);
      const doubt = Math.abs(total - Math.round(total));
      if (doubt <= WHOLE) continue;
      const merit = doubt ** 2 * Math.sqrt(1e-9 + Math.max(...taken.map((column) => costs[column])));
      if (!best || merit > best.merit) best = { columns, total, merit };
    }
    if (best)
      return [sumOf(best.columns, '<=', Math.floor(best.total)), sumOf(best.columns, '>=', Math.ceil(best.total))];
  }
  throw new Error('There is nothing fractional to branch on.');
}
