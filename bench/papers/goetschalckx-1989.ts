import { greedy, kMedian } from '../../app/methods/goetschalckx-1989/clustering.ts';
import { curveTours, initialTours, leastRoutes, type Variant } from '../../app/methods/goetschalckx-1989/curve.ts';
import { exactRoute, MOST_EXACT } from '../../app/methods/goetschalckx-1989/exact-route.ts';
import { GREEDY, K_MEDIAN } from '../../app/methods/goetschalckx-1989/methods.ts';
import { resequenced } from '../../app/methods/goetschalckx-1989/routing.ts';
import { savingsTours } from '../../app/methods/goetschalckx-1989/savings.ts';
import { byKind, vehicleLoads } from '../../app/methods/shared/cluster.ts';
import { Instance } from '../../app/methods/shared/instance.ts';
import { leastBy } from '../../app/methods/shared/lists.ts';
import { Pace } from '../../app/methods/shared/pace.ts';
import { threeOptPath } from '../../app/methods/shared/paths.ts';
import { pointsOf } from '../../app/methods/shared/points.ts';
import { curvePositions } from '../../app/methods/shared/spacefilling.ts';
import { totalLength, type Tour } from '../../app/methods/shared/tour.ts';
import { mean, printTable } from '../race/tables.ts';
import { problemOfBenchmark, type Benchmark } from '../support/instances.ts';
import { NO_HURRY, percent, withFreeFleet } from './run.ts';

/** A label, the paper's figure, and ours for one file. */
type Figure = [string, string, number];

/** As in the paper, the fleet is free and a route may have only pickups. */
async function figuresOf(benchmark: Benchmark): Promise<Figure[]> {
  const problem = withFreeFleet(problemOfBenchmark(benchmark));
  const instance = new Instance(
    { ...problem, rules: { ...problem.rules, pickupOnlyRoutes: true } },
    'deliveries-first',
  );
  const pace = new Pace(NO_HURRY);
  const positions = curvePositions(instance, pointsOf(instance));
  const improve = (tours: Tour[]): Tour[] => tours.map((tour) => resequenced(instance, tour, threeOptPath));
  const from = (variant: Variant): Tour[] => initialTours(instance, positions, 0, variant);

  const initial = [
    from([greedy, 0]),
    leastBy(
      [0, 1, 2].map((extra) => from([kMedian, extra])),
      (tours) => totalLength(improve(tours)),
    ),
  ];
  const improved = initial.map(improve);
  const exact = improved.map((tours) => tours.map((tour) => exactRoute(instance, tour)));
  const [before, after, best] = [initial, improved, exact].map((plans) => plans.map(totalLength));
  const proposed = [await curveTours(instance, pace, GREEDY), await curveTours(instance, pace, K_MEDIAN)].map(
    totalLength,
  );
  const savings = totalLength(await savingsTours(instance, pace));
  const slack = (tours: Tour[]): number => 1 - vehicleLoads(instance, instance.stops) / tours.length;
  const nearLeast = (tours: Tour[]): number => Number(tours.length <= leastRoutes(instance) + 1);
  const solvedExactly = (tour: Tour): number =>
    Number(byKind(instance, tour.stops).every(({ length }) => length <= MOST_EXACT));
  const alreadyExact = improved
    .flat()
    .map((tour, index) => Number(tour.length <= exact.flat()[index].length + instance.noise));
  return [
    ['K-median longer than greedy', 'no difference', after[1] / after[0] - 1],
    ['Slack, greedy', '15.8%', slack(initial[0])],
    ['Slack, K-median', '32.2%', slack(initial[1])],
    ['At most one route over the least, greedy', '94.7%', nearLeast(initial[0])],
    ['At most one route over the least, K-median', '43.9%', nearLeast(initial[1])],
    ['Gain from 2-opt and 3-opt', '8.2%', 1 - mean(after) / mean(before)],
    ['Those routes longer than the exact ones', '2.3%', mean(after) / mean(best) - 1],
    ['Those routes already exact', '58%', mean(alreadyExact)],
    ['Routes small enough to be solved exactly', '100%', mean(exact.flat().map(solvedExactly))],
    ['Curve longer than savings', '16.3%', mean(after) / savings - 1],
    ['Gain from the proposed improvements, greedy', '', 1 - proposed[0] / best[0]],
    ['Gain from the proposed improvements, K-median', '', 1 - proposed[1] / best[1]],
    ['Curve with them longer than savings', '', mean(proposed) / savings - 1],
  ];
}

export async function printCurveStudy(benchmarks: Benchmark[]): Promise<void> {
  const files: Figure[][] = [];
  for (const benchmark of benchmarks) files.push(await figuresOf(benchmark));
  printTable(`Goetschalckx and Jacobs-Blecha 1989: means over ${files.length} files, free fleet`, [
    ['Figure', 'Paper', 'Ours'],
    ...(files[0] ?? []).map(([label, theirs], row) => [
      label,
      theirs,
      percent(mean(files.map((file) => file[row][2]))),
    ]),
  ]);
}
