import { anilyBound } from '../../app/bounds/anily.ts';
import { printTable } from '../race/tables.ts';
import { regionsProblem } from './generate.ts';
import { percent, run } from './run.ts';

const SIZES = [100, 1000, 10_000, 100_000];
const CAPACITY = 10;
/** Demands from 1 to 5 in a vehicle of 30 give as many stops a route as the equal ones. */
const UNEQUAL = { capacity: 30, largest: 5 };

export async function printConvergence(): Promise<void> {
  const rows = [];
  for (const customers of SIZES) {
    const gaps: number[] = [];
    let slowest = 0;
    for (const { capacity, largest } of [{ capacity: CAPACITY, largest: 1 }, UNEQUAL]) {
      const problem = regionsProblem(customers, capacity, largest, 1);
      const { cost, unplanned, seconds } = await run('regions', problem);
      if (unplanned.length > 0) throw new Error(`Orders are unplanned among ${customers}.`);
      gaps.push(cost / anilyBound(problem) - 1);
      slowest = Math.max(slowest, seconds);
    }
    const rate = (gaps[0] * Math.sqrt(customers)).toFixed(1);
    rows.push([customers.toLocaleString('en'), percent(gaps[0]), rate, percent(gaps[1]), slowest.toFixed(1)]);
  }
  printTable('Anily 1996: regions above her bound', [
    ['N', 'Equal orders', 'Gap × √N', 'Unequal orders', 'Seconds'],
    ...rows,
  ]);
}
