import { GAMMAS, sectorTours } from '../../app/methods/fan-wang-chen/sectors.ts';
import { allocate } from '../../app/methods/shared/borderline.ts';
import { vehicleLoads } from '../../app/methods/shared/cluster.ts';
import { Instance } from '../../app/methods/shared/instance.ts';
import { range } from '../../app/methods/shared/lists.ts';
import { Pace } from '../../app/methods/shared/pace.ts';
import { totalLength } from '../../app/methods/shared/tour.ts';
import type { Problem } from '../../app/model/problem.ts';
import { hasGoods } from '../../app/model/units.ts';
import { mean, printTable } from '../race/tables.ts';
import { threeDepotProblem } from './generate.ts';
import { NO_HURRY, percent, run, type Run } from './run.ts';

/** For each of the backhaul shares, as in the paper. */
const PROBLEMS = 10;
/** A run takes milliseconds, so the quickest of a few leaves out compiling and garbage. */
const TIMINGS = 3;
const SHARES = [0.1, 0.3, 0.5];

/** Sums over the three shares, from the paper's Tables 1 and 2. */
const PAPER = [
  { customers: 25, together: 1646.2, apart: 1681.4, routes: 18, full: [1662.6, 18.6], reduced: [1675.2, 17.6] },
  { customers: 50, together: 2901.6, apart: 3150.1, routes: 30.5, full: [3072.1, 51.8], reduced: [3081.9, 30] },
  { customers: 100, together: 5458.8, apart: 5694.6, routes: 57.2, full: [5708.2, 140.6], reduced: [5729, 60.5] },
];

async function measure(problem: Problem): Promise<Record<string, number>> {
  const half = (delivers: boolean): Problem => ({
    ...problem,
    orders: problem.orders.filter(({ delivery }) => hasGoods(delivery) === delivers),
  });
  const apart = (await run('sectors', half(true))).cost + (await run('sectors', half(false))).cost;
  const instance = new Instance(problem, 'deliveries-first');
  const byGamma: Record<string, number> = {};
  for (const gamma of GAMMAS) {
    byGamma[`cost ${gamma}`] = totalLength(await sectorTours(instance, new Pace(NO_HURRY), true, [gamma]));
    byGamma[`borderline ${gamma}`] = allocate(instance, instance.stops, gamma).borderline.size;
  }
  const [full, reduced]: Run[][] = [[], []];
  while (full.length < TIMINGS) {
    full.push(await run('sectors', problem, { reductions: false }));
    reduced.push(await run('sectors', problem));
  }
  const [fullSeconds, seconds] = [full, reduced].map((runs) => Math.min(...runs.map((each) => each.seconds)));
  const [{ cost, routes }] = reduced;
  const leastRoutes = Math.ceil(vehicleLoads(instance, instance.stops));
  return { ...byGamma, apart, cost, routes: routes.length, leastRoutes, seconds, fullCost: full[0].cost, fullSeconds };
}

export async function printSectorStudy(): Promise<void> {
  const [gammaRows, rows]: (string | number)[][][] = [[], []];
  for (const paper of PAPER) {
    const runs: Record<string, number>[] = [];
    for (const [index, share] of SHARES.entries()) {
      for (const seed of range(PROBLEMS))
        runs.push(await measure(threeDepotProblem(paper.customers, share, index * PROBLEMS + seed)));
    }
    const ours = (figure: string): number => mean(runs.map((each) => each[figure]));
    const atGamma = (gamma: number): string =>
      `+${percent(ours(`cost ${gamma}`) / ours('cost') - 1)} (${ours(`borderline ${gamma}`).toFixed(0)})`;
    gammaRows.push([paper.customers, ...GAMMAS.map(atGamma)]);
    rows.push([
      paper.customers,
      `${ours('cost').toFixed(0)} (${(paper.together / SHARES.length).toFixed(0)})`,
      `${ours('routes').toFixed(1)} (${(paper.routes / SHARES.length).toFixed(1)})`,
      ours('leastRoutes').toFixed(1),
      `${percent(1 - ours('cost') / ours('apart'))} (${percent(1 - paper.together / paper.apart)})`,
      `${percent(1 - ours('seconds') / ours('fullSeconds'), 0)} (${percent(1 - paper.reduced[1] / paper.full[1], 0)})`,
      `${percent(ours('cost') / ours('fullCost') - 1, 2)} (${percent(paper.reduced[0] / paper.full[0] - 1, 2)})`,
    ]);
  }
  printTable('Fan, Wang and Chen: one γ above the best of all four (borderline stops)', [
    ['N', ...GAMMAS.map((gamma) => `γ = ${gamma}`)],
    ...gammaRows,
  ]);
  printTable('Fan, Wang and Chen, Tables 1 and 2: ours (theirs)', [
    [
      'N',
      'Cost',
      'Routes',
      'Routes that the loads need',
      'Backhauls save',
      'Reductions save CPU time',
      'Reductions add cost',
    ],
    ...rows,
  ]);
}
