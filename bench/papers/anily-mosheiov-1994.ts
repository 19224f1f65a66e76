import { spanningTreeBound } from '../../app/bounds/spanning-tree.ts';
import { mean, printTable } from '../race/tables.ts';
import { oneVehicleProblem } from './generate.ts';
import { run } from './run.ts';

/** The paper drew 10 problems a size. More make the mean steady. */
const PROBLEMS = 200;
const PAPER_PROBLEMS = 10;

/** Customers, the largest demand, and the paper's ratio. */
const TABLE_1 = [
  [10, 10, 1.038],
  [30, 20, 1.08],
  [50, 20, 1.072],
  [100, 50, 1.046],
];

export async function printTable1(): Promise<void> {
  const rows = [];
  for (const [customers, largest, theirs] of TABLE_1) {
    const ratios: number[] = [];
    const lengths: number[][] = [[], []];
    let worst = 0;
    for (let seed = 1; seed <= PROBLEMS; seed++) {
      const problem = oneVehicleProblem(customers, largest, seed);
      const [tree, insertion] = [await run('2mst', problem), await run('cheapest-insertion', problem)];
      if (tree.unplanned.length + insertion.unplanned.length > 0)
        throw new Error(`A load does not fit for seed ${seed}.`);
      ratios.push(tree.cost / insertion.cost);
      lengths[0].push(tree.cost);
      lengths[1].push(insertion.cost);
      worst = Math.max(worst, tree.cost / spanningTreeBound(problem));
    }
    const spread = Math.sqrt(mean(ratios.map((ratio) => (ratio - mean(ratios)) ** 2)) / PAPER_PROBLEMS);
    rows.push([
      customers,
      ...[theirs, mean(ratios), spread].map((value) => value.toFixed(3)),
      ...lengths.map((each) => mean(each).toFixed(0)),
      worst.toFixed(2),
    ]);
  }
  printTable('Anily and Mosheiov 1994, Table 1: 2mst / cheapest-insertion', [
    ['N', 'Paper', 'Ours', 'Standard error of 10 problems', 'Mean 2mst', 'Mean insertion', 'Worst 2mst / tree'],
    ...rows,
  ]);
}
