import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { problemOf } from '../../app/model/day-problem.ts';
import { orderVisit } from '../../app/model/plan.ts';
import { Refusal } from '../../app/model/refusal.ts';
import { DEFAULT_RULES } from '../../app/model/rules.ts';
import { Barrier } from '../../main/jobs/barrier.ts';
import { BestPlan } from '../../main/jobs/best-plan.ts';
import { startChildProcess } from '../../main/jobs/child-process.ts';
import { Jobs, TaskLost } from '../../main/jobs/jobs.ts';
import { runSolver } from '../../main/jobs/run-solver.ts';
import { isRunning, untilEnded } from '../support/processes.ts';
import { spiralDay } from '../support/seed.ts';

const WORKER = join(import.meta.dirname, 'test-worker.ts');
const jobs = new Jobs(() => startChildProcess(WORKER));
const day = { ...spiralDay('2030-01-07', 30), rules: DEFAULT_RULES, defaultService: 0, kmPerHour: 40, roads: null };
const problem = problemOf(day);

test('typed arrays and infinities reach a task, and it can ask back', async () => {
  const input = { cells: Float64Array.of(1.5), most: Infinity };
  expect(await jobs.run('echo', input, { answer: async (question) => `${question}!` })).toEqual([input, 'question!']);
});

test('processes that stand by are used first, and end with the rest', async () => {
  const pids: number[] = [];
  const own = new Jobs(() => {
    const child = startChildProcess(WORKER);
    child.onSpawn((pid) => pids.push(pid));
    return child;
  });
  onTestFinished(() => own.killAll());
  await own.standBy('echo', 2);
  expect(await own.run('echo', 1, { answer: async () => 2 })).toEqual([1, 2]);
  expect(pids).toHaveLength(2);

  own.killAll();
  await untilEnded(pids[1]);
  expect(await own.run('echo', 3, { answer: async () => 4 })).toEqual([3, 4]);
});

test('a refusal stays one, and a death is reported', async () => {
  await expect(jobs.run('refuse', null)).rejects.toThrow(Refusal);
  await expect(jobs.run('die', null)).rejects.toThrow(TaskLost);
});

test("a fault brings the task's own stack, for the log", async () => {
  await expect(jobs.run('fail', null)).rejects.toMatchObject({ cause: expect.stringContaining('test-worker.ts') });
});

test('a task that ignores Stop is killed', async () => {
  const stopping = new AbortController();
  const running = jobs.run('spin', null, { signal: stopping.signal, onProgress: () => stopping.abort() });
  await expect(running).rejects.toThrow(TaskLost);
});

test('a busy task ends when its parent is killed', async () => {
  const script = `
    import { startChildProcess } from './main/jobs/child-process.ts';
    import { Jobs } from './main/jobs/jobs.ts';
    new Jobs(() => startChildProcess(process.env.WORKER)).run('spin', null, { onProgress: (pid) => console.log(String(pid)) });`;
  const parent = spawn(process.execPath, ['--input-type=module'], { env: { ...process.env, WORKER } });
  parent.stdin.end(script);
  const pid = Number(await once(parent.stdout, 'data'));
  onTestFinished(() => void (isRunning(pid) && process.kill(pid, 'SIGKILL')));
  expect(isRunning(pid)).toBe(true);
  parent.kill('SIGKILL');
  await untilEnded(pid);
});

test('the barrier opens in worker order, and does not wait for a worker that has left', async () => {
  const barrier = new Barrier<string>(3);
  const offers = Promise.all([barrier.offer(2, 'c'), barrier.offer(0, 'a')]);
  barrier.leave(1);
  expect(await offers).toEqual([
    ['a', 'c'],
    ['a', 'c'],
  ]);
});

test("a solver's plan that breaks a rule is not taken", () => {
  const best = new BestPlan(problem);
  // 30 orders of 10 kg on a van of 200 kg.
  expect(best.offer({ routes: [{ vehicleId: 'V1', visits: day.orders.map(({ id }) => orderVisit(id)) }] })).toBe(false);
  expect(best).toMatchObject({ plan: null, fault: expect.stringContaining('kg') });
});

test('two workers repeat their plan, and one that dies leaves the other to finish', async () => {
  const run = { problem, options: { seed: 5, iterations: 2000 }, workers: 2 };
  const solve = () => runSolver(new Jobs(startChildProcess), run);
  expect((await solve()).plan).toEqual((await solve()).plan);

  let started = 0;
  const firstDies = new Jobs(() => {
    const child = startChildProcess();
    if (started++ === 0) child.onSpawn(child.kill);
    return child;
  });
  expect((await runSolver(firstDies, run)).notes).toContain('Only 1 of the 2 searches ran to the end.');
});
