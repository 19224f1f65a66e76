import type { Annealer, Cooling } from './annealer.ts';
import type { Routes } from './solution.ts';

const STEPS_PER_NEW_JOB = 300;
const LEAST_STEPS_FOR_ROOM = 20_000;
const STEPS_FOR_ROOM_PER_JOB = 200;

/**
 * Adds the waiting jobs to the solution that was adopted. Nothing else moves unless that makes room for one more, and a route
 * that keeps its visits keeps their order. `given` is the solution before any was added.
 */
export async function fitIn(annealer: Annealer, given: Routes, until: number): Promise<Routes> {
  const { solution, budget } = annealer;
  const { kernel, instance } = solution;
  const { nodes } = instance;
  const placed = [...given.values()].flat().filter((node) => node !== nodes.depot);
  const settled = new Set(placed.map((node) => nodes.jobOf(node)));
  const cooling = (end: number, steps: number): Cooling => ({
    ...annealer.stretch(end, steps / nodes.jobCount),
    hot: 1,
  });

  for (const job of settled) kernel.root(job, true);
  kernel.resume();
  await annealer.walk(cooling((budget.spent + until) / 2, STEPS_PER_NEW_JOB * (nodes.jobCount - settled.size)));
  annealer.startFrom();
  const gentle = annealer.best;
  if (kernel.waitingCount() === 0) return gentle.routes;

  for (const job of settled) kernel.root(job, false);
  solution.restore(given);
  kernel.preferStayingPut();
  annealer.startFrom(gentle);
  await annealer.walk(cooling(until, LEAST_STEPS_FOR_ROOM + STEPS_FOR_ROOM_PER_JOB * nodes.jobCount));
  const { lost, routes } = annealer.best;
  if (lost === gentle.lost) return gentle.routes;
  const sameVisits = (a: number[], b: number[] = []): boolean => a.toSorted().join() === b.toSorted().join();
  const asBefore = [...gentle.routes].filter(([route, visits]) => sameVisits(visits, routes.get(route)));
  return new Map([...routes, ...asBefore]);
}
