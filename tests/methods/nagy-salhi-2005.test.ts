import { expect, test } from 'vitest';
import { combine, create, idle, perturb, split } from '../../app/methods/nagy-salhi-2005/between-routes.ts';
import { construct, partition } from '../../app/methods/nagy-salhi-2005/construction.ts';
import { makeStrong } from '../../app/methods/nagy-salhi-2005/phases.ts';
import { neck, reinsert, reverse, threeOpt, unneck } from '../../app/methods/nagy-salhi-2005/within-routes.ts';
import { Draft, KEEP_STRONG, KEEP_WEAK, type Routine } from '../../app/methods/shared/draft.ts';
import { exchange, shift, twoOpt } from '../../app/methods/shared/moves.ts';
import { totalExcess, totalLength } from '../../app/methods/shared/tour.ts';
import { sketch, type SketchedOrder } from '../support/problems.ts';
import { dice } from '../support/random-problems.ts';
import { basedAt, onPaper, seeds, solved, unhurried, vans } from './support.ts';

const FIGURE_1: SketchedOrder[] = [
  { id: 'a', at: [1, 0], takes: 9 },
  { id: 'b', at: [1, 1], sends: 2 },
  { id: 'c', at: [0, 1], takes: 1 },
];

async function after(routine: Routine, draft: Draft) {
  await routine(draft);
  return draft.tours;
}

function scattered(seed: number, count: number): SketchedOrder[] {
  const { between } = dice(seed);
  return Array.from({ length: count }, (_, index) => ({
    id: `O${index}`,
    at: [between(-50, 50), between(-50, 50)],
    takes: between(0, 6),
    sends: between(0, 6),
  }));
}

test.each(['integrated', 'penalty', 'alternating', 'load-insertion', 'cluster-insertion', 'arc-penalty'])(
  '%s keeps the free space on the example of Figure 1',
  async (id) => {
    // The square carries 1 + 2 of 10 between b and c, which leaves 70% free.
    const tight = await solved(id, sketch(FIGURE_1, vans(2, { carries: 10, freeSpace: 71 })));
    expect(tight.unplanned).toEqual([]);
    expect(tight.distance).toBeGreaterThanOrEqual(2 + 2 * Math.SQRT2 - 1e-9);
  },
);

test.each(['integrated', 'penalty', 'alternating'])('%s finds both optima of Figure 1', async (id) => {
  const at = (freeSpace: number) => solved(id, sketch(FIGURE_1, [{ carries: 10, freeSpace }]));
  expect(await at(70)).toMatchObject({ visits: ['a b c'], distance: 4 });
  expect((await at(71)).distance).toBeCloseTo(2 + 2 * Math.SQRT2, 9);
});

test('a route can be weakly feasible and not strongly, and REVERSE mends that for nothing', async () => {
  // From c the van carries 9, and 11 after b: a tenth of a van too much.
  const { tour, draft, read } = onPaper(sketch(FIGURE_1, [{ carries: 10 }]));
  expect(tour('c b a')).toMatchObject({ weak: true, strong: false, excess: 0.1 });
  expect(read(await after(reverse, draft(KEEP_WEAK, 'c b a')))).toEqual(['a b c']);
});

test('formula (1): the reversed route peaks at Q + P - minload', () => {
  for (const seed of seeds(50)) {
    const { instance } = onPaper(sketch(scattered(seed, 8), [{ carries: 40 }], { secondVisits: false }));
    const tour = instance.tour(0, instance.stops);
    const loads = (overloads: number[]) => overloads.map((overload) => 40 * (1 + overload));
    const totals = 40 * (instance.share(tour.deliveries) + instance.share(tour.pickups));
    const reversed = loads(tour.with(tour.stops.toReversed()).overloads());
    expect(Math.max(...reversed)).toBeCloseTo(totals - Math.min(...loads(tour.overloads())), 9);
  }
});

test('the giant tour is cut at the cheapest places, not where a van is full', () => {
  // Filling in turn gives A B (20) and C (22). Better: A (2) and B C (22).
  const orders: SketchedOrder[] = [
    { id: 'A', at: [1, 0], takes: 5 },
    { id: 'B', at: [10, 0], takes: 5 },
    { id: 'C', at: [11, 0], takes: 5 },
  ];
  const { instance, stops, read } = onPaper(sketch(orders, [{ carries: 10 }]));
  expect(read(partition(instance, 0, stops('A B C'), 0))).toEqual(['A', 'B C']);
});

test('formula (4): the penalty refuses a run whose load peaks in both directions', () => {
  // P = Q = 8 of 10, and the load peaks at 12 either way: 12λ + 8(1 - λ) ≤ 10 up to λ = 0.5.
  const orders: SketchedOrder[] = [
    { id: 'p', at: [10, 0], sends: 4 },
    { id: 'D', at: [11, 0], takes: 8 },
    { id: 'q', at: [12, 0], sends: 4 },
  ];
  const { instance, stops, read } = onPaper(sketch(orders, [{ carries: 10 }]));
  expect(read(partition(instance, 0, stops('p D q'), 0.49))).toEqual(['p D q']);
  expect(read(partition(instance, 0, stops('p D q'), 0.75))).toEqual(['p', 'D q']);
});

