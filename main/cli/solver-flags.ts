import type { SolveOptions } from '../../app/methods/method.ts';
import { DEFAULT_METHOD_ID, methodById } from '../../app/methods/registry.ts';
import type { Rules } from '../../app/model/rules.ts';
import { Refusal } from '../../app/model/refusal.ts';
import { numberFlag, type Flags, type FlagValues } from './command.ts';

const DEFAULT_SEED = 1;

export const SOLVER_FLAGS = {
  seconds: { value: 'S', help: 'Search for this long (default: until the plan no longer improves)' },
  iterations: { value: 'N', help: 'Search for this many steps; the same seed and workers then give the same plan' },
  seed: { value: 'N', help: `Where the random choices start (default: ${DEFAULT_SEED})` },
  workers: { value: 'N', help: 'Searches to run side by side' },
  method: { value: 'ID', help: `One of "loadline methods" (default: ${DEFAULT_METHOD_ID})` },
  'free-space': { value: 'K', help: 'Percent of every vehicle kept free while it carries both kinds of goods' },
  'no-reductions': { help: 'With --method sectors, also try the moves that its paper skips' },
  'use-all-vehicles': { help: 'Give every vehicle a route' },
} as const satisfies Flags;

export interface SolverChoices {
  options: SolveOptions;
  method: string;
  workers: number;
  /** `undefined` leaves each vehicle its own. */
  freeSpace: number | undefined;
  useAllVehicles: boolean;
}

export function solverChoices(flags: FlagValues<typeof SOLVER_FLAGS>, defaultWorkers: number): SolverChoices {
  if (flags.seconds !== undefined && flags.iterations !== undefined) {
    throw new Refusal('Give --seconds or --iterations, not both.');
  }
  return {
    options: {
      seconds: numberFlag('seconds', flags.seconds, { least: 0, most: 1e6, whole: false }),
      iterations: numberFlag('iterations', flags.iterations, { least: 0, most: 1e12 }),
      seed: numberFlag('seed', flags.seed, { least: 0, most: 2 ** 32 - 1 }) ?? DEFAULT_SEED,
      reductions: !flags['no-reductions'],
    },
    method: methodById(flags.method ?? DEFAULT_METHOD_ID).id,
    workers: numberFlag('workers', flags.workers, { least: 1, most: 64 }) ?? defaultWorkers,
    freeSpace: numberFlag('free-space', flags['free-space'], { least: 0, most: 100, whole: false }),
    useAllVehicles: flags['use-all-vehicles'],
  };
}

/** Applies `--free-space` and `--use-all-vehicles` to a day or a problem. */
export function withChoices<Subject extends { vehicles: { freeSpace: number }[]; rules: Rules }>(
  subject: Subject,
  { freeSpace, useAllVehicles }: SolverChoices,
): Subject {
  return {
    ...subject,
    vehicles: subject.vehicles.map((vehicle) => ({ ...vehicle, freeSpace: freeSpace ?? vehicle.freeSpace })),
    rules: { ...subject.rules, useAllVehicles: useAllVehicles || subject.rules.useAllVehicles },
  };
}
