import type { Benchmark } from '../support/instances.ts';

/** The search was tuned on the first, third, fifth... file of each family. Figures are reported on the others. */
export function heldOut(benchmarks: Benchmark[]): Benchmark[][] {
  const families = Map.groupBy(benchmarks, ({ family }) => family).values();
  return [...families].map((files) => files.filter((_, index) => index % 2 === 1));
}

/** At most `count` of them, evenly spread. */
export function spread<Item>(items: Item[], count: number): Item[] {
  if (items.length <= count) return items;
  return Array.from({ length: count }, (_, index) => items[Math.floor(((index + 0.5) * items.length) / count)]);
}

export function sampleOf(benchmarks: Benchmark[], perFamily: number, least = 0, most = 1000): Benchmark[] {
  const sized = ({ customers }: Benchmark): boolean => customers >= least && customers <= most;
  return heldOut(benchmarks).flatMap((files) => spread(files.filter(sized), perFamily));
}