test('the route length limit counts service time', async () => {
  // Together: 5 + 6 + 5 of driving and 2 × 2 of service is 20.
  const orders: SketchedOrder[] = [
    { id: 'A', at: [4, 3], takes: 1, service: 2 },
    { id: 'B', at: [4, -3], sends: 1, service: 2 },
  ];
  const within = (shift: number) => {
    const limits = { shift, driving: Infinity, distance: Infinity, stops: Infinity };
    return solved('integrated', sketch(orders, vans(2, { limits })));
  };
  expect([(await within(20)).distance, (await within(19)).distance]).toEqual([16, 20]);
});

const SQUARE: SketchedOrder[] = [
  { id: 'A', at: [0, 2], takes: 1 },
  { id: 'B', at: [2, 3], takes: 1 },
  { id: 'C', at: [3, 2], takes: 1 },
  { id: 'D', at: [2, 0], takes: 1 },
];

test('2-OPT uncrosses a route, and 3-OPT moves one stop within it', async () => {
  // The five points are convex, so the best route is their outline.
  const { draft, read } = onPaper(sketch(SQUARE));
  expect(read(await after(twoOpt, draft(KEEP_WEAK, 'A C B D')))).toEqual(['A B C D']);
  expect(read(await after(threeOpt, draft(KEEP_WEAK, 'B C D A')))).toEqual(['A B C D']);
});

test('REINSERT makes any weakly feasible route strongly feasible, as Mosheiov proved', async () => {
  let overloaded = 0;
  for (const seed of seeds(100)) {
    const orders = scattered(seed, 9);
    const total = (kind: 'takes' | 'sends') => orders.reduce((sum, order) => sum + order[kind]!, 0);
    const { instance } = onPaper(sketch(orders, [{ carries: Math.max(total('takes'), total('sends')) }]));
    const draft = new Draft(instance, unhurried(), [instance.tour(0, instance.stops)], 'relieve');
    overloaded += Number(!draft.tours[0].strong);
    expect((await after(reinsert, draft))[0].strong, `seed ${seed}`).toBe(true);
  }
  expect(overloaded).toBeGreaterThan(30);
});

test('REINSERT tries every depot, and CREATE and IDLE add and remove an empty route at each', async () => {
  const orders: SketchedOrder[] = [
    { id: 'A', at: [9, 0], takes: 1 },
    { id: 'East', at: [10, 0] },
  ];
  const draft = onPaper(basedAt(sketch(orders, vans(2, {})), null, 'East')).draft(KEEP_WEAK, 'A');
  expect(await after(reinsert, draft)).toMatchObject([{ depot: 1, length: 2 }]);
  expect((await after(create, draft)).slice(1)).toMatchObject([
    { depot: 0, stops: [] },
    { depot: 1, stops: [] },
  ]);
  expect(await after(idle, draft)).toHaveLength(1);
});

const twoTowns = (carries: number) =>
  onPaper(
    sketch(
      [
        { id: 'E1', at: [10, 0], takes: 1 },
        { id: 'E2', at: [10, 1], takes: 1 },
        { id: 'W1', at: [-10, 0], takes: 1 },
        { id: 'W2', at: [-10, 1], takes: 1 },
      ],
      [{ carries }],
    ),
  );
const members = (routes: string[]) => routes.map((route) => route.split(' ').sort().join(' ')).sort();

test('SHIFT needs room, EXCHANGE does not, and COMBINE joins two routes', async () => {
  const [full, roomy] = [twoTowns(2), twoTowns(3)];
  const start = ['E1 W1', 'E2 W2'];
  expect(full.read(await after(shift, full.draft(KEEP_STRONG, ...start)))).toEqual(start);
  expect(members(full.read(await after(exchange, full.draft(KEEP_STRONG, ...start))))).toEqual(['E1 E2', 'W1 W2']);
  expect(members(roomy.read(await after(shift, roomy.draft(KEEP_STRONG, 'E1 E2 W1', 'W2'))))).toEqual([
    'E1 E2',
    'W1 W2',
  ]);
  expect(members(full.read(await after(combine, full.draft(KEEP_STRONG, 'E1', 'E2'))))).toEqual(['', 'E1 E2']);
});

