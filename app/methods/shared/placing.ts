import type { Metres } from '../../model/units.ts';
import type { Instance } from './instance.ts';
import type { Tour } from './tour.ts';

/** What putting a stop before a position adds to a tour. */
export function detourAt(instance: Instance, tour: Tour, stop: number, position: number): Metres {
  return instance.detour(tour.at(position - 1), stop, tour.at(position));
}

export function leastDetour(instance: Instance, tour: Tour, stop: number): Metres {
  let least = Infinity;
  for (let at = 0; at <= tour.stops.length; at++) least = Math.min(least, detourAt(instance, tour, stop, at));
  return least;
}

/**
 * The tour with one more stop, weakly feasible and less than `ceiling` longer: at the cheapest position whose excess is
 * `tolerated`, or else at the one with the least excess. `null` if there is none.
 */
export function placed(instance: Instance, tour: Tour, stop: number, ceiling: Metres, tolerated: number): Tour | null {
  if (!tour.hasRoom([stop], [])) return null;
  const offers: { position: number; detour: Metres }[] = [];
  for (let position = 0; position <= tour.stops.length; position++) {
    const detour = detourAt(instance, tour, stop, position);
    if (detour < ceiling && keepsOrder(instance, tour, stop, position)) offers.push({ position, detour });
  }
  let best: Tour | null = null;
  for (const { position } of offers.sort((a, b) => a.detour - b.detour)) {
    const longer = tour.with(tour.stops.toSpliced(position, 0, stop));
    // The positions that follow are longer still.
    if (!longer.weak) break;
    if (tolerated === Infinity || longer.excess <= tolerated) return longer;
    if (!best || longer.excess < best.excess) best = longer;
  }
  return best;
}

export interface Placement {
  before: Tour;
  after: Tour;
  change: Metres;
}

/** The cheapest of the tours to take a stop with an excess that is `tolerated`. */
export function cheapestPlacement(
  instance: Instance,
  tours: readonly Tour[],
  stop: number,
  tolerated: number,
): Placement | null {
  let best = null as Placement | null;
  for (const before of tours) {
    const after = placed(instance, before, stop, best?.change ?? Infinity, tolerated);
    if (after && after.excess <= tolerated) best = { before, after, change: after.length - before.length };
  }
  return best;
}

/** Puts `after` in the place of `before`, or at the end if the list does not have that. */
export function replaceTour(tours: Tour[], before: Tour | undefined, after: Tour): void {
  const index = before ? tours.indexOf(before) : -1;
  tours[index < 0 ? tours.length : index] = after;
}

function keepsOrder({ deliveriesFirst, details }: Instance, { stops }: Tour, stop: number, position: number): boolean {
  if (!deliveriesFirst) return true;
  if (details[stop].backhaul) return position === stops.length || details[stops[position]].backhaul;
  return position === 0 || !details[stops[position - 1]].backhaul;
}
