import type { Metres } from '../../model/units.ts';
import type { Choice, Draft } from './draft.ts';
import type { Instance } from './instance.ts';
import { reversalChange, reversalCosts } from './paths.ts';
import { leastDetour, placed } from './placing.ts';
import type { Tour } from './tour.ts';

/** Whether a stop may be tried on another tour. */
export type Mobility = (stop: number, from: Tour, to: Tour) => boolean;

const ANYWHERE: Mobility = () => true;

/** Reverses a stretch of a tour. */
export function twoOpt(draft: Draft): Promise<void> {
  const { instance } = draft;
  return draft.eachTour((tour, choice) => {
    const nodes = [tour.depot, ...tour.stops, tour.depot];
    const back = reversalCosts(instance, nodes);
    for (let first = 1; first < tour.stops.length; first++) {
      for (let last = first + 1; last <= tour.stops.length; last++) {
        if (reversalChange(instance, nodes, back, first, last) >= choice.ceiling(tour.excess)) continue;
        const stops = nodes.slice(1, first).concat(nodes.slice(first, last + 1).reverse(), nodes.slice(last + 1, -1));
        choice.offer([tour], [tour.with(stops)]);
      }
    }
  });
}

/** Moves a stop to another tour. */
export function shift(draft: Draft, mobile = ANYWHERE): Promise<void> {
  const scan = (from: Tour, to: Tour, choice: Choice): void => {
    const excess = from.excess + to.excess;
    from.stops.forEach((stop, position) => {
      if (!mobile(stop, from, to)) return;
      const ceiling = choice.ceiling(excess) + from.saving(position);
      const longer = placed(draft.instance, to, stop, ceiling, choice.tolerated(excess));
      if (longer) choice.offer([from, to], [from.without(position), longer]);
    });
  };
  return draft.eachPair((x, y, choice) => {
    scan(x, y, choice);
    scan(y, x, choice);
  });
}

/** Swaps two stops of different tours, each to its best position. Where deliveries come first, they are of one kind. */
export function exchange(draft: Draft, mobile = ANYWHERE): Promise<void> {
  const { instance } = draft;
  const { details, deliveriesFirst } = instance;
  return draft.eachPair((x, y, choice) => {
    const excess = x.excess + y.excess;
    if (choice.ceiling(excess) === -Infinity) return;
    const fromX = leaversOf(instance, x, y, mobile);
    for (const b of fromX.length > 0 ? leaversOf(instance, y, x, mobile) : []) {
      for (const a of fromX) {
        if (deliveriesFirst && details[a.stop].backhaul !== details[b.stop].backhaul) continue;
        const intoY = leastReplacing(instance, y, b.position, a);
        const budget = choice.ceiling(excess) + a.saving + b.saving;
        if (leastReplacing(instance, x, a.position, b) + intoY >= budget) continue;
        if (!x.hasRoom([b.stop], [a.stop]) || !y.hasRoom([a.stop], [b.stop])) continue;
        const tolerated = choice.tolerated(excess);
        const newX = placed(instance, x.without(a.position), b.stop, budget - intoY, tolerated);
        if (!newX) continue;
        const left = budget - (newX.length - x.length + a.saving);
        const newY = placed(instance, y.without(b.position), a.stop, left, Math.max(0, tolerated - newX.excess));
        if (newY) choice.offer([x, y], [newX, newY]);
      }
    }
  });
}

/** A stop that might change tours: what that saves, and the least that it adds to the other tour as it stands. */
export interface Leaver {
  stop: number;
  position: number;
  saving: Metres;
  detour: Metres;
}

export function leaversOf(instance: Instance, from: Tour, to: Tour, mobile = ANYWHERE): Leaver[] {
  const leavers: Leaver[] = [];
  from.stops.forEach((stop, position) => {
    if (!mobile(stop, from, to)) return;
    leavers.push({ stop, position, saving: from.saving(position), detour: leastDetour(instance, to, stop) });
  });
  return leavers;
}

/** No position adds less once the stop at `position` has left: that opens one new arc, and no other. */
export function leastReplacing(instance: Instance, tour: Tour, position: number, { stop, detour }: Leaver): Metres {
  return Math.min(detour, instance.detour(tour.at(position - 1), stop, tour.at(position + 1)));
}
