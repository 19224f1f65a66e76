import { candidateOf, type Candidate, type Gazetteer, type Spot } from './address.ts';
import { matchAddress } from './match.ts';
import { middleOf } from './on-street.ts';
import { keyOf } from './spelling.ts';

const MOST_RESULTS = 8;

export interface SearchableGazetteer extends Gazetteer {
  /** The shortest first. */
  keysHolding(part: string, most: number): string[];
}

/** For a search box: what the text matches as an address, and the names that hold what has been typed so far. */
export function searchAddresses(gazetteer: SearchableGazetteer, text: string): Candidate[] {
  const matched = (): Candidate[] =>
    matchAddress(gazetteer, { name: '', address: text, postcode: '', city: '' }).candidates;
  const completed = gazetteer
    .keysHolding(keyOf(text), MOST_RESULTS)
    .flatMap((key) => onePerTown(gazetteer.spotsAt(key)));
  const found = /[\d,]/.test(text) || completed.length === 0 ? [...matched(), ...completed] : completed;
  return [...new Map(found.map((candidate) => [candidate.label, candidate])).values()].slice(0, MOST_RESULTS);
}

function onePerTown(spots: Spot[]): Candidate[] {
  const wholes = spots.map((spot): Spot =>
    spot.kind === 'house' ? { ...spot, kind: 'street', number: '', occupant: '', postcode: '', city: '' } : spot,
  );
  const groups = Map.groupBy(wholes, ({ kind, towns }) => `${kind} ${towns[0]}`);
  const townsFirst = [...groups.values()].sort((a, b) => Number(b[0].kind === 'town') - Number(a[0].kind === 'town'));
  return townsFirst.map((group) => candidateOf(middleOf(group)));
}
