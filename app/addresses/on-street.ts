import { greatCircle } from '../model/position.ts';
import type { Metres } from '../model/units.ts';
import { candidateOf, type Match, type Spot } from './address.ts';
import { housesNumbered, neighboursOf } from './house-numbers.ts';
import type { Locality } from './locality.ts';
import { keyOf } from './spelling.ts';

/** Entrances and shops that share an address count as one house if a single point lies this close to them all. */
const ONE_HOUSE: Metres = 50;
/** Farther apart than this, two pieces of one name may be two streets. */
const ONE_STREET: Metres = 1000;
const MOST_CANDIDATES = 6;

interface Wanted {
  number: string;
  /** The customer's name. */
  occupant: string;
  locality: Locality;
}

/** Finds the house among spots of one name and town. */
export function matchOnStreet(spots: Spot[], wanted: Wanted): Match {
  const { number, locality } = wanted;
  const { house: houses = [], street: pieces = [], place: places = [] } = Object.groupBy(spots, ({ kind }) => kind);
  if (houses.length + pieces.length === 0) {
    if (!number) return oneOf(places, wanted);
    return doubtful(places, `The map knows ${places[0].name} only as a place, with no number ${number}.`);
  }
  const found = number ? housesNumbered(houses, number) : houses.filter((house) => isOccupiedBy(house, wanted));
  const rightPostcode = houses.filter((house) => locality.hasPostcode(house));
  const isNamesake = (house: Spot): boolean =>
    house.postcode !== '' &&
    rightPostcode.length > 0 &&
    rightPostcode.every(({ position }) => greatCircle(position, house.position) > ONE_STREET);
  if (found.length > 0 && found.every(isNamesake)) {
    return doubtful(
      [...found, ...rightPostcode],
      `The map has this house only under the postcode ${found[0].postcode}.`,
    );
  }
  if (found.length > 0) return oneOf(found, wanted);

  const street = pieces.length > 0 ? pieces : houses;
  const { name } = street[0];
  if (!number) return doubtful([middleOf(street), ...houses], `No house number is given in ${name}.`);
  const neighbours = neighboursOf(houses, number).slice(0, 2);
  return doubtful([...neighbours, middleOf(street)], `The map has no number ${number} in ${name}.`);
}

const isOccupiedBy = (house: Spot, { occupant }: Wanted): boolean =>
  house.occupant !== '' && keyOf(house.occupant) === keyOf(occupant);

function oneOf(found: Spot[], wanted: Wanted): Match {
  const narrow = (spots: Spot[], test: (spot: Spot) => boolean): Spot[] =>
    spots.some(test) ? spots.filter(test) : spots;
  const occupied = narrow(found, (spot) => isOccupiedBy(spot, wanted));
  const spots = narrow(occupied, (spot) => wanted.locality.hasPostcode(spot) || spot.postcode === '');
  const halfway = (axis: 'latitude' | 'longitude'): number => {
    const values = spots.map(({ position }) => position[axis]);
    return Number(((Math.min(...values) + Math.max(...values)) / 2).toFixed(6));
  };
  const position = { latitude: halfway('latitude'), longitude: halfway('longitude') };
  if (spots.every((spot) => greatCircle(spot.position, position) <= ONE_HOUSE)) {
    return { quality: 'house', candidates: [{ ...candidateOf(spots[0]), position }], doubt: '' };
  }
  return doubtful([middleOf(spots), ...spots], 'The map has this address in more than one place.');
}

/** The spot nearest to the mean of them all. */
export function middleOf(spots: Spot[]): Spot {
  const mean = (axis: 'latitude' | 'longitude'): number =>
    spots.reduce((sum, { position }) => sum + position[axis], 0) / spots.length;
  const centre = { latitude: mean('latitude'), longitude: mean('longitude') };
  return spots.reduce((a, b) => (greatCircle(b.position, centre) < greatCircle(a.position, centre) ? b : a));
}

function doubtful(spots: Spot[], doubt: string): Match {
  return { quality: 'street', candidates: [...new Set(spots)].slice(0, MOST_CANDIDATES).map(candidateOf), doubt };
}
