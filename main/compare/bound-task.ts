import { Clock } from '../../app/bounds/clock.ts';
import type { Bound } from '../../app/bounds/coverage.ts';
import { firstPlan } from '../../app/bounds/first-plan.ts';
import { lowerBound, type FullBound } from '../../app/bounds/lower-bound.ts';
import { problemBound, servesAllThatFit } from '../../app/bounds/problem-bound.ts';
import type { SolveOptions } from '../../app/methods/method.ts';
import type { Plan } from '../../app/model/plan.ts';
import type { Problem } from '../../app/model/problem.ts';
import type { TaskControl } from '../jobs/task.ts';

const USUAL_SECONDS = 10;
/** A plan that leaves orders out makes for a far weaker bound, so it is worth a second, longer search. */
const SEARCH_SHARES = { first: 0.1, second: 0.4 };
const REPORT_SECONDS = 0.5;

export interface BoundInput {
  problem: Problem;
  /** The plan to beat. Without one, a short search makes it. */
  plan?: Plan;
  /** The bound may leave out plans that serve other orders than this one. */
  sameOrders?: boolean;
  options: SolveOptions;
  /** In milliseconds since 1970. */
  startedAt: number;
}

export async function run(
  { problem, plan, sameOrders, options, startedAt }: BoundInput,
  { report, stopRequested }: TaskControl<{ done: number; bound: Bound }>,
): Promise<FullBound> {
  const control = { elapsed: () => (Date.now() - startedAt) / 1000, stopRequested, report() {} };
  const clock = Clock.of(control, options, USUAL_SECONDS);
  let reportedAt = -Infinity;
  const onBound = (bound: Bound): void => {
    if (control.elapsed() < reportedAt + REPORT_SECONDS) return;
    reportedAt = control.elapsed();
    report({ done: clock.done, bound });
  };
  let known = plan ?? (await firstPlan(problem, options, control, clock.share(SEARCH_SHARES.first)));
  if (!sameOrders && !servesAllThatFit(problem, known)) {
    const onward = { ...options, start: known, mode: 'improve' as const };
    known = await firstPlan(problem, onward, control, clock.share(SEARCH_SHARES.second));
  }
  return (sameOrders ? lowerBound : problemBound)(problem, known, clock, onBound);
}