test('PERTURB moves a stop into a full route while another leaves it', async () => {
  // E2 belongs with E1, whose van is full with N2. N2 belongs with N1.
  const orders: SketchedOrder[] = [
    { id: 'W', at: [-10, 0], takes: 1 },
    { id: 'E1', at: [10, 0], takes: 1 },
    { id: 'E2', at: [10, 1], takes: 1 },
    { id: 'N1', at: [0, 10], takes: 1 },
    { id: 'N2', at: [1, 10], takes: 1 },
  ];
  const { draft, read } = onPaper(sketch(orders, [{ carries: 2 }]));
  expect(members(read(await after(perturb, draft(KEEP_STRONG, 'E1 N2', 'W E2', 'N1'))))).toEqual([
    'E1 E2',
    'N1 N2',
    'W',
  ]);
});

test('NECK delivers on the way out and picks up on the way back, and UNNECK undoes that where it fits', async () => {
  // The van leaves with 10. One visit to "near" makes it 10 - 1 + 5.
  const orders: SketchedOrder[] = [
    { id: 'near', at: [1, 0], takes: 1, sends: 5 },
    { id: 'far', at: [5, 1], takes: 9 },
    { id: 'end', at: [5, -1], sends: 1 },
  ];
  const { draft, read } = onPaper(sketch(orders, [{ carries: 10 }]));
  const necked = 'near:delivery far end near:pickup';
  expect(read(await after(neck, draft('relieve', 'near far end')))).toEqual([necked]);
  expect(read(await after(unneck, draft(KEEP_STRONG, necked)))).toEqual(['far end near']);

  const once = onPaper(sketch(orders, [{ carries: 10 }], { secondVisits: false }));
  expect(once.read(await after(neck, once.draft('relieve', 'near far end')))).toEqual(['near far end']);
});

test('SPLIT cuts an overloaded route in two', async () => {
  // The other cut would leave b before a, and so 9 + 2 on board.
  const { draft, read } = onPaper(sketch(FIGURE_1, [{ carries: 10 }]));
  expect(read(await after(split, draft('relieve', 'c b a')))).toEqual(['c b', 'a']);
});

test('no routine loses a stop, adds length or passes the overload allowed, and phase 3 ends strongly feasible', async () => {
  for (const seed of seeds(30)) {
    const orders = [...scattered(seed, 24), { id: 'East', at: [30, 0] } as SketchedOrder];
    const fleet = vans(2, { carries: 20, freeSpace: seed % 2 ? 0 : 25 });
    const { instance } = onPaper(basedAt(sketch(orders, fleet, { secondVisits: false }), null, 'East'));
    const start = await construct(instance, unhurried(), { stops: instance.stops, seed, strictness: 0 });
    const draft = new Draft(instance, unhurried(), start, KEEP_WEAK);
    await makeStrong(draft);
    expect(
      draft.tours.every(({ strong }) => strong),
      `seed ${seed}`,
    ).toBe(true);

    const allowed = [0, 0.1, 0.3][seed % 3];
    for (const routine of [twoOpt, threeOpt, reinsert, reverse, combine, exchange, shift, perturb]) {
      const before = totalLength(draft.tours);
      await draft.run(allowed, [routine]);
      expect(totalLength(draft.tours)).toBeLessThanOrEqual(before + 1e-6);
      expect(totalExcess(draft.tours)).toBeLessThanOrEqual(allowed + 1e-9);
      expect(draft.tours.flatMap(({ stops }) => stops).sort((a, b) => a - b)).toEqual(instance.stops);
    }
  }
});

test('load-insertion picks up once the van is empty', async () => {
  // The route D is 20 long, so a full van weighs 10. Before D and after D both add nothing; the load decides.
  const orders: SketchedOrder[] = [
    { id: 'p', at: [5, 0], sends: 1 },
    { id: 'D', at: [10, 0], takes: 5 },
  ];
  expect((await solved('load-insertion', sketch(orders, [{ carries: 10 }]))).visits).toEqual(['D p']);
});

test('cluster-insertion keeps together two pickups that load-insertion parts', async () => {
  // Alone, p adds least to the east route, which then has no room for q. Together they share one detour to the west.
  const orders: SketchedOrder[] = [
    { id: 'E', at: [10, 0], takes: 10, sends: 9 },
    { id: 'W', at: [-10, 0], takes: 10 },
    { id: 'p', at: [1, 20], sends: 1 },
    { id: 'q', at: [1, 21], sends: 1 },
  ];
  const problem = sketch(orders, vans(3, { carries: 10 }), { secondVisits: false });
  expect(members((await solved('load-insertion', problem)).visits)).toEqual(['E p', 'W q']);
  expect(members((await solved('cluster-insertion', problem)).visits)).toEqual(['E', 'W p q']);
});

test('arc-penalty finds another tour of the same cluster where the shortest is overloaded both ways', async () => {
  const orders: SketchedOrder[] = [
    { id: 'p', at: [10, 2], sends: 5 },
    { id: 'D', at: [12, 0], takes: 10 },
    { id: 'q', at: [10, -2], sends: 5 },
  ];
  const { visits } = await solved('arc-penalty', sketch(orders, vans(2, { carries: 10 })));
  expect(visits).toEqual([expect.stringMatching(/^D (p q|q p)$/)]);
});
