import type { Annealer } from './annealer.ts';
import { beats } from './solution.ts';
import { canCarry } from './total-load.ts';

/** Of the time given, for pushing jobs in under hard limits before trying soft ones. */
const FIRST_PUSH = 0.15;
const SQUEEZES = 10;
const HEAT = { hot: 1, cold: 0.5 };

/**
 * Works the waiting jobs in, until `until` at the latest.
 * A tight problem yields sooner when every job is placed at once and the limits are then won back.
 */
export async function serveAll(annealer: Annealer, until: number): Promise<void> {
  const { solution } = annealer;
  const { kernel } = solution;
  const { problem } = solution.instance;
  const allIn = (): boolean => kernel.waitingCount() + kernel.brokenCount() === 0;
  if (allIn() || !canCarry(problem.vehicles, problem)) return;
  annealer.lenient = false;
  await annealer.walk({ ...annealer.stretch(until), ...HEAT }, FIRST_PUSH, allIn);
  if (allIn()) return;

  const before = annealer.best;
  const solved = (): boolean => solution.record.lost === 0 && beats(solution.record, before);
  annealer.lenient = true;
  kernel.setStrictness(1);
  solution.fill(false);
  const squeeze = { ...annealer.stretch(until), ...HEAT };
  for (let leg = 1; leg <= SQUEEZES && !solved(); leg++) {
    await annealer.walk(squeeze, leg / SQUEEZES, solved);
    annealer.takeStock();
  }
  annealer.startFrom();
}
