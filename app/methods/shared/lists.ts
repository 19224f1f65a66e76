/** Ascending and stable. Each key is worked out once. */
export function sortedBy<Item>(items: readonly Item[], keyOf: (item: Item) => number): Item[] {
  const keys = items.map(keyOf);
  return [...items.keys()].sort((a, b) => keys[a] - keys[b] || 0).map((index) => items[index]);
}

/** The first of the items with the least key. There must be one. */
export function leastBy<Item>(items: readonly Item[], keyOf: (item: Item) => number): Item {
  let best = items[0];
  let least = Infinity;
  for (const item of items) {
    const key = keyOf(item);
    if (key < least) [best, least] = [item, key];
  }
  return best;
}

export function sumBy<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + valueOf(item), 0);
}

/** From 0 up to, but without, `count`. */
export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

export function rotated<Item>(items: readonly Item[], first: number): Item[] {
  return [...items.slice(first), ...items.slice(0, first)];
}
