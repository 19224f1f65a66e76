import type { Network } from '../relaxed/network.ts';

/** For each node, the columns into it with the lowest prices among those that are `wanted`; the same out of it. */
export function cheapestColumns(
  { size }: Network,
  prices: Float64Array,
  perNode: number,
  wanted: (column: number) => boolean,
): number[] {
  const kept = Array.from({ length: 2 * size }, (): number[] => []);
  const offer = (best: number[], column: number): void => {
    let rank = best.length;
    while (rank > 0 && prices[column] < prices[best[rank - 1]]) rank--;
    if (rank === perNode) return;
    best.splice(rank, 0, column);
    if (best.length > perNode) best.pop();
  };
  for (let column = 0; column < prices.length; column++) {
    if (!wanted(column)) continue;
    offer(kept[column % size], column);
    offer(kept[size + (Math.floor(column / size) % size)], column);
  }
  return kept.flat();
}
