import type { Day } from '../model/day.ts';
import { profileKey, type RoadProfile } from '../model/fleet.ts';
import { labelOf } from '../model/order.ts';
import { positionKey, type Position } from '../model/position.ts';
import { boxOf, project, type Box } from './mercator.ts';

type Records = Pick<Day, 'orders' | 'depots' | 'vehicles'>;

export interface NamedPlace {
  name: string;
  position: Position;
}

/** Where the day's vehicles start and end. */
export function basesOf({ depots, vehicles }: Records): NamedPlace[] {
  const used = new Set(vehicles.flatMap(({ depotId, end }) => [depotId, end.kind === 'depot' ? end.depotId : depotId]));
  return [
    ...depots
      .filter(({ id }) => used.has(id))
      .map((at) => ({ name: `the depot ${labelOf(at)}`, position: at.position })),
    ...vehicles.flatMap(({ end, ...vehicle }) =>
      end.kind === 'home' ? { name: `the home of ${labelOf(vehicle)}`, position: end.position } : [],
    ),
  ];
}

/** The distinct positions that the day's road tables must hold. */
export function positionsOf(day: Records): Position[] {
  const positions = [...basesOf(day), ...day.orders].flatMap(({ position }) => position ?? []);
  return [...new Map(positions.map((position) => [positionKey(position), position])).values()];
}

export function profilesOf({ vehicles }: Records): Map<string, RoadProfile> {
  return new Map(vehicles.map(({ profile }) => [profileKey(profile), profile]));
}

/** `null` for a day with no place at all. */
export function boxAround(day: Records): Box | null {
  const positions = positionsOf(day);
  return positions.length > 0 ? boxOf(positions.map(project)) : null;
}
