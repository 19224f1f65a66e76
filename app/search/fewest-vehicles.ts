import type { Annealer } from './annealer.ts';
import type { Random } from './random.ts';
import { serveAll } from './serve-all.ts';

/** Each try gets this share of the time left, so that one stubborn route does not take all of it. */
const ONE_TRY = 0.5;
const MOST_FAILURES = 4;

/** Dissolves one short route after another, for as long as the others can take their jobs. Then bars any further route. */
export async function shedVehicles(annealer: Annealer, until: number, random: Random): Promise<void> {
  const { solution, budget } = annealer;
  const { kernel } = solution;
  for (let failures = 0; failures < MOST_FAILURES && budget.spent < until && !budget.stopped;) {
    const before = annealer.best;
    const open = [...before.routes].filter(([route]) => !solution.locked.has(route));
    if (open.length < 2) break;
    open.sort(([, a], [, b]) => a.length - b.length);
    annealer.startFrom();
    kernel.limitRoutes(open.length - 1);
    kernel.dissolve(open[random.below(Math.min(open.length, failures + 1))][0]);
    await serveAll(annealer, budget.spent + ONE_TRY * (until - budget.spent));
    if (annealer.best.vehicles === before.vehicles) failures++;
  }
  kernel.limitRoutes(annealer.best.vehicles);
  annealer.startFrom();
}
