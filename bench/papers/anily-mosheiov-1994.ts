import { spanningTreeBound } from '../../app/bounds/spanning-tree.ts';
import { cheapestInsertionCycle } from '../../app/methods/shared/cycles.ts';
import { doubleTreeTour } from '../../app/methods/shared/double-tree.ts';
import { Instance } from '../../app/methods/shared/instance.ts';
import { range, rotated } from '../../app/methods/shared/lists.ts';
import { minimumSpanningTree } from '../../app/methods/shared/spanning-tree.ts';
import type { Tour } from '../../app/methods/shared/tour.ts';
import type { Problem } from '../../app/model/problem.ts';
import { mean, printTable } from '../race/tables.ts';
import { oneVehicleProblem } from './generate.ts';
import { percent, run } from './run.ts';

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

type Figures = Record<'doubled' | 'insertion' | 'tree' | 'firstArc' | 'firstPass' | 'overloaded', number>;

async function measure(problem: Problem): Promise<Figures> {
  const [doubled, insertion] = [await run('2mst', problem), await run('cheapest-insertion', problem)];
  if (doubled.unplanned.length + insertion.unplanned.length > 0) throw new Error('A load does not fit.');
  const instance = new Instance(problem, 'whole-orders');
  const firstPass = firstPassTour(instance);
  return {
    doubled: doubled.cost,
    insertion: insertion.cost,
    tree: spanningTreeBound(problem),
    firstArc: firstArcTour(instance).length,
    firstPass: firstPass.length,
    overloaded: Number(!firstPass.strong),
  };
}

/** Cheapest insertion with the depot in the first arc that fits, which the paper's words also allow. */
function firstArcTour(instance: Instance): Tour {
  const cycle = cheapestInsertionCycle(instance, instance.stops);
  const tours = range(cycle.length).map((cut) => instance.tour(0, rotated(cycle, cut)));
  return tours.find(({ strong }) => strong) as Tour;
}

/** The walk of 2MST with every customer served when first passed, as in the doubled tree for a plain tour. */
function firstPassTour(instance: Instance): Tour {
  const { parents } = minimumSpanningTree(instance.places.length, (a, b) => instance.apart(a, b));
  const { stops } = doubleTreeTour(instance, 0, instance.stops);
  const below = (node: number): number[] =>
    stops.filter((stop) => parents[stop] === node).flatMap((child) => [child, ...below(child)]);
  return instance.tour(0, below(0));
}

export async function printTable1(): Promise<void> {
  const [rows, readings]: (string | number)[][][] = [[], []];
  for (const [customers, largest, theirs] of TABLE_1) {
    const runs: Figures[] = [];
    for (let seed = 1; seed <= PROBLEMS; seed++) runs.push(await measure(oneVehicleProblem(customers, largest, seed)));
    const meanOf = (figure: keyof Figures): number => mean(runs.map((each) => each[figure]));
    const ratios = (over: keyof Figures, under: keyof Figures): number[] =>
      runs.map((each) => each[over] / each[under]);
    const ratio = (over: keyof Figures, under: keyof Figures): string => mean(ratios(over, under)).toFixed(3);
    const ours = ratios('doubled', 'insertion');
    const spread = Math.sqrt(mean(ours.map((each) => (each - mean(ours)) ** 2)) / PAPER_PROBLEMS);
    rows.push([
      customers,
      ...[theirs, mean(ours), spread].map((value) => value.toFixed(3)),
      meanOf('doubled').toFixed(0),
      meanOf('insertion').toFixed(0),
      Math.max(...ratios('doubled', 'tree')).toFixed(2),
    ]);
    readings.push([
      customers,
      ratio('doubled', 'firstArc'),
      ratio('firstPass', 'insertion'),
      ratio('firstPass', 'firstArc'),
      meanOf('firstPass').toFixed(0),
      percent(meanOf('overloaded')),
    ]);
  }
  printTable('Anily and Mosheiov 1994, Table 1: 2mst / cheapest-insertion', [
    ['N', 'Paper', 'Ours', 'Standard error of 10 problems', 'Mean 2mst', 'Mean insertion', 'Worst 2mst / tree'],
    ...rows,
  ]);
  printTable('The same ratio, with the methods read otherwise', [
    ['N', 'First arc', 'First pass', 'Both', 'Mean first-pass tour', 'First-pass tours overloaded'],
    ...readings,
  ]);
}
