import type { Site } from '../model/order.ts';
import type { Position } from '../model/position.ts';

export type Address = Pick<Site, 'name' | 'address' | 'postcode' | 'city'>;

/** How much of the address the position can be vouched for. Anything but `house` wants a look. */
export type Quality = 'house' | 'street' | 'town' | 'none';

export interface Candidate {
  label: string;
  position: Position;
  quality: Exclude<Quality, 'none'>;
}

export interface Match {
  quality: Quality;
  /** The best first. With the quality `none`, they are only suggestions. */
  candidates: Candidate[];
  /** Why it is no sure house, as a sentence. Empty if it is one. */
  doubt: string;
}

/** Something with a name in the map. */
export interface Spot {
  /** A `place` is a business or a building. */
  kind: 'house' | 'street' | 'place' | 'town';
  /** For a house, its street's. */
  name: string;
  number: string;
  /** The business at a house. */
  occupant: string;
  /** As tagged; often empty. */
  postcode: string;
  city: string;
  /** The municipalities and villages that it lies in, the main one first. */
  towns: string[];
  position: Position;
}

/** A map's spots, by the `keyOf` their names. */
export interface Gazetteer {
  spotsAt(key: string): Spot[];
  /** At least those keys that are one slip of the fingers away. */
  keysLike(key: string): string[];
  keysStarting(start: string): string[];
  /** The town that most houses with this postcode lie in. */
  townOf(postcode: string): string | undefined;
}

const QUALITIES: Quality[] = ['none', 'town', 'street', 'house'];

export const rankOf = (quality: Quality): number => QUALITIES.indexOf(quality);

export function noMatch(doubt: string): Match {
  return { quality: 'none', candidates: [], doubt };
}

export function candidateOf({ kind, name, number, occupant, postcode, city, towns, position }: Spot): Candidate {
  const town = kind === 'town' ? '' : `${postcode} ${city || (towns[0] ?? '')}`;
  const address = [`${name} ${number}`, town]
    .map((part) => part.trim())
    .filter(Boolean)
    .join(', ');
  return {
    label: occupant ? `${address} (${occupant})` : address,
    position,
    quality: kind === 'place' ? 'house' : kind,
  };
}

export function addressText({ address, postcode, city }: Address): string {
  return [address, `${postcode} ${city}`.trim()].filter(Boolean).join(', ');
}

/** The site has no place yet, or only a rough one. A place that was given or moved by hand is never in doubt. */
export function isInDoubt({ position, placement }: Site): boolean {
  return !position || placement === 'street' || placement === 'town';
}

/** A place that was looked up holds only for the address that it was looked up for. */
export function withAddress(site: Site, changes: Partial<Address>): Site {
  const changed = { ...site, ...changes };
  const stays = site.placement === 'given' || site.placement === 'moved' || addressText(changed) === addressText(site);
  return stays ? changed : { ...changed, position: null, placement: 'given' };
}
