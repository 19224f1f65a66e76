import { expect, test } from 'vitest';
import { solveFiles } from '../../bench/papers/files.ts';
import { listBenchmarks } from '../../bench/support/instances.ts';
import { hasSharedData, sharedPath, WITHOUT_DATA } from '../support/shared-data.ts';

const DELIVERIES_FIRST = ['curve-greedy', 'curve-k-median', 'savings', 'regions', 'sectors'];
const MIXING = ['integrated', 'penalty', 'alternating', 'load-insertion', 'cluster-insertion', 'arc-penalty'];

test.for([
  ['strict-gj', DELIVERIES_FIRST],
  ['strict-asym', DELIVERIES_FIRST],
  ['mixed-sn', MIXING],
  ['both-sn', MIXING],
  ['depots-mixed', [...MIXING, 'sectors']],
] as const)(
  "the first file of %s is accepted by its paper's methods, and passes the independent checker",
  async ([family, methods], { skip }) => {
    skip(!hasSharedData, WITHOUT_DATA);
    const first = listBenchmarks(sharedPath())
      .filter((benchmark) => benchmark.family === family)
      .slice(0, 1);
    const results = await solveFiles(sharedPath(), first, [...methods]);
    expect(results.map(({ method, faults }) => [method, faults])).toEqual(methods.map((method) => [method, []]));
  },
);
