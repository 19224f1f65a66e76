import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readVroom } from '../../app/formats/vroom/read.ts';
import { Refusal } from '../../app/model/refusal.ts';
import { apart, line, read } from './solving.ts';

const car = (matrices: object) => ({ matrices: { car: { durations: apart(100), ...matrices } } });
const types = [
  { id: 1, start_index: 0, capacity: [5], type: 'van' },
  { id: 2, start_index: 0 },
];

test.each([
  ['shipments is not supported', line({}, {}, { shipments: [{}] })],
  ['vehicles[0].costs.per_task_hour is not supported', line({ costs: { per_task_hour: 1 } })],
  ['options.g is not supported', line({}, {}, { options: { g: true } })],
  ['vehicles[0].breaks[0].max_load is not supported', line({ breaks: [{ id: 1, max_load: [0] }] })],
  ['vehicles[0].steps[0].service_at is not supported', line({ steps: [{ type: 'start', service_at: 0 }] })],
  ['jobs[0].service_per_type is not supported', line({}, { service_per_type: { van: 1 } }, { vehicles: types })],
  ['vehicles[0].max_distance is not supported together', line({ max_distance: 5 }, {}, car({ costs: apart(1) }))],
  [
    'vehicles[0].costs.per_hour is not supported together',
    line({ costs: { per_hour: 1 } }, {}, car({ costs: apart(1) })),
  ],
  ['vehicles[0].costs.per_km needs distances', line({ costs: { per_km: 1 } }, {}, car({}))],
  ['jobs[0].time_window is not a field', line({}, { time_window: [0, 1] })],
  ['jobs[0].service must be a whole number', line({}, { service: 1.5 })],
  ['jobs[0].priority must be a whole number from 0 to 100', line({}, { priority: 101 })],
  ['jobs[0].time_windows[0] ends before it starts', line({}, { time_windows: [[2, 1]] })],
  ['jobs[0].delivery has length 2', line({}, { delivery: [1, 1] })],
  ['jobs[0].amount is the older name', line({}, { amount: [1] })],
  ['jobs[1].id is 12 again', line({}, { id: 12 })],
  ['vehicles[0].breaks[1].id is 1 again', line({ breaks: [{ id: 1 }, { id: 1 }] })],
  ['jobs[0].location_index is missing', line({}, { location_index: undefined })],
  ['matrices.car.durations has 3 rows, so it has no index 3', line({}, { location_index: 3 })],
  ['matrices.car.distances[1] must be a row of 3', line({}, {}, car({ distances: apart(1).with(1, [0]) }))],
  ['matrices.car.costs[0][1] must be a whole number', line({}, {}, car({ costs: apart(-1) }))],
  ['matrices.car.costs[0][0] must be 0', line({}, {}, car({ costs: apart(1).with(0, [1, 1, 1]) }))],
  ['Add matrices.constructor.durations', line({ profile: 'constructor' })],
  ['Add matrices.bike.durations', { vehicles: [{ id: 1, start: [9, 47], profile: 'bike' }] }],
  ['vehicles[0].start is not on the Earth', { vehicles: [{ id: 1, start: [47, 120] }] }],
  ['vehicles[0] has neither a start nor an end', { vehicles: [{ id: 1 }] }],
  ['vehicles[0].steps[0].id must be the id of a job', line({ steps: [{ type: 'job', id: 5 }] })],
  ['The steps of vehicle 1 break a rule', line({ capacity: [3], steps: [{ type: 'job', id: 11 }] })],
  ['The problem must be an object', []],
])('%s', (message, input) => {
  expect(() => read(input)).toThrow(Refusal);
  expect(() => read(input)).toThrow(message);
});

test('fields that ask for nothing are taken', () => {
  const input = line({ costs: { per_task_hour: 0 } }, {}, { shipments: [], options: { g: false } });
  expect(read(input).problem.orders).toHaveLength(3);
});

test('JSON nested 100,000 deep is refused, but brackets in a string are text', () => {
  expect(() => readVroom(`{"jobs":${'['.repeat(100_000)}${']'.repeat(100_000)}}`)).toThrow('nested');
  expect(() => readVroom('{"a":'.repeat(100_000))).toThrow('nested');
  expect(read(line({ description: `\\"${'['.repeat(100)}` })).vehicles.size).toBe(1);
});

test('a file that is cut short is refused', () => {
  expect(() => readVroom(JSON.stringify(line()).slice(0, -9))).toThrow('not valid JSON');
});

test('any value in any field is read or refused, and never crashes the reader', async () => {
  const fields = ['id', 'start', 'start_index', 'location', 'capacity', 'costs', 'breaks', 'steps', 'time_window'];
  const more = ['time_windows', 'profile', 'speed_factor', 'matrices', 'matrix', 'jobs', 'vehicles', 'setup_per_type'];
  const changed = fc.property(fc.nat(2), fc.constantFrom(...fields, ...more), fc.jsonValue(), (level, field, value) => {
    const changes = [{}, {}, {}].with(level, { [field]: value });
    try {
      expect(read(line(...changes)).problem.vehicles.length).toBeGreaterThan(0);
    } catch (error) {
      expect(error).toBeInstanceOf(Refusal);
    }
  });
  await fc.assert(changed, { seed: 1, numRuns: 2000 });
});
