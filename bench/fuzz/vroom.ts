import { vroomAnswer } from '../../app/formats/vroom/answer.ts';
import { readVroom } from '../../app/formats/vroom/read.ts';
import { generate } from '../vroom/generate.ts';
import { mutateText, mutateValue, pick } from './mutate.ts';
import { judgeAnyPlan } from './problem.ts';
import type { Target } from './target.ts';

const INPUTS = [
  ...Array.from({ length: 12 }, (_, seed) => generate(seed, 4)),
  {
    jobs: [{ id: 1, location: [9.5, 47.1], amount: [1], service_per_type: { van: 60 } }],
    vehicles: [
      { id: 1, type: 'van', start: [9.5, 47], capacity: [2], steps: [{ type: 'start' }, { type: 'job', id: 1 }] },
    ],
  },
];

export const target: Target = (random) => {
  const input = pick(random, INPUTS);
  const text = random.chance(0.2)
    ? mutateText(random, JSON.stringify(input))
    : JSON.stringify(mutateValue(random, input));
  const read = readVroom(text ?? '');
  vroomAnswer(read, { routes: [] }, { loading: 0, solving: 0 });
  return judgeAnyPlan(read.problem);
};
