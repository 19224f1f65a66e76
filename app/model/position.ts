import type { Metres } from './units.ts';

/** Degrees, WGS 84. */
export interface Position {
  latitude: number;
  longitude: number;
}

export const EARTH_RADIUS: Metres = 6_371_008.8;
export const RADIANS_PER_DEGREE = Math.PI / 180;

/** Equal for positions within about 10 cm, which count as one address. */
export function positionKey({ latitude, longitude }: Position): string {
  return `${Math.round(latitude * 1e6)},${Math.round(longitude * 1e6)}`;
}

export function greatCircle(from: Position, to: Position): Metres {
  const north = Math.sin(((to.latitude - from.latitude) * RADIANS_PER_DEGREE) / 2);
  const east = Math.sin(((to.longitude - from.longitude) * RADIANS_PER_DEGREE) / 2);
  const narrowing = Math.cos(from.latitude * RADIANS_PER_DEGREE) * Math.cos(to.latitude * RADIANS_PER_DEGREE);
  return 2 * EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(north * north + narrowing * east * east)));
}
