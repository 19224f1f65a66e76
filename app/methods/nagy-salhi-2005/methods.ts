import type { Method } from '../method.ts';
import { published } from '../shared/published.ts';
import { anyOrderOfStops, atMost } from '../shared/refusals.ts';
import { arcPenalty } from './arc-penalty.ts';
import { clusterInsertion, loadInsertion } from './insertion.ts';
import { alternating, integrated, penalty } from './integrated.ts';

const PAPER = 'Nagy and Salhi 2005';

export const NAGY_SALHI: Method[] = [
  { id: 'integrated', name: 'Integrated', paper: PAPER, steps: integrated },
  { id: 'penalty', name: 'Integrated, with a penalty', paper: PAPER, steps: penalty },
  { id: 'alternating', name: 'Integrated, alternating', paper: PAPER, steps: alternating },
  {
    id: 'load-insertion',
    name: 'Load-based insertion',
    paper: `Casco, Golden and Wasil 1988, in ${PAPER}`,
    steps: loadInsertion,
  },
  {
    id: 'cluster-insertion',
    name: 'Cluster insertion',
    paper: `Salhi and Nagy 1999, in ${PAPER}`,
    steps: clusterInsertion,
  },
  { id: 'arc-penalty', name: 'Penalised arcs', paper: `Min 1989, in ${PAPER}`, steps: arcPenalty },
].map((method) =>
  published({
    ...method,
    takes:
      'Up to 2,000 orders, any depots, vehicles of one capacity that may mix deliveries and pickups, no time windows.',
    shape: 'whole-orders',
    checks: [anyOrderOfStops, atMost(2000)],
  }),
);
