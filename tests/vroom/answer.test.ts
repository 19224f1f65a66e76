import { expect, test } from 'vitest';
import { checkAnswer } from '../../bench/vroom/check.ts';
import type { Answer } from '../../bench/vroom/format.ts';
import { answerFor, apart, line, printed, read } from './solving.ts';

test('an answer gives each step its times and load, and one setup for two jobs at a place', () => {
  const { routes, summary, unassigned } = answerFor(line({ time_window: [1000, 9000] }), 11, 12, 13);
  // Leave at 1000; 100 s; setup 20 + 30; 40; 100 s; 50; 200 s back.
  expect(routes[0].steps).toMatchObject([
    { type: 'start', location_index: 0, arrival: 1000, load: [5] },
    { type: 'job', id: 11, job: 11, arrival: 1100, setup: 20, service: 30, duration: 100, distance: 1000, load: [1] },
    { type: 'job', id: 12, arrival: 1150, setup: 0, service: 40, load: [3] },
    { type: 'job', id: 13, arrival: 1290, duration: 200, load: [2] },
    { type: 'end', arrival: 1540, duration: 400, distance: 4000, load: [2] },
  ]);
  expect(summary).toMatchObject({ cost: 400, setup: 20, service: 120, priority: 7, delivery: [5], pickup: [2] });
  expect(unassigned).toEqual([]);
});

test.each([
  // 400 s at 1,800 an hour, 4 km at 10, and 1,000 fixed. Service is not paid.
  [1240, { costs: { fixed: 1000, per_hour: 1800, per_km: 10 } }, {}],
  // 1 / 1.5 counts as 0.67.
  [268, { speed_factor: 1.5 }, {}],
  // A costs matrix does not scale with speed.
  [28, { speed_factor: 2 }, { matrices: { car: { durations: apart(100), costs: apart(7) } } }],
  [400, {}, { matrices: undefined, matrix: apart(100) }],
])('the round trip costs %i with %j', (cost, vehicle, rest) => {
  expect(answerFor(line(vehicle, {}, rest), 13).summary.cost).toBe(cost);
});

test('a break may fall part of the way along a leg, on Unix time', () => {
  const noon = 1_800_000_000;
  const breaks = [{ id: 5, service: 600, time_windows: [[noon + 50, noon + 50]] }];
  const { routes } = answerFor(line({ time_window: [noon, noon + 1050], breaks }), 13);
  // 400 s of travel, 50 of service and 600 of rest fill the shift, so it leaves at once, and rests after 500 m.
  expect(routes[0].steps).toMatchObject([
    { type: 'start', arrival: noon },
    { type: 'break', id: 5, arrival: noon + 50, service: 600, duration: 50, distance: 500, load: [1] },
    { type: 'job', arrival: noon + 800, duration: 200 },
    { type: 'end', arrival: noon + 1050 },
  ]);
});

test.each(['start', 'end'])('an open %s lies at the job beside it, and costs nothing', (side) => {
  const { routes, unassigned } = answerFor(line({ [`${side}_index`]: undefined }, { description: 'Mill' }), 13);
  expect(routes[0].steps.find(({ type }) => type === side)).toMatchObject({ location_index: 2 });
  expect(routes[0].cost).toBe(200);
  expect(unassigned[0]).toEqual({ type: 'job', id: 11, description: 'Mill', location_index: 1 });
});

test('without matrices travel is estimated, and a note says so', () => {
  const input = { jobs: [{ id: 2, location: [9, 47.1] }], vehicles: [{ id: 1, start: [9, 47] }] };
  // A tenth of a degree of latitude is 11,119.5 m; times 1.3 is 14,455 m, or 1,301 s at 40 km/h.
  const { summary } = answerFor(input, 2);
  expect(summary).toMatchObject({ distance: 14_455, duration: 1301, cost: 1301 });
  expect(summary).not.toHaveProperty('delivery');
  expect(read(input).notes).toEqual([expect.stringContaining('estimated')]);
});

test('a plan with no routes leaves every job unassigned', () => {
  expect(printed(line(), { routes: [] })).toMatchObject({ summary: { cost: 0, unassigned: 3 }, routes: [] });
});

test('one point of priority outweighs any number of jobs', () => {
  const [first, ...others] = read(line({}, { priority: 1 })).problem.orders.map(({ worth }) => worth);
  expect(first).toBeGreaterThan(others[0] + others[1]);
});

test("a vehicle's steps are the plan to start from", () => {
  const { start } = read(line({ steps: [{ type: 'start' }, { type: 'job', id: 13 }, { type: 'job', id: 11 }] }));
  expect(start).toMatchObject({ routes: [{ vehicleId: '1', visits: [{ orderId: '13' }, { orderId: '11' }] }] });
});

test.each([
  ['over capacity', { capacity: [4] }, {}],
  ['over max_tasks', { max_tasks: 2 }, {}],
  ['over max_travel_time', { max_travel_time: 399 }, {}],
  ['over max_distance', { max_distance: 3999 }, {}],
  ['no timing meets every window', { time_window: [0, 539] }, {}],
  ['not all breaks', { breaks: [{ id: 1 }] }, {}],
  ['cost is not 410', { costs: { fixed: 10 } }, {}],
  ['wrong travel time', { speed_factor: 0.5 }, {}],
  ['a skill is missing', {}, { skills: [3] }],
  ['outside its windows', {}, { time_windows: [[101, 200]] }],
  ['wrong setup', {}, { setup: 21 }],
  ['wrong load', {}, { delivery: [3] }],
  ['exactly once', {}, { id: 99 }],
])('the checker finds "%s"', (fault, vehicle, job) => {
  const answer: Answer = answerFor(line(), 11, 12, 13);
  expect(checkAnswer(line(), answer).faults).toEqual([]);
  expect(checkAnswer(line(vehicle, job), answer).faults).toContainEqual(expect.stringContaining(fault));
});
