import { candidateOf, type Address, type Gazetteer, type Match, type Spot } from './address.ts';
import { matchAddress } from './match.ts';
import { keyOf } from './spelling.ts';

/** Judges a server's results by the same rules as the map's, since a server answers with something for nearly anything. */
export function matchAmong(spots: Spot[], address: Address): Match {
  const byKey = Map.groupBy(spots, ({ name }) => keyOf(name));
  const gazetteer: Gazetteer = {
    spotsAt: (key) => byKey.get(key) ?? [],
    keysLike: () => [...byKey.keys()],
    keysStarting: () => [...byKey.keys()],
    townOf: () => undefined,
  };
  const match = matchAddress(gazetteer, address);
  const doubt = match.doubt.replace('The map', 'The address server');
  return { ...match, doubt, candidates: match.quality === 'none' ? spots.map(candidateOf) : match.candidates };
}
