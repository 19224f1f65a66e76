import type { Routes } from './solution.ts';

/** Routes as one run of numbers, which crosses between workers far quicker than a map: number, length and visits of each. */
export type PackedRoutes = Int32Array;

export function pack(routes: Routes): PackedRoutes {
  let size = 0;
  for (const visits of routes.values()) size += 2 + visits.length;
  const packed = new Int32Array(size);
  let at = 0;
  for (const [route, visits] of routes) {
    packed[at++] = route;
    packed[at++] = visits.length;
    for (const node of visits) packed[at++] = node;
  }
  return packed;
}

export function unpack(packed: PackedRoutes): Routes {
  const routes: Routes = new Map();
  for (let at = 0; at < packed.length;) {
    const visits: number[] = [];
    routes.set(packed[at++], visits);
    for (let left = packed[at++]; left > 0; left--) visits.push(packed[at++]);
  }
  return routes;
}
