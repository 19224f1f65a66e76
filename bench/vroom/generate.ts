import type { Coordinates, Input, Job, Matrices, Vehicle, Window } from './format.ts';
import { ESTIMATED_METRES_PER_SECOND, estimatedMetres } from './legs.ts';

const HOUR = 3600;
const DEPOTS = 2;
/** How a problem gives its travel. The seeds take these in turn. */
const TRAVEL = ['distances', 'two profiles', 'costs', 'coordinates', 'older matrix', 'two profiles'] as const;

/** The draws and the choices that all parts of one problem share. */
class Setting {
  readonly travel: (typeof TRAVEL)[number];
  readonly midnight: number;
  readonly units: number;
  readonly places: Coordinates[];
  private state: number;

  constructor(seed: number, jobs: number) {
    this.state = Math.imul(seed + 1, 0x9e3779b9);
    this.travel = TRAVEL[seed % TRAVEL.length];
    this.midnight = seed % 4 === 1 ? Date.UTC(2026, 0, 5) / 1000 : 0;
    this.units = this.between(1, 3);
    const spread = (width: number): number => this.between(-width, width) / 1e4;
    const towns = Array.from({ length: 8 }, () => [8.5 + spread(2200), 47.4 + spread(1500)]);
    // Fewer places than jobs, so that some jobs share one, and its setup.
    this.places = Array.from({ length: DEPOTS + Math.ceil(jobs * 0.85) }, (_, place) => {
      const [east, north] = towns[place % towns.length];
      return [Number((east + spread(600)).toFixed(4)), Number((north + spread(400)).toFixed(4))];
    });
  }

  /** Both ends included. A linear congruential generator, read from its high bits. */
  between(least: number, most: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return least + Math.floor((this.state / 2 ** 32) * (most - least + 1));
  }

  sometimes<Fields>(percent: number, fields: Fields): Fields | undefined {
    return this.between(1, 100) <= percent ? fields : undefined;
  }

  amounts(least: number, most: number): number[] {
    return Array.from({ length: this.units }, () => this.between(least, most));
  }

  hours(from: number, until: number): Window {
    return [this.midnight + from * HOUR, this.midnight + until * HOUR];
  }

  at(field: 'location' | 'start' | 'end', place: number): object {
    const index = this.travel === 'coordinates' ? {} : { [`${field}_index`]: place };
    return this.travel === 'older matrix' ? index : { [field]: this.places[place], ...index };
  }
}

/** A problem with every kind of rule. With an odd seed the fleet is too small for all the jobs. */
export function generate(seed: number, size: number): Input {
  const setting = new Setting(seed, size);
  const fleet = Math.max(2, Math.ceil(size / (seed % 2 === 1 ? 22 : 9)));
  const jobs = Array.from({ length: size }, (_, index) => jobOf(setting, index));
  const vehicles = Array.from({ length: fleet }, (_, index) => vehicleOf(setting, index));
  if (seed % 10 === 2) {
    jobs[0] = { id: jobs[0].id, ...setting.at('location', DEPOTS), service: 300 };
    vehicles[0].steps = [{ type: 'start' }, { type: 'job', id: jobs[0].id }, { type: 'end' }];
  }
  return { jobs, vehicles, ...travelOf(setting) };
}

function jobOf(setting: Setting, index: number): Job {
  const opens = setting.between(7, 14);
  const delivery = setting.amounts(1, 12);
  const pickup = setting.amounts(1, 10);
  const goods = [{ delivery }, { delivery }, { amount: delivery }, { pickup }, { delivery, pickup }];
  const split = [setting.hours(8, setting.between(9, 11)), setting.hours(14, setting.between(15, 17))];
  return {
    id: 100 + index,
    description: `Job ${index + 1}`,
    ...setting.at('location', DEPOTS + (index % (setting.places.length - DEPOTS))),
    service: 60 * setting.between(2, 15),
    ...goods[setting.between(0, goods.length - 1)],
    ...setting.sometimes(50, { setup: 60 * setting.between(1, 6) }),
    ...setting.sometimes(5, { service_per_type: { van: 480 }, setup_per_type: { van: 90 } }),
    ...setting.sometimes(20, { skills: [setting.between(1, 3)] }),
    ...setting.sometimes(30, { priority: setting.between(1, 100) }),
    ...setting.sometimes(40, { time_windows: [setting.hours(opens, opens + setting.between(1, 3))] }),
    ...setting.sometimes(20, { time_windows: split }),
  };
}

