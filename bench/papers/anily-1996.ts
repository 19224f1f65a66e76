import { anilyBound } from '../../app/bounds/anily.ts';
import type { Problem } from '../../app/model/problem.ts';
import { legsOf } from '../../app/model/travel.ts';
import { mean, printTable } from '../race/tables.ts';
import { regionsProblem } from './generate.ts';
import { percent, run } from './run.ts';

const SIZES = [100, 1000, 10_000, 100_000];
const CAPACITY = 10;
/** Demands from 1 to 5 in a vehicle of 30 give as many stops a route as the equal ones. */
const UNEQUAL = { capacity: 30, largest: 5 };

/** Theorem 5 for orders of one unit, with α = 1 for cheapest insertion. */
function guaranteedGap({ orders, travel }: Problem): number {
  const radii = orders.map(({ place }) => legsOf(travel[0]).metres(0, place));
  const scale = (radii.reduce((most, radius) => Math.max(most, radius)) * CAPACITY) / mean(radii);
  const local = Math.sqrt(2 * Math.PI) * 2.5 * (1 + 1.5 * Math.sqrt(3 / CAPACITY));
  return scale * (local / Math.sqrt(orders.length) + (22.5 * Math.PI + 28.5) / orders.length);
}

async function gapOf(problem: Problem): Promise<{ gap: number; seconds: number }> {
  const { cost, unplanned, seconds } = await run('regions', problem);
  if (unplanned.length > 0) throw new Error(`Orders are unplanned among ${problem.orders.length}.`);
  return { gap: cost / anilyBound(problem) - 1, seconds };
}

export async function printConvergence(): Promise<void> {
  const rows = [];
  for (const customers of SIZES) {
    const problem = regionsProblem(customers, CAPACITY, 1, 1);
    const equal = await gapOf(problem);
    const unequal = await gapOf(regionsProblem(customers, UNEQUAL.capacity, UNEQUAL.largest, 1));
    rows.push([
      customers.toLocaleString('en'),
      percent(guaranteedGap(problem), 0),
      percent(equal.gap),
      (equal.gap * Math.sqrt(customers)).toFixed(1),
      percent(unequal.gap),
      Math.max(equal.seconds, unequal.seconds).toFixed(1),
    ]);
  }
  printTable('Anily 1996: regions above her bound', [
    ['N', 'Theorem 5 allows', 'Equal orders', 'Gap × √N', 'Unequal orders', 'CPU s'],
    ...rows,
  ]);
}
