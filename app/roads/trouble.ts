import type { Day } from '../model/day.ts';
import { formatDistance } from '../model/display.ts';
import { labelOf } from '../model/order.ts';
import { Places } from '../model/places.ts';
import { DEFAULT_SETTINGS, type Display } from '../model/settings.ts';
import { legsOf } from '../model/travel.ts';
import type { Metres } from '../model/units.ts';
import { basesOf } from './day-places.ts';

/** Farther from a road than this, the driver cannot walk the rest, and the place is likely wrong. */
const FAR_FROM_ROAD: Metres = 250;
/** Farther than this, the nearest road says nothing about the way there. */
export const OFF_THE_MAP: Metres = 2000;

export interface RoadTrouble {
  orderId: string;
  name: string;
  kind: 'off-map' | 'unreachable' | 'far';
  /** Follows the name. */
  message: string;
}

export function offTheMap(display: Display = DEFAULT_SETTINGS): string {
  return `lies outside the map, or over ${formatDistance(OFF_THE_MAP, display)} from any road. Correct its place, or use a map that covers it.`;
}

/** The orders that the roads serve badly or not at all. */
export function roadTroubles(day: Day, display: Display = DEFAULT_SETTINGS): RoadTrouble[] {
  const { roads, orders } = day;
  if (!roads?.gaps) return [];
  const { gaps } = roads;
  const places = new Places(roads.positions);
  const bases = basesOf(day).flatMap(({ position }) => places.indexOf(position) ?? []);
  const tables = Object.values(roads.tables).flatMap((table) => (table.kind === 'table' ? legsOf(table) : []));
  const isCutOff = (place: number): boolean =>
    tables.length > 0 &&
    bases.length > 0 &&
    !tables.some(
      ({ metres }) =>
        bases.some((base) => metres(base, place) < Infinity) && bases.some((base) => metres(place, base) < Infinity),
    );
  return orders.flatMap((order): RoadTrouble | [] => {
    const place = order.position && places.indexOf(order.position);
    if (place === null) return [];
    const named = { orderId: order.id, name: labelOf(order) };
    if (gaps[place] > OFF_THE_MAP) return { ...named, kind: 'off-map', message: offTheMap(display) };
    if (isCutOff(place)) {
      const message = 'cannot be reached by road from any depot. Move its marker to where the vehicle stops.';
      return { ...named, kind: 'unreachable', message };
    }
    if (gaps[place] <= FAR_FROM_ROAD) return [];
    const message = `is ${formatDistance(gaps[place], display)} from the nearest road. Check its place.`;
    return { ...named, kind: 'far', message };
  });
}
