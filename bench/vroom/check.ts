import { checkRoute, sum, type Check } from './check-route.ts';
import type { Answer, Input } from './format.ts';

export interface Verdict {
  /** Empty for a valid answer. */
  faults: string[];
  priority: number;
  jobs: number;
  /** Worked out from the input, not read from the answer. */
  cost: number;
}

/** Checks an answer in VROOM's format against its input, with none of Loadline's code. */
export function checkAnswer(input: Input, { code, summary, routes, unassigned }: Answer): Verdict {
  const faults: string[] = [];
  const about =
    (subject: string): Check =>
    (holds, fault) => {
      if (!holds) faults.push(`${subject}: ${fault}`);
    };
  const check = about('answer');
  const served = routes.flatMap(({ steps }) => steps.filter(({ type }) => type === 'job'));
  const ids = (items: { id?: number }[]): string => String(items.map(({ id }) => id).sort());
  check(code === 0, 'the code is not 0');
  check(ids([...served, ...unassigned]) === ids(input.jobs), 'not every job is served or unassigned exactly once');
  check(new Set(routes.map(({ vehicle }) => vehicle)).size === routes.length, 'a vehicle has two routes');
  check(summary.routes === routes.length && summary.unassigned === unassigned.length, 'wrong counts');
  for (const field of ['cost', 'setup', 'service', 'duration', 'waiting_time', 'priority', 'distance'] as const) {
    check((summary[field] ?? 0) === sum(routes, (route) => route[field] ?? 0), `wrong total ${field}`);
  }
  const cost = sum(routes, (route) => {
    const vehicle = input.vehicles.find(({ id }) => id === route.vehicle);
    check(vehicle !== undefined, `there is no vehicle ${route.vehicle}`);
    return vehicle ? checkRoute(input, vehicle, route, about(`vehicle ${route.vehicle}`)) : 0;
  });
  return { faults, priority: summary.priority, jobs: served.length, cost };
}
