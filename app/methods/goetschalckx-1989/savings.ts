import type { Instance } from '../shared/instance.ts';
import type { Pace } from '../shared/pace.ts';
import { threeOptPath } from '../shared/paths.ts';
import { bestOf } from '../shared/published.ts';
import type { Tour } from '../shared/tour.ts';
import { resequenced } from './routing.ts';

/** The penalty, as a share of the largest saving. The paper gives the range. */
const PENALTIES = [0.1, 0.2, 0.3];

interface Link {
  from: number;
  to: number;
  saving: number;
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
    const penalty = share * Math.max(links.plain[0]?.saving ?? 0, links.turning[0]?.saving ?? 0);
    plans.push(joined(instance, links, penalty).map((tour) => resequenced(instance, tour, threeOptPath)));
  }
  return bestOf(instance, plans);
}

function rankedLinks(instance: Instance): Record<'plain' | 'turning', Link[]> {
  const { stops, details, noise } = instance;
  const links = { plain: [] as Link[], turning: [] as Link[] };
  for (const from of stops) {
    for (const to of stops) {
      const saving = instance.detour(from, 0, to);
      if (from === to || saving < -noise) continue;
      if (details[from].backhaul === details[to].backhaul) links.plain.push({ from, to, saving });
      else if (details[to].backhaul) links.turning.push({ from, to, saving });
    }
  }
  for (const list of Object.values(links)) list.sort((a, b) => b.saving - a.saving);
  return links;
}

function joined(instance: Instance, { plain, turning }: Record<'plain' | 'turning', Link[]>, penalty: number): Tour[] {
  // Only the two end stops of a route have an entry.
  const byEnd: (Tour | undefined)[] = instance.places.map(() => undefined);
  for (const stop of instance.stops) byEnd[stop] = instance.tour(0, [stop]);
  const facing = (tour: Tour, end: 0 | -1, stop: number): readonly number[] =>
    tour.stops.at(end) === stop ? tour.stops : tour.stops.toReversed();
  for (let p = 0, t = 0; p < plain.length || t < turning.length;) {
    const turns = (turning[t]?.saving ?? -Infinity) - penalty > (plain[p]?.saving ?? -Infinity);
    const { from, to, saving } = turns ? turning[t++] : plain[p++];
    const [first, second] = [byEnd[from], byEnd[to]];
    if (!first || !second || first === second || !first.hasRoom(second.stops, [])) continue;
    const both = first.with([...facing(first, -1, from), ...facing(second, 0, to)]);
    if (!both.weak || both.length > first.length + second.length - saving + instance.noise) continue;
    byEnd[from] = byEnd[to] = undefined;
    byEnd[both.stops[0]] = byEnd[both.stops[both.stops.length - 1]] = both;
  }
  return [...new Set(byEnd)].filter((tour) => tour !== undefined);
}
