import { expect, test } from 'vitest';
import { evaluate, lostWorth } from '../../app/evaluate/evaluate.ts';
import { bruteForce } from '../support/brute-force.ts';
import { searched } from '../support/problems.ts';
import { randomProblem } from '../support/random-problems.ts';

test('on up to 7 stops with all rules mixed, the search finds what brute force finds', async () => {
  for (let seed = 0; seed < 200; seed++) {
    const problem = randomProblem(seed, 7);
    const optimum = bruteForce(problem);
    const found = evaluate(problem, await searched(problem, { iterations: 10_000 }));
    expect(found.valid, `seed ${seed}`).toBe(true);
    expect(lostWorth(problem, found), `seed ${seed}`).toBe(optimum.lost);
    expect(found.cost, `seed ${seed}`).toBeCloseTo(optimum.cost, 6);
  }
}, 600_000);

test('on up to 60 stops with all rules mixed, every plan keeps the rules', async () => {
  for (let seed = 0; seed < 100; seed++) {
    const problem = randomProblem(seed, 60, 12);
    const { routes, unplanned } = evaluate(problem, await searched(problem, { iterations: 1500 }));
    expect(
      routes.flatMap(({ violations }) => violations),
      `seed ${seed}`,
    ).toEqual([]);
    expect(
      unplanned.filter(({ part }) => part !== 'whole'),
      `seed ${seed}`,
    ).toEqual([]);
  }
});
