import { expect } from 'vitest';
import { evaluate } from '../../app/evaluate/evaluate.ts';
import type { SolveControl, SolveOptions } from '../../app/methods/method.ts';
import { DEFAULT_METHOD_ID, methodById, METHODS } from '../../app/methods/registry.ts';
import { Draft, type Aim } from '../../app/methods/shared/draft.ts';
import { Instance, type Shape } from '../../app/methods/shared/instance.ts';
import { Pace } from '../../app/methods/shared/pace.ts';
import type { Tour } from '../../app/methods/shared/tour.ts';
import type { Problem } from '../../app/model/problem.ts';
import { UNWATCHED, type SketchedVehicle } from '../support/problems.ts';

export const PUBLISHED = METHODS.map(({ id }) => id).filter((id) => id !== DEFAULT_METHOD_ID && id !== 'exact');

/** How many random cases a property test takes; METHOD_CASES=20 runs twenty times as many. */
export const seeds = (count: number) => [...Array(count * Number(process.env.METHOD_CASES ?? 1)).keys()];

export const vans = (count: number, van: SketchedVehicle) => Array.from({ length: count }, () => van);

export const unhurried = () => new Pace(UNWATCHED);

/** The judge's view of a method's plan, which must break no rule. `visits` has a text like `A B:pickup` for each route. */
export async function solved(
  id: string,
  problem: Problem,
  options: Partial<SolveOptions> = {},
  control: SolveControl = UNWATCHED,
) {
  const { plan, notes = [] } = await methodById(id).solve(problem, { seed: 1, ...options }, control);
  const evaluation = evaluate(problem, plan);
  expect(
    evaluation.routes.flatMap(({ violations }) => violations),
    id,
  ).toEqual([]);
  const visits = evaluation.routes.map(({ stops }) =>
    stops.flatMap(({ kind, id, part }) => (kind !== 'order' ? [] : part === 'whole' ? id : `${id}:${part}`)).join(' '),
  );
  return { ...evaluation, plan, notes, visits };
}

/** A problem as the methods see it, with tours written and read by the orders' names. */
export function onPaper(problem: Problem, shape: Shape = 'whole-orders') {
  const instance = new Instance(problem, shape);
  const nameOf = (stop: number) => {
    const { order, part } = instance.details[stop];
    return part === 'whole' ? order.id : `${order.id}:${part}`;
  };
  const stops = (names: string) =>
    names
      .split(' ')
      .filter(Boolean)
      .map((name) => instance.details.findIndex((stop, node) => stop && nameOf(node) === name));
  const tour = (names: string, depot = 0) => instance.tour(depot, stops(names));
  const names = (some: readonly number[]) => some.map(nameOf).join(' ');
  const read = (tours: readonly Tour[]) => tours.map((each) => names(each.stops));
  const draft = (aim: Aim, ...routes: string[]) =>
    new Draft(
      instance,
      unhurried(),
      routes.map((route) => tour(route)),
      aim,
    );
  return { instance, stops, tour, names, read, draft };
}

/** Moves the depot of each vehicle to the place of an order, which is dropped. */
export function basedAt(problem: Problem, ...orderIds: (string | null)[]): Problem {
  const vehicles = problem.vehicles.map((vehicle, index) => {
    const place = problem.orders.find(({ id }) => id === orderIds[index])?.place ?? 0;
    return { ...vehicle, start: place, end: place, depotId: String(place), endDepotId: String(place) };
  });
  return { ...problem, vehicles, orders: problem.orders.filter(({ id }) => !orderIds.includes(id)) };
}

export function permutations<Item>(items: readonly Item[]): Item[][] {
  if (items.length < 2) return [[...items]];
  return items.flatMap((first, at) => permutations(items.toSpliced(at, 1)).map((rest) => [first, ...rest]));
}
