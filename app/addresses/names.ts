import type { Gazetteer, Spot } from './address.ts';
import { abbreviationOf, keyOf, slipsBetween } from './spelling.ts';

/** In a shorter name, one letter makes another word. */
const SHORTEST_WITH_ONE_SLIP = 5;
const SHORTEST_WITH_TWO_SLIPS = 12;

export interface Named {
  slips: number;
  spots: Spot[];
}

/** The spots that a typed name may mean, the closest spelling first. Lazy, as most names are spelled right. */
export function* spotsNamed(gazetteer: Gazetteer, name: string): Generator<Named> {
  const key = keyOf(name);
  if (!key) return;
  const spotsAt = (keys: string[]): Spot[] => keys.flatMap((each) => gazetteer.spotsAt(each));
  yield { slips: 0, spots: spotsAt([key]) };
  const short = abbreviationOf(name);
  if (short)
    yield { slips: 0, spots: spotsAt(gazetteer.keysStarting(short.start).filter((own) => short.fits.test(own))) };
  if (key.length < SHORTEST_WITH_ONE_SLIP) return;
  const alike = Map.groupBy(gazetteer.keysLike(key), (other) => slipsBetween(key, other));
  yield { slips: 1, spots: spotsAt(alike.get(1) ?? []) };
  if (key.length >= SHORTEST_WITH_TWO_SLIPS) yield { slips: 2, spots: spotsAt(alike.get(2) ?? []) };
}
