import type { Annealer, Cooling } from './annealer.ts';
import type { Instance } from './instance.ts';

/** Of the time given, for pushing jobs in under hard limits before trying soft ones. */
const FIRST_PUSH = 0.15;
const HEAT = { hot: 1, cold: 0.5 };

/**
 * Works the waiting jobs in, until `until` at the latest. Returns whether all are in; if not, the solution is the best so far.
 * A tight problem yields sooner when every job is placed at once and the limits are then won back.
 */
export async function serveAll(annealer: Annealer, until: number): Promise<boolean> {
  const { solution, budget } = annealer;
  const { kernel } = solution;
  const allIn = (): boolean => kernel.waitingCount() + kernel.brokenCount() === 0;
  const stretch = (leniency: number | null): Cooling => ({ from: budget.spent, until, ...HEAT, leniency });
  if (allIn()) return true;
  if (isOverfull(solution.instance)) return false;
  await annealer.walk(stretch(null), FIRST_PUSH, allIn);
  if (allIn()) return true;
  kernel.setStrictness(1);
  solution.fill(false);
  const squeeze = stretch(0);
  for (let leg = 1; leg <= 10 && !allIn(); leg++) {
    await annealer.walk(squeeze, leg / 10, allIn);
    annealer.takeStock();
    if (solution.record.lost === 0) break;
  }
  annealer.startFrom();
  return allIn();
}

function isOverfull({ problem: { units, orders, vehicles } }: Instance): boolean {
  return units.some((_, unit) => {
    const room = vehicles.reduce((sum, each) => sum + each.capacity[unit] * (each.reloads?.mostTrips ?? 1), 0);
    const total = (goods: 'delivery' | 'pickup'): number => orders.reduce((sum, order) => sum + order[goods][unit], 0);
    return Math.max(total('delivery'), total('pickup')) > room;
  });
}
