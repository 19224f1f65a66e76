import { greatCircle, type Position } from '../../../model/position.ts';
import { KILOMETRE } from '../../../model/units.ts';
import { isOnEarth, type Axis } from '../../values/coordinates.ts';
import { meaningsOf } from '../headers/recognise.ts';
import { sampleOf } from '../lines.ts';
import type { Column, List } from '../row.ts';
import { centreOf, swapped } from './crowd.ts';
import { isInhabitable } from './land.ts';

const SAME_REGION = 500 * KILOMETRE;
const PLACES_ON_LAND_CHECKED = 5;

const other = (axis: Axis): Axis => (axis === 'latitude' ? 'longitude' : 'latitude');

/** The axis that stands in front, and what says so: the headers, X and Y as maps use them, only custom, or nothing. */
export interface StatedOrder {
  first: Axis;
  claim: 'named' | 'letters' | 'customary' | 'none';
}

export function statedOrder(
  { table, choices, kind }: List,
  latitude?: Column,
  longitude?: Column,
  pair?: Column,
): StatedOrder {
  if (latitude && longitude) {
    const [columns, first] = [
      [latitude.index, longitude.index],
      longitude.index < latitude.index ? 'longitude' : 'latitude',
    ] as const;
    if (columns.every((index) => choices.roles?.[index])) return { first, claim: 'named' };
    if (columns.every((index) => /^[xy]$/i.test(table.headers[index]))) return { first, claim: 'letters' };
    const isNamed = columns.every(
      (index) => choices.roles?.[index] || meaningsOf(table.headers[index], kind).length > 0,
    );
    return { first, claim: isNamed ? 'named' : 'none' };
  }
  if (!pair) return { first: 'latitude', claim: 'none' };
  if (/(?:lon|lng).*lat/i.test(table.headers[pair.index])) return { first: 'longitude', claim: 'named' };
  // Programs that write [a, b] put either one first.
  const isArray =
    !/lat/i.test(table.headers[pair.index]) && String(table.entries[0]?.cells[pair.index]).startsWith('[');
  return { first: 'latitude', claim: isArray ? 'none' : 'customary' };
}

/** What speaks for reading the positions as they are (1) or swapped (-1), and whether it is proof. */
function weigh(positions: Position[], known: Position[]): { side: number; reason: string; proof: boolean } {
  const compare = (test: (position: Position) => boolean, some = positions): number => {
    const [straight, crossed] = [some, some.map(swapped)].map((list) => list.filter(test).length > some.length / 2);
    return Number(straight) - Number(crossed);
  };
  const valid = compare(isOnEarth);
  if (valid !== 0) return { side: valid, reason: 'a latitude cannot be above 90', proof: true };
  const isNear = (position: Position): boolean => known.some((place) => greatCircle(place, position) < SAME_REGION);
  const near = compare(isNear, [centreOf(positions)]);
  if (near !== 0) return { side: near, reason: 'the places would lie far from your others', proof: false };
  const onLand = compare(isInhabitable, sampleOf(positions, PLACES_ON_LAND_CHECKED));
  return { side: onLand, reason: 'the places would lie in the sea or on the ice', proof: false };
}

/** Whether to exchange the coordinates of `positions`, which were read in the stated order. */
export function mustSwap(
  { choices, findings }: List,
  positions: Position[],
  { first, claim, known }: StatedOrder & { known: Position[] },
): boolean {
  if (positions.length === 0) return false;
  const { side, reason, proof } = weigh(positions, known);
  const asRead = side > 0 || (side === 0 && claim !== 'none');
  // Many write X for the latitude, so with nothing else to go by the reading is stated.
  if (asRead && (side > 0 || claim !== 'letters') && (choices.firstAxis ?? first) === first) return false;
  const evident = asRead ? first : side < 0 && (proof || claim !== 'named') ? other(first) : undefined;
  const { latitude, longitude } = positions[0];
  const [a, b] = (first === 'latitude' ? [latitude, longitude] : [longitude, latitude]).map(
    (degrees) => +degrees.toFixed(4),
  );
  const doubt =
    side < 0 && claim === 'named'
      ? `Latitude and longitude look swapped: ${reason}.`
      : 'The order of the coordinates is ambiguous.';
  const answer = findings.ask<Axis>(
    `${doubt} Which is the latitude?`,
    [
      ['latitude', `The first: latitude ${a}, longitude ${b}`],
      ['longitude', `The second: latitude ${b}, longitude ${a}`],
    ],
    (firstAxis) => ({ firstAxis }),
    choices.firstAxis ?? evident,
  );
  if (proof && side < 0 && claim === 'named' && !choices.firstAxis) {
    findings.warn(
      null,
      null,
      `Latitude and longitude are swapped (${reason}), and were read the other way round. Check the map.`,
    );
  }
  return answer !== first;
}
