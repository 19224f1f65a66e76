import { evaluate } from '../../app/evaluate/evaluate.ts';
import type { Evaluation } from '../../app/evaluate/evaluation.ts';
import type { SolveControl, SolveOptions } from '../../app/methods/method.ts';
import { methodById } from '../../app/methods/registry.ts';
import type { Problem } from '../../app/model/problem.ts';
import type { Seconds } from '../../app/model/units.ts';

export const NO_HURRY: SolveControl = { elapsed: () => 0, stopRequested: async () => false, report() {} };

export interface Run extends Evaluation {
  /** Processor time, which other work on the machine hardly changes. */
  seconds: Seconds;
  notes: string[];
}

async function timed<Value>(work: () => Promise<Value> | Value): Promise<[Value, Seconds]> {
  const before = process.cpuUsage();
  const value = await work();
  const { user, system } = process.cpuUsage(before);
  return [value, (user + system) / 1e6];
}

/** Throws if the plan breaks a rule. */
export async function run(id: string, problem: Problem, options: Partial<SolveOptions> = {}): Promise<Run> {
  const [result, seconds] = await timed(() => methodById(id).solve(problem, { seed: 1, ...options }, NO_HURRY));
  const evaluation = evaluate(problem, result.plan);
  if (!evaluation.valid) throw new Error(`The plan of ${id} breaks a rule.`);
  return { ...evaluation, seconds, notes: result.notes ?? [] };
}

/** A vehicle for every order at each depot, and no need to use them all. */
export function withFreeFleet(problem: Problem): Problem {
  const kinds = new Map(problem.vehicles.map((vehicle) => [vehicle.start, vehicle]));
  const vehicles = [...kinds.values()].flatMap((vehicle) =>
    problem.orders.map(({ id }) => ({ ...vehicle, id: `${vehicle.id}.${id}` })),
  );
  return { ...problem, vehicles, rules: { ...problem.rules, useAllVehicles: false } };
}

export function percent(share: number, digits = 1): string {
  return `${(100 * share).toFixed(digits)}%`;
}
