import type { Annealer, Cooling } from './annealer.ts';
import type { Crew } from './crew.ts';
import { pack, unpack } from './packed-routes.ts';
import { jobsAcross, regionsOf } from './regions.ts';
import { byStanding, type Routes, type Solution } from './solution.ts';

/** The rest of a cooling is each worker's own, as only a whole solution can set a record. */
const SHARED = 0.98;
/** Borders that move often hinder least, but each move is a wait for the other workers. */
const SWEEPS_PER_TURN = 15;
const LEAST_TURNS = 16;
const MOST_TURNS = 300;
const STOCKTAKES = 8;

/** Afterwards all workers go on from the best solution that any has. */
export async function shareBest(annealer: Annealer, crew: Crew): Promise<void> {
  annealer.agreeOn((await crew.share('best', annealer.best)).sort(byStanding)[0]);
  annealer.startFrom();
}

/** One cooling of one solution, by all workers at once: each takes a region, and between turns they draw new borders. */
export async function annealTogether(annealer: Annealer, crew: Crew, cooling: Cooling, sweeps: number): Promise<void> {
  const { solution, budget } = annealer;
  const { kernel, instance } = solution;
  const open = solution.openRoutes();
  const routes = solution.routes();
  const turns = Math.min(MOST_TURNS, Math.max(LEAST_TURNS, Math.round(sweeps / SWEEPS_PER_TURN)));
  kernel.setStrictness(1);
  for (let turn = 1; turn <= turns && !budget.stopped; turn++) {
    const own = regionsOf(solution, routes, crew.size, turn)[crew.index];
    const straddling = jobsAcross(instance.nodes, routes, own);
    for (const job of straddling) kernel.root(job, true);
    kernel.setRecording(false);
    for (const route of open) kernel.close(route, !own.has(route));
    kernel.resume();
    await annealer.walk(cooling, (SHARED * turn) / turns);

    for (const region of await crew.share('region', { turn, changes: pack(changesIn(own, solution, routes)) })) {
      if (region.turn !== turn) continue;
      for (const [route, visits] of unpack(region.changes)) {
        if (!own.has(route)) solution.assign(route, visits);
        if (visits.length > 0) routes.set(route, visits);
        else routes.delete(route);
      }
    }
    for (const route of open) kernel.close(route, false);
    for (const job of straddling) kernel.root(job, false);
    kernel.setRecording(true);
    if (!budget.stopped && (turns - turn) % Math.ceil(turns / STOCKTAKES) > 0) continue;
    kernel.resume();
    if (turn < turns || budget.stopped) annealer.takeStock();
  }
  await annealer.walk(cooling);
  annealer.takeStock();
}

function changesIn(region: Set<number>, solution: Solution, before: Routes): Routes {
  const changes: Routes = new Map();
  for (const route of region) {
    const [now, was] = [solution.visitsOf(route), before.get(route) ?? []];
    if (now.length !== was.length || now.some((node, at) => node !== was[at])) changes.set(route, now);
  }
  return changes;
}
