import { Refusal } from '../../model/refusal.ts';
import { DEFAULT_SETTINGS } from '../../model/settings.ts';
import { DETOUR_FACTOR, type Travel } from '../../model/travel.ts';
import { HOUR } from '../../model/units.ts';
import { LARGEST_MEASURE, nameOf, type VroomInput, type VroomMatrices, type VroomVehicle } from './input.ts';
import type { Locations } from './locations.ts';

/** What VROOM's routing engines call the vehicles that the estimate is meant for. */
const ROAD_PROFILES = ['car', 'auto', 'truck', 'driving', 'driving-car', 'driving-hgv'];

export const ESTIMATE_NOTE = `There are no matrices, so travel is estimated: straight lines times ${DETOUR_FACTOR}, at ${DEFAULT_SETTINGS.kmPerHour} km/h.`;

export interface Profile {
  /** What the search works on. With a cost matrix, its `metres` are the costs. */
  travel: Travel;
  hasCosts: boolean;
  /** Its `metres` are the true distances. */
  distances: Travel | null;
}

/** One for each name that a vehicle gives. Call it once every place has its number. */
export function profilesOf(input: VroomInput, locations: Locations): Map<string, Profile> {
  if (input.matrix && input.matrices) throw new Refusal('Give matrices or the older matrix, not both.');
  const given = new Map(Object.entries(input.matrix ? { car: { durations: input.matrix } } : (input.matrices ?? {})));
  const profiles = new Map<string, Profile>();
  const estimate: Travel = {
    kind: 'estimated',
    positions: locations.positions(),
    kmPerHour: DEFAULT_SETTINGS.kmPerHour,
  };
  input.vehicles.forEach((vehicle, index) => {
    const { profile: name } = vehicle;
    const matrices = given.get(name);
    if (!matrices && (given.size > 0 || !ROAD_PROFILES.includes(name))) {
      throw new Refusal(`vehicles[${index}].profile has no matrix. Add ${nameOf(['matrices', name, 'durations'])}.`);
    }
    if (matrices) refuseClashes(vehicle, `vehicles[${index}]`, matrices);
    if (profiles.has(name)) return;
    const field = (kind: string): string => (input.matrix ? 'matrix' : nameOf(['matrices', name, kind]));
    const estimated = { travel: estimate, hasCosts: false, distances: estimate };
    profiles.set(name, matrices ? profileOf(matrices, locations.indexes, field) : estimated);
  });
  return profiles;
}

function refuseClashes({ costs, max_distance }: VroomVehicle, where: string, matrices: VroomMatrices): void {
  const byDistance = costs.per_km > 0 ? 'costs.per_km' : max_distance !== undefined && 'max_distance';
  const clash = costs.per_hour === HOUR ? byDistance : 'costs.per_hour';
  if (matrices.costs && clash) {
    throw new Refusal(`${where}.${clash} is not supported together with a costs matrix. Remove one of the two.`);
  }
  if (!matrices.distances && byDistance) {
    throw new Refusal(`${where}.${byDistance} needs distances. Add them to the profile's matrices.`);
  }
}

function profileOf(matrices: VroomMatrices, indexes: number[], field: (kind: string) => string): Profile {
  const seconds = tableOf(matrices.durations, indexes, field('durations'));
  const distances = matrices.distances && tableOf(matrices.distances, indexes, field('distances'));
  const costs = matrices.costs && tableOf(matrices.costs, indexes, field('costs'));
  const travel = (metres: Float64Array): Travel => ({ kind: 'table', size: indexes.length, metres, seconds });
  // Where length has no price and no limit, the times stand in for it, so that the search can tell near from far.
  return {
    travel: travel(costs ?? distances ?? seconds),
    hasCosts: !!costs,
    distances: distances ? travel(distances) : null,
  };
}

/** The rows and columns that the problem uses. */
function tableOf(rows: unknown[], indexes: number[], field: string): Float64Array {
  const uneven = rows.findIndex((row) => !Array.isArray(row) || row.length !== rows.length);
  if (uneven >= 0)
    throw new Refusal(`${field}[${uneven}] must be a row of ${rows.length} numbers: a matrix is square.`);
  const outside = indexes.find((index) => index >= rows.length);
  if (outside !== undefined) throw new Refusal(`${field} has ${rows.length} rows, so it has no index ${outside}.`);
  const table = new Float64Array(indexes.length ** 2);
  let cell = 0;
  for (const from of indexes) {
    const row = rows[from] as number[];
    for (const to of indexes) {
      const entry = row[to];
      if (!Number.isInteger(entry) || entry < 0 || entry > LARGEST_MEASURE) {
        throw new Refusal(`${field}[${from}][${to}] must be a whole number from 0 to ${LARGEST_MEASURE}.`);
      }
      table[cell++] = entry;
    }
    if (row[from] !== 0) throw new Refusal(`${field}[${from}][${from}] must be 0: it leads from a place to itself.`);
  }
  return table;
}