function vehicleOf(setting: Setting, index: number): Vehicle {
  const { travel } = setting;
  const depot = index % DEPOTS;
  const [start, end] = [setting.at('start', depot), setting.at('end', depot)];
  const ends = [{ ...start, ...end }, { ...start, ...end }, { ...start, ...setting.at('end', 1 - depot) }, start, end];
  const leaves = setting.between(6, 9);
  const lunch = { id: 1, description: 'Lunch', service: 1800, time_windows: [setting.hours(11.5, 13)] };
  const rest = { id: 2, service: 600, time_windows: [setting.hours(13.5, 14), setting.hours(14.5, 15)] };
  const measured = travel !== 'costs' && travel !== 'older matrix';
  return {
    id: index + 1,
    description: `Vehicle ${index + 1}`,
    type: 'van',
    ...(travel === 'two profiles' && index % 3 === 1 ? { profile: 'truck' } : {}),
    ...ends[setting.between(0, ends.length - 1)],
    capacity: setting.amounts(60, 130),
    skills: [1, 2, 3].filter(() => setting.sometimes(60, true)),
    time_window: setting.hours(leaves, leaves + setting.between(9, 10)),
    costs: {
      ...setting.sometimes(70, { fixed: 500 * setting.between(1, 8) }),
      ...(travel !== 'costs' && setting.sometimes(60, { per_hour: 600 * setting.between(3, 9) })),
      ...(measured && setting.sometimes(60, { per_km: setting.between(20, 90) })),
    },
    ...setting.sometimes(60, { breaks: setting.sometimes(30, [lunch, rest]) ?? [lunch] }),
    ...setting.sometimes(40, { speed_factor: setting.between(70, 130) / 100 }),
    ...setting.sometimes(30, { max_tasks: setting.between(8, 18) }),
    ...setting.sometimes(30, { max_travel_time: 1800 * setting.between(6, 9) }),
    ...(measured && setting.sometimes(30, { max_distance: 10_000 * setting.between(11, 16) })),
  };
}

function travelOf(setting: Setting): Pick<Input, 'matrices' | 'matrix'> {
  const { travel, places } = setting;
  if (travel === 'coordinates') return {};
  const scattered = (table: number[][], factor: number): number[][] =>
    table.map((row) => row.map((entry) => Math.round((entry * factor * setting.between(92, 108)) / 100)));
  const straight = places.map((from) => places.map((to) => estimatedMetres(from, to)));
  const profile = (slowness: number): Required<Omit<Matrices, 'costs'>> => {
    const distances = scattered(straight, 1);
    return { distances, durations: scattered(distances, slowness / ESTIMATED_METRES_PER_SECOND) };
  };
  const car = profile(0.9);
  if (travel === 'older matrix') return { matrix: car.durations };
  if (travel === 'costs') return { matrices: { car: { ...car, costs: scattered(car.distances, 0.1) } } };
  return { matrices: travel === 'two profiles' ? { car, truck: profile(1.1) } : { car } };
}

/** For VROOM, which would ask a routing server: Loadline's estimate as matrices, in whole seconds and metres. */
export function withMatrices(input: Input): Input {
  if (input.matrices ?? input.matrix) return input;
  const { jobs, vehicles } = input;
  const all = [...jobs.map(({ location }) => location), ...vehicles.flatMap(({ start, end }) => [start, end])];
  const places = [...new Map(all.flatMap((place) => (place ? [[String(place), place] as const] : []))).values()];
  const indexOf = (wanted?: Coordinates): number | undefined =>
    wanted && places.findIndex((place) => String(place) === String(wanted));
  const table = (divisor: number): number[][] =>
    places.map((from) => places.map((to) => Math.round(estimatedMetres(from, to) / divisor)));
  return {
    jobs: jobs.map((job) => ({ ...job, location_index: indexOf(job.location) })),
    vehicles: vehicles.map((each) => ({ ...each, start_index: indexOf(each.start), end_index: indexOf(each.end) })),
    matrices: { car: { distances: table(1), durations: table(ESTIMATED_METRES_PER_SECOND) } },
  };
}
