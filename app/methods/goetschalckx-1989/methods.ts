import type { Method } from '../method.ts';
import { published } from '../shared/published.ts';
import { atMost, oneDepot, oneKindPerVisit } from '../shared/refusals.ts';
import { greedy, greedyToAverage, kMedian, kMedianByRegret } from './clustering.ts';
import { curveTours, type Variant } from './curve.ts';
import { savingsTours } from './savings.ts';

const DELIVERIES_FIRST = {
  paper: 'Goetschalckx and Jacobs-Blecha 1989',
  takes: 'Up to 2,000 orders, one depot and vehicles of one capacity, without time windows. Deliveries come first.',
  shape: 'deliveries-first',
  checks: [oneDepot, oneKindPerVisit, atMost(2000)],
} as const;

export const GREEDY: Variant[] = [
  [greedy, 0],
  [greedyToAverage, 0],
  [greedyToAverage, 1],
];
export const K_MEDIAN: Variant[] = [
  [kMedian, 0],
  [kMedianByRegret, 0],
  [kMedianByRegret, 1],
];

export const GOETSCHALCKX: Method[] = [
  published({
    ...DELIVERIES_FIRST,
    id: 'curve-greedy',
    name: 'Spacefilling curve, greedy',
    steps: (instance, pace) => curveTours(instance, pace, GREEDY),
  }),
  published({
    ...DELIVERIES_FIRST,
    id: 'curve-k-median',
    name: 'Spacefilling curve, K-median',
    steps: (instance, pace) => curveTours(instance, pace, K_MEDIAN),
  }),
  published({
    ...DELIVERIES_FIRST,
    id: 'savings',
    name: 'Savings with backhauls',
    paper: 'Deif and Bodin 1984, in Goetschalckx and Jacobs-Blecha 1989',
    steps: savingsTours,
  }),
];
