import { expect, test } from 'vitest';
import { evaluate } from '../../app/evaluate/evaluate.ts';
import { explainUnplanned } from '../../app/evaluate/reasons.ts';
import type { Problem } from '../../app/model/problem.ts';
import { searched, sketch, type SketchedOrder } from '../support/problems.ts';

async function solved(problem: Problem) {
  const plan = await searched(problem);
  const evaluation = evaluate(problem, plan);
  expect(evaluation.valid).toBe(true);
  const tours = evaluation.routes.map(({ stops }) =>
    stops.slice(1, -1).map(({ kind, id }) => (kind === 'reload' ? '|' : id)),
  );
  return { ...evaluation, plan, tours, left: evaluation.unplanned.map(({ orderId }) => orderId) };
}

const SQUARE: SketchedOrder[] = [
  { id: 'A', at: [1, 0], takes: 9 },
  { id: 'B', at: [1, 1], sends: 2 },
  { id: 'C', at: [0, 1], takes: 1 },
];

test('the square is allowed up to 70% free space; above that the pickup comes last', async () => {
  expect(await solved(sketch(SQUARE, [{ carries: 10, freeSpace: 70 }]))).toMatchObject({
    cost: 4,
    tours: [['A', 'B', 'C']],
  });
  const stricter = await solved(sketch(SQUARE, [{ carries: 10, freeSpace: 71 }]));
  expect(stricter.cost).toBeCloseTo(2 + 2 * Math.SQRT2, 12);
  expect(stricter.tours[0][2]).toBe('B');
});

test('a van of 50 with three drops of 20 and a pickup of 15 leaves the farthest drop, and says why', async () => {
  const drops = [1, 2, 9].map((x): SketchedOrder => ({ id: `D${x}`, at: [x, 0], takes: 20 }));
  const problem = sketch([...drops, { id: 'P', at: [3, 0], sends: 15 }], [{ carries: 50 }]);
  const { plan, unplanned, left } = await solved(problem);
  expect(left).toEqual(['D9']);
  expect(explainUnplanned(problem, plan, unplanned[0])).toEqual({
    kind: 'no-room',
    message: expect.stringContaining('10 kg short'),
  });
});

test('deliveries first needs a second visit where two stops have both', async () => {
  const orders = [1, 2].map((x): SketchedOrder => ({ id: `S${x}`, at: [x, 0], takes: 1, sends: 1 }));
  const vehicles = [{ carries: 10, freeSpace: 100 }];
  expect(await solved(sketch(orders, vehicles))).toMatchObject({ cost: 4, tours: [['S1', 'S2', 'S1']] });
  expect((await solved(sketch(orders, vehicles, { secondVisits: false }))).left).toEqual(['S2']);
});

test('a van of 1,000 kg with reloads serves 2,800 kg in three trips', async () => {
  const orders = [500, 500, 500, 500, 400, 400].map((takes, x): SketchedOrder => ({
    id: `O${x}`,
    at: [x + 1, 0],
    takes,
  }));
  const { left, cost, tours } = await solved(sketch(orders, [{ carries: 1000, reloads: { length: 5, mostTrips: 5 } }]));
  // Two orders a trip, turning at 2, 4 and 6.
  expect([left, cost, tours[0].filter((id) => id === '|').length]).toEqual([[], 24, 2]);
});

test('no seed loses or doubles an order where a string holds only reloads', async () => {
  const orders = [500, 500, 500, 500, 400, 400].map((takes, x): SketchedOrder => ({
    id: `O${x}`,
    at: [x + 1, 0],
    takes,
  }));
  const problem = sketch(orders, [{ carries: 1000, reloads: { length: 5, mostTrips: 5 } }]);
  for (let seed = 0; seed < 60; seed++) {
    const { valid, unplanned, cost } = evaluate(problem, await searched(problem, { seed }));
    expect([valid, unplanned, cost], `seed ${seed}`).toEqual([true, [], 24]);
  }
});

test('one order of higher priority goes before two of lower', async () => {
  const orders: SketchedOrder[] = [
    { id: 'A', at: [1, 0], takes: 5 },
    { id: 'B', at: [1, 0], takes: 5 },
    { id: 'Urgent', at: [50, 0], takes: 10, worth: 3 },
  ];
  expect((await solved(sketch(orders, [{ carries: 10 }]))).left).toEqual(['A', 'B']);
});

test('skills and depot ties choose the vehicle, whatever it costs', async () => {
  const dear = { fixed: 100, perKm: 1000, perHour: 0, overtime: null };
  const vehicles = [{}, { skills: ['fridge'], costs: dear }, { depotId: 'North', costs: dear }];
  const orders: SketchedOrder[] = [
    { id: 'Cold', at: [1, 0], skills: ['fridge'] },
    { id: 'Tied', at: [1, 0], depotId: 'North' },
  ];
  const { routes, tours } = await solved(sketch(orders, vehicles));
  expect([routes.map(({ vehicleId }) => vehicleId), tours]).toEqual([
    ['Van 2', 'Van 3'],
    [['Cold'], ['Tied']],
  ]);
});

test('orders at one address stay on one visit', async () => {
  const wages = { fixed: 0, perKm: 0, perHour: 3600, overtime: null };
  const orders = [1, 2, 1].map((x, index): SketchedOrder => ({ id: `O${index}`, at: [x, 0], setup: 10 }));
  // 4 of driving and two set-ups. Passing the first address twice would cost a third.
  expect((await solved(sketch(orders, [{ costs: wages }]))).cost).toBe(24);
});

test('the goals: lowest cost, fewest vehicles, every vehicle', async () => {
  // The large ones do not fit together, so two vans each cross the depot; three can keep to a side.
  const orders: SketchedOrder[] = [
    { id: 'A', at: [10, 0], takes: 6 },
    { id: 'B', at: [10, 0], takes: 6 },
    { id: 'C', at: [-10, 0], takes: 4 },
    { id: 'D', at: [-10, 0], takes: 4 },
  ];
  const outcome = async (rules: object) => {
    const { routes, cost } = await solved(sketch(orders, Array(4).fill({ carries: 10 }), rules));
    return [routes.length, cost];
  };
  expect(await outcome({})).toEqual([3, 60]);
  expect(await outcome({ goal: 'vehicles' })).toEqual([2, 80]);
  expect(await outcome({ useAllVehicles: true })).toEqual([4, 80]);
});

test('even hours at full strength pays for equal days, and at no strength pays nothing', async () => {
  const orders = [100, 99, 10].map((x): SketchedOrder => ({
    id: `O${x}`,
    at: [x, 0],
    takes: 1,
    service: x === 10 ? 2 : 0,
  }));
  const days = async (evenness: number) => {
    const { routes } = await solved(sketch(orders, [{ carries: 2 }, { carries: 2 }], { goal: 'even-hours', evenness }));
    return routes.map(({ duration }) => duration).sort((a, b) => a - b);
  };
  expect(await days(0)).toEqual([22, 200]);
  expect(await days(100)).toEqual([200, 200]);
});

test('no orders, no vehicles or no road is a plan too', async () => {
  expect((await solved(sketch([]))).routes).toEqual([]);
  expect((await solved(sketch(SQUARE, []))).left).toEqual(['A', 'B', 'C']);
  const cutOff = Float64Array.from({ length: 16 }, (_, cell) => (cell % 5 === 0 ? 0 : cell % 4 === 2 ? Infinity : 1));
  const problem = { ...sketch(SQUARE), travel: [{ kind: 'table' as const, size: 4, metres: cutOff, seconds: cutOff }] };
  expect(await solved(problem)).toMatchObject({ left: ['B'], cost: 3 });
});
