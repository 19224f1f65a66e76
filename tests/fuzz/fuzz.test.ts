import { expect, test } from 'vitest';
import { BOMBS, defuse } from '../../bench/fuzz/bombs.ts';
import { fuzz, TARGETS, type TargetName } from '../../bench/fuzz/target.ts';
import { tempFolder } from '../support/backend.ts';

const count = 400;

test.each(Object.keys(TARGETS) as TargetName[])('mutated %s give a result or a clear refusal', async (name) => {
  const { taken, refused, faults } = await fuzz({ name, seed: 1, from: 0, count });
  expect(faults).toEqual({});
  // Inputs that were all refused at the door would show nothing.
  expect(Math.min(taken, refused)).toBeGreaterThan(count / 20);
});

test.each(BOMBS)('$name is refused for its size', (bomb) => {
  const message = expect.stringMatching(/DIMENSION.* 100,?000|nested more than|unpacks to more than/);
  expect(defuse(bomb, tempFolder())).toMatchObject({ status: 2, message });
});
