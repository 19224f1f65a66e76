import { expect, test } from 'vitest';
import { methodById } from '../../app/methods/registry.ts';
import { ANY_TIME, type Problem } from '../../app/model/problem.ts';
import { sketch, UNWATCHED } from '../support/problems.ts';
import { dice, randomProblem } from '../support/random-problems.ts';
import { PUBLISHED, seeds, solved, vans } from './support.ts';

const SINGLE_ROUTE = ['2mst', 'cheapest-insertion'];

/** A random problem without what no paper knows. Two units, free space, limits, depots and one-way streets stay. */
function plainProblem(seed: number, id: string): Problem {
  const problem = randomProblem(seed, 22, 7);
  const { chance, pick } = dice(seed + 1);
  const [oneDepot, freeSpace] = [chance(0.6), pick(0, 0, 30, 60, 100)];
  const capacity = SINGLE_ROUTE.includes(id) ? [pick(60, 90, 200), pick(40, Infinity)] : problem.vehicles[0].capacity;
  const vehicles = problem.vehicles.map((vehicle) => {
    const start = oneDepot ? 0 : vehicle.start;
    const home = { start, end: start, depotId: String(start), endDepotId: String(start), endsEmpty: false };
    return {
      ...vehicle,
      ...home,
      capacity,
      freeSpace,
      breaks: [],
      drivingBreak: null,
      speedFactor: problem.vehicles[0].speedFactor,
    };
  });
  const orders = problem.orders.map((order) => ({ ...order, windows: [ANY_TIME], skills: [], depotId: null }));
  return { ...problem, orders, vehicles };
}

/** Detours are often short cuts, the quick way is not the short one, and one place may be cut off. */
function onWildRoads(problem: Problem, seed: number): Problem {
  const { between } = dice(seed);
  const size = problem.points!.x.length;
  const island = between(2, 2 * size);
  const table = () =>
    Float64Array.from({ length: size * size }, (_, cell) => {
      const [from, to] = [Math.floor(cell / size), cell % size];
      return from === to ? 0 : from === island || to === island ? Infinity : between(0, 70);
    });
  return { ...problem, points: null, travel: [{ kind: 'table', size, metres: table(), seconds: table() }] };
}

const accepts = (id: string, problem: Problem) => methodById(id).refusal(problem, { seed: 1 }) === null;

test.each(PUBLISHED)(
  '%s breaks no rule on a problem that it accepts, and owns up to what it leaves out',
  async (id) => {
    let accepted = 0;
    for (const seed of seeds(40)) {
      const plain = plainProblem(seed, id);
      const raw = randomProblem(seed, 4, 2);
      for (const problem of [plain, onWildRoads(plain, seed), raw].filter((each) => accepts(id, each))) {
        accepted++;
        const { unplanned, notes } = await solved(id, problem).catch((error) => {
          throw new Error(`Seed ${seed}`, { cause: error });
        });
        const owned = notes.join(' ').match(/no room for (\d+) order/)?.[1] ?? 0;
        expect(Number(owned), `seed ${seed}`).toBe(unplanned.length);
      }
    }
    expect(accepted).toBeGreaterThan(12);
  },
);

test.each(PUBLISHED)('%s serves every order when there are vehicles to spare, even if stopped early', async (id) => {
  for (const seed of seeds(16)) {
    const plain = plainProblem(seed, id);
    const limits = { shift: 330, driving: Infinity, distance: 250, stops: 5 };
    const [first] = plain.vehicles;
    const van = { ...first, hours: ANY_TIME, capacity: first.capacity.map((most) => Math.max(most, 9)) };
    const vehicles = Array.from({ length: 44 }, (_, index) => ({
      ...van,
      id: `V${index}`,
      limits: SINGLE_ROUTE.includes(id) ? sketch([]).vehicles[0].limits : limits,
    }));
    const problem = { ...plain, vehicles, rules: { ...plain.rules, pickupOnlyRoutes: true, useAllVehicles: false } };
    if (!accepts(id, problem)) continue;
    const { unplanned } = await solved(id, problem, seed % 2 ? { seconds: 0 } : {});
    expect(unplanned, `seed ${seed}`).toEqual([]);
  }
});

test.each(PUBLISHED)('%s returns a valid plan wherever it is stopped', async (id) => {
  for (const seed of seeds(30)) {
    const problem = plainProblem(seed, id);
    if (!accepts(id, problem)) continue;
    // A clock that moves on each time it is read, so that the stop falls in a different step for each seed.
    let readings = 0;
    await solved(id, problem, { seconds: (seed % 30) ** 2 }, { ...UNWATCHED, elapsed: () => readings++ });
  }
});

test.each(PUBLISHED)('%s takes no orders, no vehicles, no goods, and all stops at the depot', async (id) => {
  expect((await solved(id, sketch([]))).routes).toEqual([]);
  expect((await solved(id, sketch([{ id: 'A', at: [1, 0], takes: 1 }], []))).unplanned).toHaveLength(1);
  const calls = await solved(
    id,
    sketch(
      [
        { id: 'A', at: [3, 0] },
        { id: 'B', at: [3, 4] },
      ],
      vans(2, { carries: 0 }),
    ),
  );
  expect(calls.unplanned).toEqual([]);
  const orders = [...'ABCD'].map((name, index) => ({
    id: name,
    at: [0, 0] as [number, number],
    [index % 2 ? 'takes' : 'sends']: 2,
  }));
  expect(await solved(id, sketch(orders, vans(4, { carries: 4 })))).toMatchObject({ unplanned: [], distance: 0 });
});

test.each(PUBLISHED)('%s gives the same plan for the same seed', async (id) => {
  const problem = seeds(50)
    .map((seed) => plainProblem(seed, id))
    .find((each) => accepts(id, each))!;
  expect((await solved(id, problem)).plan).toEqual((await solved(id, problem)).plan);
});
