import type { SolveOptions } from '../../app/methods/method.ts';
import { orderVisit, type Plan } from '../../app/model/plan.ts';
import {
  newProblemOrder,
  newProblemVehicle,
  type Problem,
  type ProblemOrder,
  type ProblemVehicle,
} from '../../app/model/problem.ts';
import { DEFAULT_RULES, type Rules } from '../../app/model/rules.ts';
import { toQuantity } from '../../app/model/units.ts';
import { search } from '../../app/search/search.ts';

export type SketchedOrder = Partial<ProblemOrder> & {
  id: string;
  at: [number, number];
  takes?: number;
  sends?: number;
};
export type SketchedVehicle = Partial<ProblemVehicle> & { carries?: number };

/** A problem on paper: the depot at (0, 0), one unit, and a unit of length that takes a unit of time and costs 1. */
export function sketch(
  orders: SketchedOrder[],
  vehicles: SketchedVehicle[] = [{}],
  rules: Partial<Rules> = {},
): Problem {
  const spots = [...new Set(['0,0', ...orders.map(({ at }) => at.join())])];
  const along = (axis: number) => Float64Array.from(spots, (spot) => Number(spot.split(',')[axis]));
  const points = { x: along(0), y: along(1) };
  return {
    units: ['kg'],
    orders: orders.map(({ at, takes = 0, sends = 0, ...rest }) =>
      newProblemOrder({
        place: spots.indexOf(at.join()),
        delivery: [toQuantity(takes)],
        pickup: [toQuantity(sends)],
        ...rest,
      }),
    ),
    vehicles: vehicles.map(({ carries = Infinity, ...rest }, index) =>
      newProblemVehicle({ id: `Van ${index + 1}`, start: 0, capacity: [toQuantity(carries)], ...rest }),
    ),
    rules: { ...DEFAULT_RULES, ...rules },
    travel: [{ kind: 'plane', ...points, rounding: 'none' }],
    points,
  };
}

/** One text for each of "Van 1", "Van 2"...: `A B:delivery | C`, where the bar is a reload. */
export function planOf(...routes: string[]): Plan {
  return {
    routes: routes.map((route, index) => ({
      vehicleId: `Van ${index + 1}`,
      visits: route
        .split(' ')
        .filter(Boolean)
        .map((word) => (word === '|' ? { kind: 'reload' } : orderVisit(...(word.split(':') as [string])))),
    })),
  };
}

export const UNWATCHED = { elapsed: () => 0, stopRequested: async () => false, report() {} };

export async function searched(problem: Problem, options: Partial<SolveOptions> = {}): Promise<Plan> {
  return (await search(problem, { iterations: 3000, seed: 1, ...options }, UNWATCHED)).plan;
}
