import { Places } from '../../model/places.ts';
import type { Position } from '../../model/position.ts';
import type { Problem } from '../../model/problem.ts';
import { Refusal } from '../../model/refusal.ts';

export type Coordinates = [longitude: number, latitude: number];

/** Numbers the places that a problem uses: by their index where it has matrices, or else by their coordinates. */
export class Locations {
  /** By place. */
  readonly indexes: number[] = [];
  private readonly coordinates: (Coordinates | undefined)[] = [];
  private readonly placeByKey = new Map<string, number>();
  private readonly byIndex: boolean;

  constructor(byIndex: boolean) {
    this.byIndex = byIndex;
  }

  /** `field` names the coordinates, as in `jobs[2].location`. */
  placeOf(field: string, coordinates: Coordinates | undefined, index: number | undefined): number {
    if (this.byIndex && index === undefined) throw new Refusal(`${field}_index is missing. Matrices need it.`);
    if (!this.byIndex && !coordinates) throw new Refusal(`${field} is missing. Give coordinates, or add matrices.`);
    if (!this.byIndex && !isOnEarth(coordinates)) {
      throw new Refusal(`${field} is not on the Earth. Give [longitude, latitude] in degrees.`);
    }
    const key = String(this.byIndex ? index : coordinates);
    let place = this.placeByKey.get(key);
    if (place === undefined) {
      place = this.indexes.push(index ?? 0) - 1;
      this.placeByKey.set(key, place);
    }
    this.coordinates[place] ??= coordinates;
    return place;
  }

  /** Empty unless every place has coordinates. */
  positions(): Position[] {
    return this.coordinates.every(isOnEarth)
      ? this.coordinates.map(([longitude, latitude]) => ({ latitude, longitude }))
      : [];
  }

  points(): Problem['points'] {
    const positions = this.positions();
    return positions.length > 0 ? new Places(positions).flat() : null;
  }
}

function isOnEarth(coordinates: Coordinates | undefined): coordinates is Coordinates {
  return coordinates !== undefined && Math.abs(coordinates[0]) <= 180 && Math.abs(coordinates[1]) <= 90;
}
