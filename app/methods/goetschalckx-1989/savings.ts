import type { Instance } from '../shared/instance.ts';
import type { Pace } from '../shared/pace.ts';
import { threeOptPath } from '../shared/paths.ts';
import { bestOf } from '../shared/published.ts';
import type { Tour } from '../shared/tour.ts';
import { resequenced } from './routing.ts';

/** The penalty, as a share of the largest saving. The paper gives the range. */
const PENALTIES = [0.1, 0.2, 0.3];

/** A link is the number `from * size + to`, since 2,000 orders have millions of them. */
interface Links {
  size: number;
  /** By link. */
  savings: Float64Array;
  /** Those within one kind, and those from a linehaul to a backhaul, each with the largest saving first. */
  plain: Uint32Array;
  turning: Uint32Array;
}

/**
 * Savings with backhauls. Deif and Bodin (1984), as Goetschalckx and Jacobs-Blecha (1989), section 4.5, describe it.
 * 1. Give every stop a route of its own.
 * 2. Rank links (i, j) by leg(i, depot) + leg(depot, j) - leg(i, j). A link from a linehaul to a backhaul loses α times
 *    the largest saving, so that routes fill with one kind before they turn.
 * 3. Join two routes at each link in turn, if both totals fit and the route turns only once.
 * 4. Improve by 2-opt and 3-opt.
 * The paper's formula takes the penalty from every link, which would change no rank: we follow its section 1.3. It
 * leaves α open, so we keep the best of three. A route is turned round to be joined only if that makes it no longer.
 */
export async function savingsTours(instance: Instance, pace: Pace): Promise<Tour[]> {
  const links = rankedLinks(instance);
  const plans: Tour[][] = [];
  for (const share of PENALTIES) {
    if (plans.length > 0 && (await pace.over())) break;
    const penalty = share * Math.max(links.savings[links.plain[0]] ?? 0, links.savings[links.turning[0]] ?? 0);
    plans.push(joined(instance, links, penalty).map((tour) => resequenced(instance, tour, threeOptPath)));
  }
  return bestOf(instance, plans);
}

function rankedLinks(instance: Instance): Links {
  const { stops, details, noise } = instance;
  const size = instance.places.length;
  const savings = new Float64Array(size * size);
  const [plain, turning]: number[][] = [[], []];
  for (const from of stops) {
    for (const to of stops) {
      const link = from * size + to;
      savings[link] = instance.detour(from, 0, to);
      if (from === to || savings[link] < -noise) continue;
      if (details[from].backhaul === details[to].backhaul) plain.push(link);
      else if (details[to].backhaul) turning.push(link);
    }
  }
  const ranked = (links: number[]): Uint32Array => new Uint32Array(links).sort((a, b) => savings[b] - savings[a]);
  return { size, savings, plain: ranked(plain), turning: ranked(turning) };
}

function joined(instance: Instance, { size, savings, plain, turning }: Links, penalty: number): Tour[] {
  // Only the two end stops of a route have an entry.
  const byEnd: (Tour | undefined)[] = instance.places.map(() => undefined);
  for (const stop of instance.stops) byEnd[stop] = instance.tour(0, [stop]);
  const facing = (tour: Tour, end: 0 | -1, stop: number): readonly number[] =>
    tour.stops.at(end) === stop ? tour.stops : tour.stops.toReversed();
  for (let p = 0, t = 0; p < plain.length || t < turning.length;) {
    const turns = p === plain.length || (t < turning.length && savings[turning[t]] - penalty > savings[plain[p]]);
    const link = turns ? turning[t++] : plain[p++];
    const [from, to] = [Math.floor(link / size), link % size];
    const [first, second] = [byEnd[from], byEnd[to]];
    if (!first || !second || first === second || !first.hasRoom(second.stops, [])) continue;
    const both = first.with([...facing(first, -1, from), ...facing(second, 0, to)]);
    if (!both.weak || both.length > first.length + second.length - savings[link] + instance.noise) continue;
    byEnd[from] = byEnd[to] = undefined;
    byEnd[both.stops[0]] = byEnd[both.stops[both.stops.length - 1]] = both;
  }
  return [...new Set(byEnd)].filter((tour) => tour !== undefined);
}
