import type { Coordinates, Input, Vehicle } from './format.ts';

/** An index into the matrices, or coordinates where there are none. An open start or end has neither. */
export type Spot = number | Coordinates | undefined;

export interface Leg {
  seconds: number;
  metres: number;
  cost: number;
}

export const ESTIMATED_METRES_PER_SECOND = 40 / 3.6;

/** Loadline's documented estimate: 1.3 times the great circle. */
export function estimatedMetres(from: Coordinates, to: Coordinates): number {
  const [east1, north1, east2, north2] = [...from, ...to].map((degrees) => (degrees * Math.PI) / 180);
  const haversine = (angle: number): number => (1 - Math.cos(angle)) / 2;
  const share = haversine(north2 - north1) + Math.cos(north1) * Math.cos(north2) * haversine(east2 - east1);
  return 1.3 * 2 * 6_371_008.8 * Math.asin(Math.sqrt(share));
}

export function spotOf(input: Input, coordinates?: Coordinates, index?: number): Spot {
  return (input.matrices ?? input.matrix) ? index : coordinates;
}

export function legOf(input: Input, vehicle: Vehicle, from: Spot, to: Spot): Leg {
  if (from === undefined || to === undefined) return { seconds: 0, metres: 0, cost: 0 };
  const tables = input.matrix ? { durations: input.matrix } : input.matrices?.[vehicle.profile ?? 'car'];
  const cell = (table?: number[][]): number | undefined => table?.[from as number][to as number];
  const metres = tables ? (cell(tables.distances) ?? 0) : estimatedMetres(from as Coordinates, to as Coordinates);
  const usual = cell(tables?.durations) ?? metres / ESTIMATED_METRES_PER_SECOND;
  const seconds = (usual * Math.round(100 / (vehicle.speed_factor ?? 1))) / 100;
  const { per_hour = 3600, per_km = 0 } = vehicle.costs ?? {};
  return { seconds, metres, cost: cell(tables?.costs) ?? (seconds * per_hour) / 3600 + (metres * per_km) / 1000 };
}
