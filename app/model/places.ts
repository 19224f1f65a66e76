import { EARTH_RADIUS, positionKey, RADIANS_PER_DEGREE, type Position } from './position.ts';

/** Numbers the distinct positions of a day. */
export class Places {
  readonly positions: Position[];
  private readonly indexByKey: Map<string, number>;
  private readonly closed: boolean;

  /** With `fixed` positions, as road tables have, no other can be added. */
  constructor(fixed?: Position[]) {
    this.positions = fixed ?? [];
    this.closed = fixed !== undefined;
    this.indexByKey = new Map(this.positions.map((position, index) => [positionKey(position), index]));
  }

  indexOf(position: Position): number | null {
    const key = positionKey(position);
    const known = this.indexByKey.get(key);
    if (known !== undefined) return known;
    if (this.closed) return null;
    this.indexByKey.set(key, this.positions.length);
    return this.positions.push(position) - 1;
  }

  /** Metres east and north of the first place. */
  flat(): { x: Float64Array; y: Float64Array } {
    const origin = this.positions[0] ?? { latitude: 0, longitude: 0 };
    const metresPerDegree = EARTH_RADIUS * RADIANS_PER_DEGREE;
    const narrowing = Math.cos(origin.latitude * RADIANS_PER_DEGREE);
    const degreesEast = (at: Position): number => ((at.longitude - origin.longitude + 540) % 360) - 180;
    return {
      x: Float64Array.from(this.positions, (at) => degreesEast(at) * narrowing * metresPerDegree),
      y: Float64Array.from(this.positions, (at) => (at.latitude - origin.latitude) * metresPerDegree),
    };
  }
}
