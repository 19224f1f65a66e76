import type { Annealer, Cooling } from './annealer.ts';
import type { Crew } from './crew.ts';
import { jobsAcross, regionsOf } from './regions.ts';
import { byStanding, type Routes } from './solution.ts';

/** The rest of a cooling is each worker's own, as only a whole solution can set a record. */
const SHARED = 0.97;
const TURNS = 30;
const TURNS_PER_STOCKTAKE = 4;

/** Afterwards all workers go on from the best solution that any has. */
export async function shareBest(annealer: Annealer, crew: Crew): Promise<void> {
  annealer.agreeOn((await crew.share('best', annealer.best)).sort(byStanding)[0]);
  annealer.startFrom();
}

/** One cooling of one solution, by all workers at once: each takes a region, and between turns they draw new borders. */
export async function annealTogether(annealer: Annealer, crew: Crew, cooling: Cooling): Promise<void> {
  const { solution, budget } = annealer;
  const { kernel, instance } = solution;
  const open = solution.openRoutes();
  kernel.setStrictness(1);
  for (let turn = 1; turn <= TURNS && !budget.stopped; turn++) {
    const routes = solution.routes();
    const own = regionsOf(solution, routes, crew.size, turn)[crew.index];
    const straddling = jobsAcross(instance.nodes, routes, own);
    for (const job of straddling) kernel.root(job, true);
    kernel.setRecording(false);
    for (const route of open) kernel.close(route, !own.has(route));
    kernel.resume();
    await annealer.walk(cooling, (SHARED * turn) / TURNS);

    const mine: Routes = new Map([...own].map((route) => [route, solution.visitsOf(route)]));
    for (const region of await crew.share('region', { turn, routes: mine })) {
      if (region.turn === turn) for (const [route, visits] of region.routes) routes.set(route, visits);
    }
    for (const route of open) kernel.close(route, false);
    for (const job of straddling) kernel.root(job, false);
    kernel.setRecording(true);
    solution.restore(routes);
    if (budget.stopped || turn % TURNS_PER_STOCKTAKE === 0) annealer.takeStock();
  }
  await annealer.walk(cooling);
  annealer.takeStock();
}
