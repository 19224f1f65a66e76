import type { Instance } from '../shared/instance.ts';
import { threeOptPath, type Lengths } from '../shared/paths.ts';
import type { Steps } from '../shared/published.ts';
import type { Tour } from '../shared/tour.ts';
import { split } from './between-routes.ts';
import { weaklyFeasible } from './integrated.ts';
import { reverse } from './within-routes.ts';

/** A route that is still overloaded after this many tours counts as broken down. */
const MOST_ROUNDS = 100;

/**
 * The penalty method (MIN). Min (1989), as Nagy and Salhi (2005), sections 2 and 7.2, describe it.
 * 1. Cluster the customers and find a tour of each cluster.
 * 2. Forbid the arcs on which the vehicle is overloaded, and find the tour again. Repeat until it fits.
 * The clusters are the weakly feasible routes of the integrated heuristic, which the paper prescribes for several
 * depots, and tours are found by 3-opt. Once too many arcs are forbidden the method breaks down, as it did on 7% of the
 * paper's problems, which it leaves out. We SPLIT such a route.
 */
export const arcPenalty: Steps = async (instance, pace, { seed }) => {
  const draft = await weaklyFeasible(instance, pace, { stops: instance.stops, seed, strictness: 0 });
  for (const [index, tour] of draft.tours.entries()) {
    if (tour.excess === 0) continue;
    const again = penalisedTours(instance, tour);
    for (let round = 0; draft.tours[index].excess > 0 && round < MOST_ROUNDS && !(await pace.over()); round++) {
      const next = again();
      if (!next) break;
      if (next.strong) draft.tours[index] = next;
    }
  }
  await draft.run('relieve', [split, reverse]);
  return draft.tours;
};

/** Each call forbids the last tour's overloaded arcs and returns the next, or `null` if there is nothing new to forbid. */
function penalisedTours(instance: Instance, first: Tour): () => Tour | null {
  // Paths are positions in `nodes`, so that a penalised length is one look-up in a small table.
  const nodes = [first.depot, ...first.stops];
  const size = nodes.length;
  const plain = (arc: number): number => instance.leg(nodes[Math.floor(arc / size)], nodes[arc % size]);
  const table = new Float64Array(size * size).map((_, arc) => plain(arc));
  // More than any tour without such an arc could add, but finite, so that differences stay exact enough.
  const penalty = size * first.length;
  const lengths: Lengths = { leg: (from, to) => table[from * size + to], noise: instance.noise + penalty * 1e-10 };
  let [tour, path] = [first, [...nodes.keys(), 0]];
  return () => {
    const overloaded = tour
      .overloads()
      .flatMap((overload, leg) => (overload > 0 ? path[leg] * size + path[leg + 1] : []));
    if (overloaded.every((arc) => table[arc] > plain(arc))) return null;
    for (const arc of overloaded) table[arc] = plain(arc) + penalty;
    path = threeOptPath(lengths, path);
    return (tour = tour.with(path.slice(1, -1).map((position) => nodes[position])));
  };
}
