import { expect, test } from 'vitest';
import { evaluate } from '../../app/evaluate/evaluate.ts';
import type { Span } from '../../app/model/problem.ts';
import { dice } from '../support/random-problems.ts';
import { planOf, sketch, type SketchedOrder, type SketchedVehicle } from '../support/problems.ts';

const during = (from: number, until: number): Span => ({ from, until });
const routeOf = (orders: SketchedOrder[], vehicle: SketchedVehicle = {}, rules = {}) =>
  evaluate(sketch(orders, [vehicle], rules), planOf(orders.map(({ id }) => id).join(' '))).routes[0];
/** 1 for each second paid, and nothing for the way. */
const WAGES = { fixed: 0, perKm: 0, perHour: 3600, overtime: null };
const NO_LIMITS = { shift: Infinity, driving: Infinity, distance: Infinity, stops: Infinity };

test('the vehicle leaves late enough not to wait', () => {
  const route = routeOf([{ id: 'A', at: [20, 0], service: 5, windows: [during(100, 200)] }], { costs: WAGES });
  expect(route.stops.map(({ departure }) => departure)).toEqual([80, 105, 125]);
  expect(route.cost).toBe(45);
});

test('waiting at one stop makes the next one late', () => {
  const route = routeOf([
    { id: 'A', at: [20, 0], service: 15, windows: [during(30, 90)] },
    { id: 'B', at: [45, 0], windows: [during(0, 60)] },
  ]);
  // Starts at 30, leaves at 45, arrives at 70.
  expect(route.violations).toEqual([{ kind: 'late', stop: 2, by: 10 }]);
});

test('where lateness is allowed, it is priced and breaks no rule', () => {
  const route = routeOf([{ id: 'A', at: [180, 0], windows: [during(0, 60)] }], {}, { lateCostPerMinute: 7 });
  // Two minutes late, and 360 of driving.
  expect([route.violations, route.late, route.cost]).toEqual([[], 120, 374]);
});

test('a visit that misses its first window waits for the second', () => {
  const route = routeOf([
    { id: 'A', at: [10, 0], service: 30, windows: [during(10, 10)] },
    { id: 'B', at: [20, 0], windows: [during(0, 40), during(100, 150)] },
  ]);
  expect(route.stops[2]).toMatchObject({ arrival: 50, start: 100, late: 0 });
});

test('orders at one address share one set-up time', () => {
  const at = (id: string): SketchedOrder => ({ id, at: [10, 0], service: 2, setup: 7 });
  expect(routeOf([at('A'), at('B')]).duration).toBe(10 + 7 + 2 + 2 + 10);
});

test('a break is taken within its window, on the road if need be', () => {
  const breaks = [{ length: 30, windows: [during(40, 50)], always: false }];
  const route = routeOf([{ id: 'A', at: [100, 0], windows: [during(0, 130)] }], { breaks });
  expect(route.stops[1]).toMatchObject({ breaks: [{ start: 40, end: 70 }], arrival: 130 });
  expect(route.duration).toBe(230);
});

test('a route that is back before its break needs none', () => {
  const breaks = [{ length: 30, windows: [during(40, 50)], always: false }];
  expect(routeOf([{ id: 'A', at: [20, 0] }], { breaks }).duration).toBe(40);
});

test('a break follows each stretch of driving', () => {
  const route = routeOf([{ id: 'A', at: [300, 0] }], { drivingBreak: { after: 270, length: 45 } });
  // 600 of driving passes 270 and 540.
  expect(route.stops.flatMap(({ breaks }) => breaks.map(({ start }) => start))).toEqual([270, 585]);
  expect(route.duration).toBe(690);
});

test('overtime is paid at its own rate', () => {
  const costs = { ...WAGES, fixed: 5, overtime: { after: 60, perHour: 7200 } };
  expect(routeOf([{ id: 'A', at: [50, 0] }], { costs }).cost).toBe(5 + 60 + 2 * 40);
});

test.each([
  ['shift', 109, 110],
  ['driving', 99, 100],
  ['distance', 99, 100],
  ['stops', 1, 2],
] as const)('the limit on %s holds to the last unit', (kind, limit, actual) => {
  const orders: SketchedOrder[] = [
    { id: 'A', at: [20, 0], service: 10 },
    { id: 'B', at: [50, 0] },
  ];
  const under = (most: number) => routeOf(orders, { limits: { ...NO_LIMITS, [kind]: most } }).violations;
  expect(under(limit)).toEqual([{ kind, stop: null, actual, limit }]);
  expect(under(actual)).toEqual([]);
});

test('a route may end at its last stop, but not with pickups on board', () => {
  const openEnd = { end: null, endsEmpty: true };
  expect(routeOf([{ id: 'A', at: [20, 0], takes: 1 }], openEnd)).toMatchObject({ distance: 20, violations: [] });
  expect(routeOf([{ id: 'A', at: [20, 0], sends: 1 }], openEnd).violations).toEqual([{ kind: 'ends-loaded', stop: 1 }]);
});

test('the shortest day is that of a clock run from every whole departure time', () => {
  let feasible = 0;
  for (let seed = 0; seed < 300; seed++) {
    const { between } = dice(seed);
    const orders = Array.from({ length: between(1, 4) }, (_, index): SketchedOrder => {
      const first = during(between(0, 80), between(80, 110));
      const windows = between(0, 1) ? [first] : [first, during(between(120, 150), between(150, 180))];
      return { id: `O${index}`, at: [between(1, 25), 0], service: between(0, 20), windows };
    });
    const lengths = Array.from({ length: 181 }, (_, departure) => {
      let [clock, where] = [departure, 0];
      for (const { at, service, windows } of orders) {
        clock += Math.abs(at[0] - where);
        clock = Math.max(clock, windows!.find(({ until }) => clock <= until)?.from ?? Infinity) + service!;
        where = at[0];
      }
      return clock + where - departure;
    });
    const route = routeOf(orders);
    expect(route.violations.length === 0 ? route.duration : Infinity, `seed ${seed}`).toBe(Math.min(...lengths));
    if (route.violations.length === 0) feasible++;
  }
  expect(feasible).toBeGreaterThan(100);
});
