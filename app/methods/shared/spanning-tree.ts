export interface Tree {
  /** -1 for the root, which is node 0. */
  parents: Int32Array;
  /** Every node, each after its parent. */
  order: number[];
  length: number;
}

/** Prim's algorithm in O(size²) time and O(size) memory. `edge` must be the same in both directions. */
export function minimumSpanningTree(size: number, edge: (a: number, b: number) => number): Tree {
  const parents = new Int32Array(size).fill(0).fill(-1, 0, 1);
  const links = new Float64Array(size).fill(Infinity);
  const outside = Int32Array.from({ length: size - 1 }, (_, index) => index + 1);
  const order = [0];
  let length = 0;
  for (let left = outside.length; left > 0; left--) {
    const newest = order[order.length - 1];
    let nearest = 0;
    for (let index = 0; index < left; index++) {
      const node = outside[index];
      const link = edge(newest, node);
      if (link < links[node]) {
        links[node] = link;
        parents[node] = newest;
      }
      if (links[node] < links[outside[nearest]]) nearest = index;
    }
    order.push(outside[nearest]);
    length += links[outside[nearest]];
    outside[nearest] = outside[left - 1];
  }
  return { parents, order, length };
}
