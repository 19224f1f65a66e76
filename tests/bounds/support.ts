import { Clock } from '../../app/bounds/clock.ts';
import type { Problem } from '../../app/model/problem.ts';
import { UNWATCHED } from '../support/problems.ts';
import { dice } from '../support/random-problems.ts';

/** Counts programmes and not seconds, so that a loaded machine changes nothing. */
export const clockFor = (programmes = Infinity) => new Clock(UNWATCHED, Infinity, programmes);

/** How many random cases a property test takes; BOUND_CASES=20 runs twenty times as many. */
export const seeds = (count: number) => [...Array(count * Number(process.env.BOUND_CASES ?? 1)).keys()];

/** The same problem on a table where detours are often short cuts, and some roads are missing. */
export function withWildTable(problem: Problem, seed: number): Problem {
  const { between, chance } = dice(seed);
  const size = problem.points!.x.length;
  const table = (closed: number) =>
    Float64Array.from({ length: size * size }, (_, cell) =>
      cell % (size + 1) === 0 ? 0 : chance(closed) ? Infinity : between(0, 70),
    );
  return { ...problem, travel: [{ kind: 'table', size, metres: table(0.05), seconds: table(0) }] };
}
