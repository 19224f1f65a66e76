import { vroomAnswer } from '../../app/formats/vroom/answer.ts';
import { readVroom } from '../../app/formats/vroom/read.ts';
import { orderVisit, type Plan } from '../../app/model/plan.ts';
import type { Answer } from '../../bench/vroom/format.ts';

export const read = (input: unknown) => readVroom(JSON.stringify(input));

/** The answer as it is printed. */
export function printed(input: unknown, plan: Plan): Answer {
  return JSON.parse(JSON.stringify(vroomAnswer(read(input), plan, { loading: 0, solving: 0 })));
}

/** Vehicle 1 serves these jobs in this order. */
export const answerFor = (input: unknown, ...jobs: number[]) =>
  printed(input, { routes: [{ vehicleId: '1', visits: jobs.map((id) => orderVisit(String(id))) }] });

/** Three places on a line, 100 s and 1 km apart. Jobs 11 and 12 share place 1; job 13 is at place 2. */
export const line = (vehicle: object = {}, job: object = {}, rest: object = {}) => ({
  jobs: [
    { id: 11, location_index: 1, setup: 20, service: 30, delivery: [4], priority: 7, ...job },
    { id: 12, location_index: 1, setup: 20, service: 40, pickup: [2] },
    { id: 13, location_index: 2, service: 50, delivery: [1] },
  ],
  vehicles: [{ id: 1, start_index: 0, end_index: 0, capacity: [5], ...vehicle }],
  matrices: { car: { durations: apart(100), distances: apart(1000) } },
  ...rest,
});

export const apart = (step: number) => [0, 1, 2].map((from) => [0, 1, 2].map((to) => Math.abs(from - to) * step));
