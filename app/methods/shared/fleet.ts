import { mixedLimitOf } from '../../evaluate/loads.ts';
import type { Problem, ProblemVehicle } from '../../model/problem.ts';
import type { Metres, Quantity, Seconds } from '../../model/units.ts';

/** The papers know one kind of vehicle. This is the kind whose routes every vehicle of the problem can drive. */
export interface Fleet {
  /** The vehicles of each depot. */
  depots: { place: number; vehicles: ProblemVehicle[] }[];
  capacity: Quantity[];
  /** The most that a leg with both kinds of goods may carry. */
  mixedLimit: Quantity[];
  limits: { duration: Seconds; driving: Seconds; distance: Metres; stops: number };
  /** The vehicles differ in a limit or in free space, and the tightest stands for all. */
  levelled: boolean;
}

export function fleetOf({ vehicles }: Problem): Fleet {
  let levelled = false;
  const tightest = (limitOf: (vehicle: ProblemVehicle) => number): number => {
    const least = vehicles.reduce((so, vehicle) => Math.min(so, limitOf(vehicle)), Infinity);
    levelled ||= vehicles.some((vehicle) => limitOf(vehicle) !== least);
    return least;
  };
  const { capacity } = vehicles[0];
  const mixedLimit = capacity.map((most) => tightest(({ freeSpace }) => mixedLimitOf(most, freeSpace)));
  const limits = {
    duration: tightest(({ hours, limits: { shift } }) => Math.min(shift, hours.until - hours.from)),
    driving: tightest((vehicle) => vehicle.limits.driving),
    distance: tightest((vehicle) => vehicle.limits.distance),
    stops: tightest((vehicle) => vehicle.limits.stops),
  };
  const depots = new Map<number, ProblemVehicle[]>(vehicles.map(({ start }) => [start as number, []]));
  for (const vehicle of vehicles) depots.get(vehicle.start as number)?.push(vehicle);
  return {
    depots: [...depots].map(([place, based]) => ({ place, vehicles: based })),
    capacity,
    mixedLimit,
    limits,
    levelled,
  };
}
