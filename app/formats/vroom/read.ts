import type { Plan } from '../../model/plan.ts';
import {
  ANY_TIME,
  mergeSpans,
  newProblemOrder,
  newProblemVehicle,
  type Problem,
  type ProblemOrder,
  type ProblemVehicle,
  type Span,
} from '../../model/problem.ts';
import { Refusal } from '../../model/refusal.ts';
import { DEFAULT_RULES } from '../../model/rules.ts';
import type { Travel } from '../../model/travel.ts';
import { KILOMETRE, toQuantity, type Quantity, type Seconds } from '../../model/units.ts';
import { inputOf, type VroomInput, type VroomJob, type VroomVehicle } from './input.ts';
import { Locations } from './locations.ts';
import { ESTIMATE_NOTE, profilesOf } from './profiles.ts';
import { startPlan } from './start-plan.ts';

export interface VroomProblem {
  problem: Problem;
  /** The routes to improve on, if the vehicles came with `steps`. */
  start: Plan | undefined;
  notes: string[];
  /** By the ids that `problem` uses. */
  jobs: Map<string, VroomJob>;
  vehicles: Map<string, VroomVehicle>;
  /** Beside `problem.travel`: the true distances, where they are known. */
  distances: (Travel | null)[];
  /** Taken off every time: on a Unix timestamp, fractions of a second would lose their precision. */
  origin: Seconds;
}

/** What jobs and vehicles are read against. */
interface Frame {
  input: VroomInput;
  locations: Locations;
  units: string[];
  origin: Seconds;
}

/** Reads a problem in VROOM's JSON. Whatever Loadline cannot honour is refused by name. */
export function readVroom(text: string): VroomProblem {
  const input = inputOf(text);
  const hasMatrices = input.matrix !== undefined || Object.keys(input.matrices ?? {}).length > 0;
  const locations = new Locations(hasMatrices);
  const units = (input.vehicles.find(({ capacity }) => capacity)?.capacity ?? []).map((_, unit) => `of amount ${unit}`);
  const origin = input.vehicles.reduce((least, { time_window }) => Math.min(least, time_window?.[0] ?? 0), Infinity);
  const frame = { input, locations, units, origin };

  const vehicles = input.vehicles.map((vehicle, index) => vehicleOf(vehicle, `vehicles[${index}]`, frame));
  const orders = input.jobs.map((job, index) => orderOf(job, `jobs[${index}]`, frame));
  const byName = profilesOf(input, locations);
  const [names, profiles] = [[...byName.keys()], [...byName.values()]];
  vehicles.forEach((vehicle, index) => {
    vehicle.travel = names.indexOf(input.vehicles[index].profile);
    if (!profiles[vehicle.travel].hasCosts) return;
    vehicle.costs.perKm = KILOMETRE;
    vehicle.perDrivingHour = 0;
  });
  const rules = { ...DEFAULT_RULES, secondVisits: false };
  const problem = {
    units,
    orders,
    vehicles,
    rules,
    travel: profiles.map(({ travel }) => travel),
    points: locations.points(),
  };
  return {
    problem,
    jobs: byId(input.jobs, 'jobs'),
    vehicles: byId(input.vehicles, 'vehicles'),
    start: startPlan(input, problem),
    notes: hasMatrices ? [] : [ESTIMATE_NOTE],
    distances: profiles.map(({ distances }) => distances),
    origin,
  };
}

