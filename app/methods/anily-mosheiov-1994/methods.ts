import type { Method } from '../method.ts';
import { doubleTreeTour } from '../shared/double-tree.ts';
import { published } from '../shared/published.ts';
import { atMost } from '../shared/refusals.ts';
import { cheapestInsertionTour } from './cheapest-insertion.ts';
import { carriesAll, withOneVehicle } from './one-vehicle.ts';

const ONE_TOUR = {
  paper: 'Anily and Mosheiov 1994',
  takes: 'Up to 2,000 orders that one vehicle can carry, in any order of stops, without time windows.',
  shape: 'whole-orders',
  checks: [carriesAll, atMost(2000)],
  narrow: withOneVehicle,
} as const;

export const ANILY_MOSHEIOV: Method[] = [
  published({
    ...ONE_TOUR,
    id: '2mst',
    name: 'Doubled spanning tree',
    steps: (instance) => [doubleTreeTour(instance, 0, instance.stops)],
  }),
  published({
    ...ONE_TOUR,
    id: 'cheapest-insertion',
    name: 'Cheapest insertion',
    steps: (instance) => [cheapestInsertionTour(instance)],
  }),
];
