import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { DEFAULT_METHOD_ID, methodById } from '../../app/methods/registry.ts';
import { checkAnswer } from '../../bench/vroom/check.ts';
import { generate } from '../../bench/vroom/generate.ts';
import { tempFolder } from '../support/backend.ts';
import { LAUNCHER } from '../support/served.ts';
import { line, printed, read } from './solving.ts';

function solve(input: unknown) {
  const path = join(tempFolder(), 'problem');
  writeFileSync(path, JSON.stringify(input));
  const { status, stdout, stderr } = spawnSync(process.execPath, [LAUNCHER, 'solve', path, '--iterations', '200'], {
    encoding: 'utf8',
  });
  return { status, stderr, answer: JSON.parse(stdout) };
}

describe("solving VROOM's problems", { timeout: 60_000 }, () => {
  test.each(Array.from({ length: 30 }, (_, seed) => seed))('generated problem %i gets a valid answer', async (seed) => {
    const input = generate(seed, 30);
    const control = { elapsed: () => 0, stopRequested: async () => false, report() {} };
    const { plan } = await methodById(DEFAULT_METHOD_ID).solve(read(input).problem, { iterations: 200, seed }, control);
    const { faults, jobs } = checkAnswer(input, printed(input, plan));
    expect(faults).toEqual([]);
    expect(jobs).toBeGreaterThanOrEqual(10);
  });

  test('loadline solve improves on the given steps, for the higher priority', () => {
    // The vehicle carries 4, so it can deliver job 11 (priority 7) or job 13, not both.
    const { status, answer } = solve(line({ capacity: [4], steps: [{ type: 'job', id: 13 }] }));
    expect(status).toBe(0);
    expect(answer).toMatchObject({ code: 0, summary: { cost: 200, priority: 7 }, unassigned: [{ id: 13 }] });
  });

  test('a problem with no jobs has an empty answer', () => {
    expect(solve(line({}, {}, { jobs: [] })).answer).toMatchObject({ code: 0, routes: [], summary: { cost: 0 } });
  });

  test("a refusal comes as VROOM's error, and on standard error", () => {
    const { status, answer, stderr } = solve(line({}, {}, { shipments: [{}] }));
    expect([status, answer.code]).toEqual([2, 2]);
    for (const message of [answer.error, stderr]) expect(message).toContain('shipments is not supported');
  });
});
