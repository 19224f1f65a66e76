/** Addresses drawn from an extract's own tags, and typed as people do. */
import type { Address, Gazetteer } from '../../app/addresses/address.ts';
import { matchAddress } from '../../app/addresses/match.ts';
import { greatCircle, type Position } from '../../app/model/position.ts';
import type { OsmElement } from '../../main/roads/osm/elements.ts';

const RIGHT_METRES = 50;

type Random = () => number;

export interface Drawn {
  typed: Address;
  /** Each object with that street, number and town. None for an invented address. */
  places: Position[];
}

export interface Score {
  real: number;
  /** Within 50 m of an object with that address, flagged or not. */
  near: number;
  flagged: number;
  /** Called a house, but farther away or invented. */
  misplaced: Address[];
  invented: number;
}

const unaccented = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '');
const shortened = (street: string): string =>
  street
    .replace(/strasse$/, 'str.')
    .replace(/katu$/, 'k.')
    .replace(/^Avenue/, 'Av.')
    .replace(/^Boulevard/, 'Bd');

function withTypo(street: string, random: Random): string {
  const at = 1 + Math.floor(random() * (street.length - 2));
  const [before, letter, next, after] = [street.slice(0, at), street[at], street[at + 1], street.slice(at + 2)];
  const slips = [next, letter + letter + next, next + letter, `e${next}`];
  return before + slips[Math.floor(random() * slips.length)] + after;
}

/** Every distinct address once, each with one habit, and an invented one for every tenth. */
export function drawAddresses(elements: OsmElement[], random: Random): Drawn[] {
  const nodes = new Map(
    elements.flatMap((at) => (at.type === 'node' ? [[at.id, { latitude: at.lat, longitude: at.lon }]] : [])),
  );
  const houses = elements.flatMap((element) => {
    const {
      'addr:street': street,
      'addr:housenumber': number,
      'addr:postcode': postcode = '',
      'addr:city': city = '',
    } = element.tags ?? {};
    const outline = (element.type === 'way' ? element.refs.slice(1) : [element.id]).flatMap(
      (id) => nodes.get(id) ?? [],
    );
    if (!street || !number || element.type === 'relation' || outline.length === 0) return [];
    const mean = (axis: keyof Position): number => outline.reduce((sum, at) => sum + at[axis], 0) / outline.length;
    return { street, number, postcode, city, position: { latitude: mean('latitude'), longitude: mean('longitude') } };
  });
  return [...Map.groupBy(houses, ({ street, number }) => `${street} ${number}`).values()].flatMap((alike, index) => {
    const [{ street, number, postcode, city }] = alike;
    const typed = (address: string, changes = {}): Address => ({ name: '', address, postcode, city, ...changes });
    const habits = [
      typed(`${street} ${number}`, { postcode: '' }),
      typed(`${shortened(street)} ${number}`),
      typed(unaccented(`${street} ${number}`).toLowerCase(), { city: city.toLowerCase() }),
      typed(`${number} ${street}`),
      typed(`${withTypo(street, random)} ${number}`),
      typed(`${street} ${number}, ${postcode} ${city}`, { postcode: '', city: '' }),
    ];
    const places = alike.filter((house) => !city || !house.city || house.city === city).map(({ position }) => position);
    const real = { typed: habits[Math.floor(random() * habits.length)], places };
    if (index % 10 > 0) return real;
    return [real, { typed: typed(index % 20 ? `${street} 9${index % 90}9` : `Lighthouse Walk ${number}`), places: [] }];
  });
}

export function scoreOf(gazetteer: Gazetteer, drawn: Drawn[]): Score {
  const score: Score = { real: 0, near: 0, flagged: 0, misplaced: [], invented: 0 };
  for (const { typed, places } of drawn) {
    const { quality, candidates } = matchAddress(gazetteer, typed);
    const isNear = quality !== 'none' && places.some((at) => greatCircle(at, candidates[0].position) <= RIGHT_METRES);
    score[places.length > 0 ? 'real' : 'invented']++;
    if (isNear) score.near++;
    if (quality !== 'house' && places.length > 0) score.flagged++;
    if (quality === 'house' && !isNear) score.misplaced.push(typed);
  }
  return score;
}
