import type { Input, Job, Route, Step, Vehicle, Window } from './format.ts';
import { legOf, spotOf, type Leg } from './legs.ts';

/** Reported times are whole seconds, and travel need not be. */
const ROUNDING = 1.001;
const NOISE = 1e-5;

/** What a step must be, by the input alone. */
interface Expected {
  step: Step;
  job?: Job;
  setup: number;
  service: number;
  windows: Window[];
  /** The leg that ends here. A break has none: it lies on the next one. */
  leg?: Leg;
}

export type Check = (holds: boolean, fault: string) => void;

export function sum<Item>(items: Item[], value: (item: Item) => number): number {
  return items.reduce((total, item) => total + value(item), 0);
}

/** Returns the route's exact cost. */
export function checkRoute(input: Input, vehicle: Vehicle, route: Route, check: Check): number {
  const { steps } = route;
  check(/^start( job| break)+ end$/.test(steps.map(({ type }) => type).join(' ')), 'steps out of order');
  const taken = steps.filter(({ type }) => type === 'break').map(({ id }) => id);
  check(String(taken) === String((vehicle.breaks ?? []).map(({ id }) => id)), 'not all breaks, in their order');

  const expected = expectedOf(input, vehicle, steps);
  const jobs = expected.flatMap(({ job }) => job ?? []);
  const total = (field: keyof Leg): number => sum(expected, ({ leg }) => leg?.[field] ?? 0);
  check(
    jobs.every(({ skills = [] }) => skills.every((skill) => vehicle.skills?.includes(skill))),
    'a skill is missing',
  );
  check(jobs.length <= (vehicle.max_tasks ?? Infinity), 'over max_tasks');
  check(total('seconds') <= (vehicle.max_travel_time ?? Infinity) + NOISE, 'over max_travel_time');
  check(total('metres') <= (vehicle.max_distance ?? Infinity) + NOISE, 'over max_distance');
  checkLoads(vehicle, route, expected, check);
  checkReportedTimes(expected, check);
  check(canBeOnTime(expected), 'no timing meets every window');

  const cost = (vehicle.costs?.fixed ?? 0) + total('cost');
  // VROOM adds up rounded times, and prices that sum.
  const drift = ROUNDING * expected.filter(({ leg }) => leg && !Number.isInteger(leg.seconds)).length;
  check(Math.abs(route.duration - total('seconds')) <= drift, 'wrong duration');
  const costDrift = ROUNDING + (drift * (vehicle.costs?.per_hour ?? 3600)) / 3600;
  check(Math.abs(route.cost - cost) <= costDrift, `cost is not ${cost}`);
  check(Math.abs((route.distance ?? 0) - total('metres')) <= ROUNDING, 'wrong distance');
  check(route.priority === sum(jobs, (job) => job.priority ?? 0), 'wrong priority');
  for (const field of ['setup', 'service', 'waiting_time'] as const) {
    check(route[field] === sum(steps, (step) => step[field]), `wrong total ${field}`);
  }
  return cost;
}

function expectedOf(input: Input, vehicle: Vehicle, steps: Step[]): Expected[] {
  const always: Window[] = [[0, Infinity]];
  const hours = vehicle.time_window ? [vehicle.time_window] : always;
  let here = spotOf(input, vehicle.start, vehicle.start_index);
  return steps.map((step): Expected => {
    if (step.type === 'start')
      return { step, setup: 0, service: 0, windows: hours, leg: legOf(input, vehicle, undefined, here) };
    if (step.type === 'break') {
      const { service = 0, time_windows = always } = vehicle.breaks?.find(({ id }) => id === step.id) ?? {};
      return { step, setup: 0, service, windows: time_windows };
    }
    const job = input.jobs.find(({ id }) => step.type === 'job' && id === step.id);
    const there = job ? spotOf(input, job.location, job.location_index) : spotOf(input, vehicle.end, vehicle.end_index);
    const [leg, moved] = [legOf(input, vehicle, here, there), String(here) !== String(there)];
    here = there;
    const time = (kind: 'setup' | 'service'): number =>
      job?.[`${kind}_per_type`]?.[vehicle.type ?? ''] ?? job?.[kind] ?? 0;
    const windows = job ? (job.time_windows ?? always) : hours;
    return { step, job, leg, setup: moved ? time('setup') : 0, service: time('service'), windows };
  });
}

function checkLoads({ capacity = [] }: Vehicle, route: Route, expected: Expected[], check: Check): void {
  capacity.forEach((most, unit) => {
    const delivery = ({ job }: Expected): number => (job?.delivery ?? job?.amount)?.[unit] ?? 0;
    const pickup = ({ job }: Expected): number => job?.pickup?.[unit] ?? 0;
    let load = sum(expected, delivery);
    check(route.delivery?.[unit] === load && route.pickup?.[unit] === sum(expected, pickup), 'wrong total goods');
    expected.forEach((each, index) => {
      load += pickup(each) - delivery(each);
      check(load <= most, `over capacity after step ${index}`);
      check(each.step.load?.[unit] === load, `wrong load after step ${index}`);
    });
  });
}

function checkReportedTimes(expected: Expected[], check: Check): void {
  let left = expected[0].step.arrival;
  let onTheRoad = 0;
  expected.forEach(({ step, setup, service, windows, leg }, index) => {
    const start = step.arrival + step.waiting_time;
    check(step.setup === setup && step.service === service, `wrong setup or service at step ${index}`);
    check(step.arrival >= left && step.waiting_time >= 0, `time runs backwards at step ${index}`);
    check(
      windows.some(([from, until]) => from <= start && start <= until),
      `step ${index} starts outside its windows`,
    );
    onTheRoad += step.arrival - left;
    left = start + setup + service;
    if (!leg) return;
    check(Math.abs(onTheRoad - leg.seconds) <= ROUNDING, `wrong travel time to step ${index}`);
    onTheRoad = 0;
  });
}

/** Does everything as early as it can be done, in exact time, so that rounding hides no lateness. */
function canBeOnTime(expected: Expected[]): boolean {
  let clock = 0;
  /** Time spent before a break on this leg, which can be used to drive. */
  let spare = 0;
  return expected.every(({ setup, service, windows, leg }) => {
    if (leg) clock += Math.max(0, leg.seconds - spare);
    const window = windows.find(([, until]) => clock <= until + NOISE);
    if (!window) return false;
    const wait = Math.max(0, window[0] - clock);
    spare = leg ? 0 : spare + wait;
    clock += wait + setup + service;
    return true;
  });
}
