import { candidateOf, noMatch, type Address, type Gazetteer, type Match, type Spot } from './address.ts';
import { Locality } from './locality.ts';
import { spotsNamed } from './names.ts';
import { matchOnStreet } from './on-street.ts';
import { readingsOf, type Reading } from './readings.ts';

/** What a reading came to, from the best down. */
const OUTCOMES = ['in-town', 'near-town', 'elsewhere', 'no-street'] as const;

interface Attempt {
  outcome: (typeof OUTCOMES)[number];
  match: Match;
}

/** Where an address lies. It is called a `house` only if street, number and town all agree, and in one place alone. */
export function matchAddress(gazetteer: Gazetteer, address: Address): Match {
  const { name, postcode, city } = address;
  const readings = readingsOf(address);
  if (readings.length === 0) readings.push({ street: '', number: '', postcode, city });
  const attempts: Attempt[] = [];
  for (const reading of readings) {
    const attempt = attemptReading(gazetteer, reading, name);
    if (attempt.match.quality === 'house') return attempt.match;
    attempts.push(attempt);
  }
  const weakness = ({ outcome, match }: Attempt): number =>
    OUTCOMES.indexOf(outcome) + (match.quality === 'none' ? 9 : 0);
  return attempts.reduce((a, b) => (weakness(b) < weakness(a) ? b : a)).match;
}

function attemptReading(gazetteer: Gazetteer, reading: Reading, occupant: string): Attempt {
  const { street, number } = reading;
  const locality = new Locality(gazetteer, reading);
  const among = (spots: Spot[]): Match => matchOnStreet(spots, { number, occupant, locality });
  let near: Spot[] = [];
  let elsewhere: Spot[] = [];
  for (const { slips, spots: named } of spotsNamed(gazetteer, street)) {
    const spots = named.filter(({ kind }) => kind !== 'town');
    const inside = locality.inside(spots);
    if (inside.length > 0) {
      const match = among(inside);
      // A name that is spelled right for the next village is as likely as a slip for this one.
      const isGuess = slips > 1 || (slips > 0 && near.length > 0);
      const doubt = `The map has no "${street}" there; the closest name is ${inside[0].name}.`;
      return { outcome: 'in-town', match: isGuess ? inDoubt(match, doubt) : match };
    }
    if (near.length === 0) near = locality.nearby(spots);
    if (elsewhere.length === 0 && slips === 0) elsewhere = spots;
  }
  if (near.length > 0) {
    return {
      outcome: 'near-town',
      match: inDoubt(among(near), `The map has this street near ${locality.name}, not in it.`),
    };
  }
  const centres = locality.centres.map(candidateOf);
  const others = elsewhere.length > 0 ? among(elsewhere) : undefined;
  if (centres.length > 0) {
    const doubt = street ? `The map has no street "${street}" in ${locality.name}.` : 'No street is given.';
    const match: Match = { quality: 'town', candidates: [...centres, ...(others?.candidates ?? [])], doubt };
    return { outcome: 'no-street', match };
  }
  if (others) {
    const doubt = `The map does not know ${locality.name}, but has this street. It may be another of the same name.`;
    return { outcome: 'elsewhere', match: { ...others, quality: 'town', doubt } };
  }
  const unknown = [street, locality.name].filter(Boolean).map((text) => `"${text}"`);
  const doubt = unknown.length > 0 ? `The map has no ${unknown.join(' and no ')}.` : 'No address is given.';
  return { outcome: 'no-street', match: noMatch(doubt) };
}

function inDoubt(match: Match, doubt: string): Match {
  return { ...match, quality: 'street', doubt: `${doubt} ${match.doubt}`.trim() };
}
