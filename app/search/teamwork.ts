import type { Team } from '../methods/method.ts';
import type { Annealer, Cooling } from './annealer.ts';
import { regionsOf } from './regions.ts';
import { beats, type Routes, type Snapshot } from './solution.ts';
import { T } from './tuning.ts';

/** The rest of a cooling is each worker's own, as only a whole solution can set a record. */
const SHARED = 0.97;

/** What workers swap. It is always of this one shape, so that one that has fallen out of step does no harm. */
interface Offer {
  best?: Snapshot;
  region?: { turn: number; routes: Routes };
  done?: boolean;
}

/** Afterwards all workers have the same best solution. Resolves to whether any of them is `done`. */
export async function shareBest(annealer: Annealer, team: Team, done = false): Promise<boolean> {
  const offers = await team.exchange<Offer>({ best: annealer.best, done });
  const bests = offers.flatMap(({ best }) => best ?? []);
  annealer.agreeOn(bests.reduce((best, other) => (beats(other, best) ? other : best)));
  return offers.some((offer) => offer.done);
}

/** One cooling of one solution, by all workers at once: each takes a region, and between turns they draw new borders. */
export async function annealTogether(annealer: Annealer, team: Team, cooling: Cooling): Promise<void> {
  const { solution, budget } = annealer;
  const { kernel, instance, locked } = solution;
  const open = [...instance.vehicles.keys()].filter((route) => !locked.has(route));
  for (let turn = 1; turn <= T.turns && !budget.stopped; turn++) {
    const routes = solution.routes();
    const own = regionsOf(solution, routes, team.size, turn)[team.index];
    kernel.setRecording(false);
    for (const route of open) kernel.close(route, !own.has(route));
    kernel.resume();
    await annealer.walk(cooling, (SHARED * turn) / T.turns);

    const mine: Routes = new Map([...own].map((route) => [route, solution.visitsOf(route)]));
    for (const { region } of await team.exchange<Offer>({ region: { turn, routes: mine } })) {
      if (region?.turn === turn) for (const [route, visits] of region.routes) routes.set(route, visits);
    }
    for (const route of open) kernel.close(route, false);
    kernel.setRecording(true);
    solution.restore(routes);
    if (budget.stopped || turn % 4 === 0) annealer.takeStock();
  }
  await annealer.walk(cooling);
  annealer.takeStock();
}
