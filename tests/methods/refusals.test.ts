import { expect, test } from 'vitest';
import type { SolveOptions } from '../../app/methods/method.ts';
import { methodById } from '../../app/methods/registry.ts';
import { range } from '../../app/methods/shared/lists.ts';
import type { Problem } from '../../app/model/problem.ts';
import { Refusal } from '../../app/model/refusal.ts';
import { planOf, sketch, UNWATCHED, type SketchedOrder } from '../support/problems.ts';
import { basedAt, PUBLISHED, vans } from './support.ts';

const A: SketchedOrder = { id: 'A', name: 'Bakery', at: [1, 0], takes: 6 };
const B: SketchedOrder = { id: 'B', name: 'Hotel', at: [0, 1], sends: 6 };

const ONE_ROUTE = ['2mst', 'cheapest-insertion'];
const ONE_DEPOT = ['curve-greedy', 'curve-k-median', 'savings', 'regions'];
const MIXING = ['integrated', 'penalty', 'alternating', 'load-insertion', 'cluster-insertion', 'arc-penalty'];
const FLEETS = [...ONE_DEPOT, ...MIXING, 'sectors'];

const lockedRoute = { routes: [{ ...planOf('A').routes[0], locked: true }] };
const cutOff = new Float64Array([0, 1, 1, 1, 0, Infinity, 1, Infinity, 0]);

/** The cause, the methods that name it (all others accept), and a problem that has it. */
const CASES: [string, string[], Problem, Partial<SolveOptions>?][] = [
  ['cannot keep time windows, and Bakery has one', PUBLISHED, sketch([{ ...A, windows: [{ from: 5, until: 9 }] }])],
  ['cannot match skills to vehicles, and Bakery needs "fridge"', PUBLISHED, sketch([{ ...A, skills: ['fridge'] }])],
  ['cannot tie an order to a depot, as Bakery is', PUBLISHED, sketch([{ ...A, depotId: 'North' }])],
  ['needs routes that end where they start, and that of Van 1 does not', PUBLISHED, sketch([A], [{ end: null }])],
  ['cannot plan breaks, and Van 1 takes them', PUBLISHED, sketch([A], [{ drivingBreak: { after: 9, length: 1 } }])],
  [
    'needs a road between every two stops',
    PUBLISHED,
    { ...sketch([A, B]), travel: [{ kind: 'table', size: 3, metres: cutOff, seconds: cutOff }] },
  ],
  ['cannot keep a locked route', PUBLISHED, sketch([A]), { start: lockedRoute }],
  ['always plans afresh', PUBLISHED, sketch([A]), { start: planOf('A'), mode: 'improve' }],
  [
    'needs vehicles of one capacity, and Van 2 differs from Van 1',
    FLEETS,
    sketch([A], [{ carries: 9 }, { carries: 8 }]),
  ],
  ['needs vehicles of one speed', FLEETS, sketch([A], [{}, { speedFactor: 0.8 }])],
  ['plans from one depot, and the vehicles start from 2', ONE_DEPOT, basedAt(sketch([A, B], vans(2, {})), null, 'B')],
  [
    'Bakery has both and second visits are not allowed',
    [...ONE_DEPOT, 'sectors'],
    sketch([{ ...A, sends: 1 }], [{}], { secondVisits: false }),
  ],
  ['mixes deliveries and pickups', [...ONE_ROUTE, ...MIXING], sketch([A, B], [{ carries: 10, freeSpace: 100 }])],
  ['cannot keep 20% of the vehicle free', ONE_ROUTE, sketch([A, B], [{ carries: 10, freeSpace: 20 }])],
  [
    'plans a single route, but the deliveries come to 12 kg and the vehicle carries 10 kg',
    ONE_ROUTE,
    sketch([A, { ...A, id: 'C' }], vans(2, { carries: 10 })),
  ],
  ['and every vehicle must be used', ONE_ROUTE, sketch([A, B], vans(2, {}), { useAllVehicles: true })],
  [
    'takes up to 2,000 orders, not 2,001',
    PUBLISHED.filter((id) => id !== 'regions'),
    sketch(range(2001).map((index) => ({ ...A, id: `O${index}` }))),
  ],
];

test.each(CASES)('%s', (cause, refusing, problem, options) => {
  for (const id of PUBLISHED) {
    const refusal = methodById(id).refusal(problem, { seed: 1, ...options });
    expect(refusal, id).toEqual(refusing.includes(id) ? expect.stringContaining(cause) : null);
  }
});

test('a window that covers the working hours, and a skill that every vehicle has, are no cause', () => {
  const order = { ...A, windows: [{ from: 0, until: 90 }], skills: ['fridge'] };
  const problem = sketch([order], [{ hours: { from: 10, until: 80 }, skills: ['fridge'] }]);
  for (const id of PUBLISHED) expect(methodById(id).refusal(problem, { seed: 1 }), id).toBeNull();
});

test('solving what is refused throws the refusal, which names the method and the way out', async () => {
  const solving = methodById('savings').solve(sketch([A], [{ end: null }]), { seed: 1 }, UNWATCHED);
  await expect(solving).rejects.toBeInstanceOf(Refusal);
  await expect(solving).rejects.toThrow(/^"Savings with backhauls" needs .* The Loadline search can plan this\.$/);
});
