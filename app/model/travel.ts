import { EARTH_RADIUS, RADIANS_PER_DEGREE, type Position } from './position.ts';
import type { Metres, Seconds } from './units.ts';

export type Rounding = 'nearest' | 'none' | 'truncate1';

/** Row-major and possibly asymmetric. `Infinity` marks a pair with no way between them. */
export interface TableTravel {
  kind: 'table';
  size: number;
  metres: Float64Array | Float32Array;
  seconds: Float64Array | Float32Array;
}

/** Only the legs that one plan drives, keyed by `from * size + to`. Enough to judge that plan, not to make another. */
export interface DrivenTravel {
  kind: 'driven';
  size: number;
  legs: Map<number, { metres: Metres; seconds: Seconds }>;
}

/** Straight lines between points, where a unit of length takes a unit of time. */
export interface PlaneTravel {
  kind: 'plane';
  x: Float64Array;
  y: Float64Array;
  rounding: Rounding;
}

/** Great circles times `DETOUR_FACTOR`, at one speed. */
export interface EstimatedTravel {
  kind: 'estimated';
  positions: Position[];
  kmPerHour: number;
}

/** Travel between numbered places, as plain data that can cross to a solver process. */
export type Travel = TableTravel | DrivenTravel | PlaneTravel | EstimatedTravel;

export interface Legs {
  size: number;
  metres(from: number, to: number): Metres;
  seconds(from: number, to: number): Seconds;
}

/** How much longer roads are taken to be than the straight line. */
export const DETOUR_FACTOR = 1.3;

export const ROUNDINGS: Record<Rounding, (length: number) => number> = {
  nearest: Math.round,
  none: (length) => length,
  // The nudge keeps an exact tenth from falling to the one below.
  truncate1: (length) => Math.floor(length * 10 + 1e-9) / 10,
};

const legsByTravel = new WeakMap<Travel, Legs>();

export function legsOf(travel: Travel): Legs {
  let legs = legsByTravel.get(travel);
  if (!legs) legsByTravel.set(travel, (legs = buildLegs(travel)));
  return legs;
}

function buildLegs(travel: Travel): Legs {
  switch (travel.kind) {
    case 'table': {
      const { size, metres, seconds } = travel;
      return { size, metres: (from, to) => metres[from * size + to], seconds: (from, to) => seconds[from * size + to] };
    }
    case 'driven': {
      const { size, legs } = travel;
      const read = (field: 'metres' | 'seconds') => (from: number, to: number) =>
        from === to ? 0 : (legs.get(from * size + to)?.[field] ?? Infinity);
      return { size, metres: read('metres'), seconds: read('seconds') };
    }
    case 'plane': {
      const { x, y } = travel;
      const round = ROUNDINGS[travel.rounding];
      const length = (from: number, to: number): number => {
        const across = x[from] - x[to];
        const up = y[from] - y[to];
        return round(Math.sqrt(across * across + up * up));
      };
      return { size: x.length, metres: length, seconds: length };
    }
    case 'estimated':
      return estimatedLegs(travel);
  }
}

export function onUnitSphere({ latitude, longitude }: Position): [number, number, number] {
  const [north, east] = [latitude * RADIANS_PER_DEGREE, longitude * RADIANS_PER_DEGREE];
  return [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)];
}

/** Works from chords of the unit sphere, which cost one trigonometric call a leg where the haversine costs five. */
function estimatedLegs({ positions, kmPerHour }: EstimatedTravel): Legs {
  const points = positions.map(onUnitSphere);
  const [x, y, z] = [0, 1, 2].map((axis) => Float64Array.from(points, (point) => point[axis]));
  const metres = (from: number, to: number): Metres => {
    const chord = Math.sqrt((x[from] - x[to]) ** 2 + (y[from] - y[to]) ** 2 + (z[from] - z[to]) ** 2);
    return 2 * EARTH_RADIUS * DETOUR_FACTOR * Math.asin(Math.min(1, chord / 2));
  };
  return { size: positions.length, metres, seconds: (from, to) => (metres(from, to) * 3.6) / kmPerHour };
}
