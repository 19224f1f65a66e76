import { greatCircle } from '../model/position.ts';
import type { Metres } from '../model/units.ts';
import type { Gazetteer, Spot } from './address.ts';
import { spotsNamed } from './names.ts';
import type { Reading } from './readings.ts';
import { keyOf, postcodeKey } from './spelling.ts';

/** A postal town often takes in the edge of its neighbour. */
const NEARBY: Metres = 4000;

/** The town and postcode of an address, as far as the map knows them. */
export class Locality {
  /** The map's towns of that name. */
  readonly centres: Spot[];
  /** What to call it in a message. */
  readonly name: string;
  private readonly postcode: string;
  private readonly keys: Set<string>;

  constructor(gazetteer: Gazetteer, { postcode, city }: Pick<Reading, 'postcode' | 'city'>) {
    this.postcode = postcodeKey(postcode);
    this.name = city || postcode;
    const town = city || (gazetteer.townOf(this.postcode) ?? '');
    // `Vaduz FL`, `Buchs (SG)`, `Berlin-Mitte`
    const spellings = [town, town.replace(/\s*(?:[(,/-].*|\s(?:\p{Lu}{2}|\d+))$/u, '')];
    this.centres = spellings.map((name) => townsNamed(gazetteer, name)).find(({ length }) => length > 0) ?? [];
    this.keys = new Set([town, ...this.centres.map(({ name }) => name)].map(keyOf).filter(Boolean));
  }

  /** With neither town nor postcode given, all are inside. A known town counts for more than a postcode. */
  inside(spots: Spot[]): Spot[] {
    if (!this.name) return spots;
    const trustsPostcode = this.centres.length === 0 || this.name === this.postcode;
    return spots.filter(
      (spot) =>
        [spot.city, ...spot.towns].some((town) => this.keys.has(keyOf(town))) ||
        (trustsPostcode && this.hasPostcode(spot)),
    );
  }

  nearby(spots: Spot[]): Spot[] {
    return spots.filter(
      (spot) =>
        this.hasPostcode(spot) || this.centres.some(({ position }) => greatCircle(position, spot.position) < NEARBY),
    );
  }

  hasPostcode(spot: Spot): boolean {
    return this.postcode !== '' && postcodeKey(spot.postcode) === this.postcode;
  }
}

function townsNamed(gazetteer: Gazetteer, name: string): Spot[] {
  for (const { slips, spots } of spotsNamed(gazetteer, name)) {
    const towns = spots.filter(({ kind }) => kind === 'town');
    if (towns.length > 0 && slips < 2) return towns;
  }
  return [];
}
