import type { RouteEvaluation, Stop } from '../../evaluate/evaluation.ts';
import { legsOf, type Travel } from '../../model/travel.ts';
import { fromQuantity, type Metres, type Quantity, type Seconds } from '../../model/units.ts';
import type { VroomJob, VroomVehicle } from './input.ts';
import type { Coordinates } from './locations.ts';
import type { VroomProblem } from './read.ts';

interface Subject {
  type: 'start' | 'job' | 'break' | 'end';
  id?: number;
  /** The older name of a job's `id`. */
  job?: number;
  description?: string;
  location?: Coordinates;
  location_index?: number;
}

export interface VroomStep extends Subject {
  arrival: Seconds;
  waiting_time: Seconds;
  setup: Seconds;
  service: Seconds;
  /** Driven so far. */
  duration: Seconds;
  distance?: Metres;
  load?: number[];
  violations: never[];
}

export function jobSubject({ id, description, location, location_index }: VroomJob): Subject {
  return { type: 'job', id, description, location, location_index };
}

/** A route's start, jobs, breaks and end, in whole seconds. */
export function stepsOf(
  read: VroomProblem,
  { vehicleId, stops }: RouteEvaluation,
  distances: Travel | null,
): VroomStep[] {
  const vehicle = read.vehicles.get(vehicleId) as VroomVehicle;
  const breaks = vehicle.breaks.values();
  const driven = { seconds: 0, metres: 0 };
  const steps: VroomStep[] = [];
  let clock = stops[0].departure;

  const add = (subject: Subject, times: Pick<Stop, 'start' | 'departure' | 'setup'>, load: Quantity[]): void => {
    steps.push({
      ...subject,
      arrival: Math.round(clock) + read.origin,
      waiting_time: Math.max(0, Math.round(times.start) - Math.round(clock)),
      setup: times.setup,
      service: Math.round(times.departure - times.start - times.setup),
      duration: Math.round(driven.seconds),
      distance: distances ? Math.round(driven.metres) : undefined,
      load: load.length > 0 ? load.map(fromQuantity) : undefined,
      violations: [],
    });
    clock = times.departure;
  };

  stops.forEach((stop, index) => {
    const before = stops[index - 1] ?? stop;
    const hasLeg = distances && before.place !== null && stop.place !== null;
    const left = {
      seconds: stop.driving,
      metres: hasLeg ? legsOf(distances).metres(before.place as number, stop.place as number) : 0,
    };
    const driveUntil = (time: Seconds): void => {
      const seconds = Math.min(left.seconds, time - clock);
      const metres = seconds === left.seconds ? left.metres : (left.metres * seconds) / left.seconds;
      clock += seconds;
      left.seconds -= seconds;
      left.metres -= metres;
      driven.seconds += seconds;
      driven.metres += metres;
    };
    for (const { start, end } of stop.breaks) {
      const { id, description } = breaks.next().value as VroomVehicle['breaks'][number];
      driveUntil(start);
      add({ type: 'break', id, description }, { start, departure: end, setup: 0 }, before.load);
    }
    driveUntil(Infinity);
    // At its end a vehicle in VROOM still holds its pickups.
    add(subjectOf(read, vehicle, stops, index), stop, stop.kind === 'end' ? before.load : stop.load);
  });
  return steps;
}

/** An open start or end lies at the job beside it. */
function subjectOf({ jobs }: VroomProblem, vehicle: VroomVehicle, stops: Stop[], index: number): Subject {
  const jobAt = (stop: number): VroomJob => jobs.get(stops[stop].id as string) as VroomJob;
  if (stops[index].kind === 'order') return { ...jobSubject(jobAt(index)), job: jobAt(index).id };
  const type = index === 0 ? 'start' : 'end';
  if (stops[index].place !== null) return { type, location: vehicle[type], location_index: vehicle[`${type}_index`] };
  const { location, location_index } = jobAt(index === 0 ? 1 : index - 1);
  return { type, location, location_index };
}
