import type { Annealer } from './annealer.ts';
import type { Random } from './random.ts';
import type { Snapshot } from './solution.ts';
import { canCarry } from './total-load.ts';

/** Of so many routes, the one with the highest fixed cost for each visit goes. */
const CANDIDATES = 3;
/** Getting back within the limits needs heat. */
const SQUEEZE_HEAT = { hot: 2, cold: 1 };
const HOT = 1.2;

/**
 * A descendant of `parent` with one vehicle fewer of some kind, or `null`. The walk would hardly get there by itself, as a
 * fixed cost is saved only once a route's last job has gone. It gives up if the limits are still broken at `giveUpAt`.
 */
export async function withOneVehicleFewer(
  annealer: Annealer,
  parent: Snapshot,
  random: Random,
  { giveUpAt, until, sweeps }: { giveUpAt: number; until: number; sweeps: number },
): Promise<Snapshot | null> {
  const { solution } = annealer;
  const { kernel, instance, locked } = solution;
  const { vehicles, problem } = instance;
  const sizeOf = (route: number): number => parent.routes.get(route)?.length ?? 0;
  const burden = (route: number): number => (vehicles[route].kind.fixedCost + instance.scale) / sizeOf(route);
  const open = [...parent.routes.keys()].filter((route) => !locked.has(route));
  if (!annealer.lenient || open.length < 2 || problem.rules.useAllVehicles) return null;
  const candidates = Array.from({ length: CANDIDATES }, () => open[random.below(open.length)]);
  const dropped = candidates.reduce((a, b) => (burden(b) > burden(a) ? b : a));
  const isBarred = (route: number): boolean =>
    route === dropped || (vehicles[route].kind === vehicles[dropped].kind && sizeOf(route) === 0);
  const left = vehicles.filter((_, route) => !isBarred(route)).map(({ vehicle }) => vehicle);
  if (!canCarry(left, problem)) return null;

  annealer.startFrom(parent);
  kernel.dissolve(dropped);
  if (solution.visitsOf(dropped).length > 0) return null;
  const barred = [...vehicles.keys()].filter(isBarred);
  const valid = (): boolean => solution.record.lost === 0;
  for (const route of barred) kernel.close(route, true);
  if (annealer.tryFrom(solution.routes(), parent)) {
    await annealer.walk({ ...annealer.stretch(giveUpAt), ...SQUEEZE_HEAT }, 1, valid);
  }
  const child = valid() ? await annealer.anneal({ ...annealer.stretch(until), hot: HOT }, sweeps) : null;
  for (const route of barred) kernel.close(route, false);
  return child;
}