function orderOf(job: VroomJob, where: string, frame: Frame): ProblemOrder {
  if (job.amount && (job.delivery ?? job.pickup)) {
    throw new Refusal(`${where}.amount is the older name of delivery. Remove it, or remove delivery and pickup.`);
  }
  const delivery = job.amount ? 'amount' : 'delivery';
  return newProblemOrder({
    id: String(job.id),
    name: `job ${job.id}`,
    place: frame.locations.placeOf(`${where}.location`, job.location, job.location_index),
    delivery: quantitiesOf(job[delivery], `${where}.${delivery}`, frame),
    pickup: quantitiesOf(job.pickup, `${where}.pickup`, frame),
    service: workOf(job, 'service', where, frame),
    setup: workOf(job, 'setup', where, frame),
    windows: spansOf(job.time_windows, frame),
    skills: job.skills.map(skillName),
    // VROOM ranks plans by their total priority, and then by how many jobs they serve.
    worth: job.priority * (frame.input.jobs.length + 1) + 1,
  });
}

function vehicleOf(vehicle: VroomVehicle, where: string, frame: Frame): ProblemVehicle {
  const [start, end] = (['start', 'end'] as const).map((side) => {
    const [coordinates, index] = [vehicle[side], vehicle[`${side}_index`]];
    return (coordinates ?? index) === undefined
      ? null
      : frame.locations.placeOf(`${where}.${side}`, coordinates, index);
  });
  if (start === null && end === null)
    throw new Refusal(`${where} has neither a start nor an end. Give it one or both.`);
  byId(vehicle.breaks, `${where}.breaks`);
  const [hours] = spansOf(vehicle.time_window && [vehicle.time_window], frame);
  return newProblemVehicle({
    id: String(vehicle.id),
    name: `vehicle ${vehicle.id}`,
    start,
    end,
    endDepotId: end === null ? null : String(end),
    capacity: quantitiesOf(vehicle.capacity, `${where}.capacity`, frame),
    hours,
    usualStart: hours.from,
    costs: { fixed: vehicle.costs.fixed, perKm: vehicle.costs.per_km, perHour: 0, overtime: null },
    perDrivingHour: vehicle.costs.per_hour,
    limits: {
      shift: Infinity,
      driving: vehicle.max_travel_time ?? Infinity,
      distance: vehicle.max_distance ?? Infinity,
      stops: vehicle.max_tasks ?? Infinity,
    },
    skills: vehicle.skills.map(skillName),
    breaks: vehicle.breaks.map((each) => ({
      length: each.service,
      windows: spansOf(each.time_windows, frame),
      always: true,
    })),
    // VROOM scales travel times by a whole number of hundredths.
    speedFactor: 100 / Math.round(100 / vehicle.speed_factor),
  });
}

function byId<Item extends { id: number }>(items: Item[], where: string): Map<string, Item> {
  const found = new Map<string, Item>();
  items.forEach((item, index) => {
    if (found.has(String(item.id)))
      throw new Refusal(`${where}[${index}].id is ${item.id} again. Give each its own id.`);
    found.set(String(item.id), item);
  });
  return found;
}

function quantitiesOf(amounts: number[] | undefined, where: string, { units }: Frame): Quantity[] {
  if (!amounts) return units.map(() => 0);
  if (amounts.length === units.length) return amounts.map(toQuantity);
  throw new Refusal(`${where} has length ${amounts.length}, but the vehicles' capacity has length ${units.length}.`);
}

/** Times by vehicle type can be honoured only where they come to the same for the whole fleet. */
function workOf(job: VroomJob, kind: 'service' | 'setup', where: string, { input }: Frame): Seconds {
  const perType = new Map<string | undefined, Seconds>(Object.entries(job[`${kind}_per_type`] ?? {}));
  if (perType.size === 0) return job[kind];
  const [time, ...others] = new Set(input.vehicles.map(({ type }) => perType.get(type) ?? job[kind]));
  if (others.length === 0) return time;
  throw new Refusal(`${where}.${kind}_per_type is not supported: a job must take the same time on every vehicle.`);
}

function spansOf(windows: [number, number][] | undefined, { origin }: Frame): Span[] {
  return windows
    ? mergeSpans(windows.map(([from, until]) => ({ from: from - origin, until: until - origin })))
    : [ANY_TIME];
}

function skillName(skill: number): string {
  return `skill ${skill}`;
}
