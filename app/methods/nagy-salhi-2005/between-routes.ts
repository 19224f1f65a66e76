import type { Choice, Draft, Routine } from '../shared/draft.ts';
import { leastReplacing, leaversOf } from '../shared/moves.ts';
import { placed, type Placement } from '../shared/placing.ts';
import type { Tour } from '../shared/tour.ts';

/** IDLE: removes empty routes. */
export const idle: Routine = async (draft) => {
  draft.tours = draft.tours.filter(({ stops }) => stops.length > 0);
};

/** CREATE: gives each depot an empty route, for a later routine to fill. */
export const create: Routine = async (draft) => {
  await idle(draft);
  draft.tours.push(...draft.instance.depots.map((depot) => draft.instance.tour(depot, [])));
};

/** COMBINE: joins two routes end to end, in any order and direction, at the depot of either. */
export const combine: Routine = (draft) =>
  draft.eachPair((x, y, choice) => {
    if (x.stops.length === 0 || y.stops.length === 0 || !x.hasRoom(y.stops, [])) return;
    const ways = ({ stops }: Tour): (readonly number[])[] => [stops, stops.toReversed()];
    const orders = ways(x).flatMap((a) => ways(y).flatMap((b) => [a.concat(b), b.concat(a)]));
    for (const depot of new Set([x.depot, y.depot])) {
      for (const stops of orders) choice.offer([x, y], [draft.instance.tour(depot, stops), y.with([])]);
    }
  });

/** SPLIT: cuts a route in two. Either part may go to another depot. */
export const split: Routine = (draft) =>
  draft.eachTour((tour, choice) => {
    const { instance } = draft;
    for (let cut = 1; tour.excess > 0 && cut < tour.stops.length; cut++) {
      const [head, tail] = [tour.stops.slice(0, cut), tour.stops.slice(cut)];
      for (const depot of instance.depots) {
        choice.offer([tour], [tour.with(head), instance.tour(depot, tail)]);
        choice.offer([tour], [instance.tour(depot, head), tour.with(tail)]);
      }
    }
  });

/** PERTURB: a stop goes from route x to route y, while one of y goes on to route z. */
export const perturb: Routine = async (draft) => {
  for (let moved = true; moved;) {
    moved = false;
    for (const index of draft.tours.keys()) {
      if (await draft.pace.over()) return;
      if (draft.makeBest((choice) => passThrough(draft, draft.tours[index], choice))) moved = true;
    }
  }
};

function passThrough(draft: Draft, y: Tour, choice: Choice): void {
  const { instance } = draft;
  const others = draft.tours.filter((tour) => tour !== y);
  const onward = y.stops.map((stop) => twoBestHomes(draft, others, stop, choice.tolerated(0)));
  for (const x of others) {
    const arriving = leaversOf(instance, x, y);
    y.stops.forEach((stop, position) => {
      const z = onward[position].find(({ before }) => before !== x);
      if (!z) return;
      const excess = x.excess + y.excess + z.before.excess;
      const gain = y.saving(position) - z.change;
      for (const a of arriving) {
        const budget = choice.ceiling(excess) + a.saving + gain;
        if (leastReplacing(instance, y, position, a) >= budget || !y.hasRoom([a.stop], [stop])) continue;
        const newY = placed(instance, y.without(position), a.stop, budget, choice.tolerated(excess));
        if (newY) choice.offer([x, y, z.before], [x.without(a.position), newY, z.after]);
      }
    });
  }
}

/** Two, because the best may be route x itself. */
function twoBestHomes({ instance }: Draft, tours: Tour[], stop: number, tolerated: number): Placement[] {
  let homes: Placement[] = [];
  for (const before of tours) {
    const after = placed(instance, before, stop, homes[1]?.change ?? Infinity, before.excess + tolerated);
    if (!after || after.excess > before.excess + tolerated) continue;
    homes = [...homes, { before, after, change: after.length - before.length }];
    homes = homes.sort((a, b) => a.change - b.change).slice(0, 2);
  }
  return homes;
}
