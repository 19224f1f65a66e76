import { isBetter } from '../../app/evaluate/compare.ts';
import { describeViolation } from '../../app/evaluate/describe.ts';
import { evaluate } from '../../app/evaluate/evaluate.ts';
import type { Evaluation, Violation } from '../../app/evaluate/evaluation.ts';
import { evaluateRoute } from '../../app/evaluate/route.ts';
import type { Plan, Route } from '../../app/model/plan.ts';
import type { Problem } from '../../app/model/problem.ts';

/** Judges what solvers offer, and keeps the best that breaks no rule. Of equals, the first stays. */
export class BestPlan {
  plan: Plan | null = null;
  /** The first rule that a solver broke, which is a bug in the solver. */
  fault: string | null = null;
  private evaluation: Evaluation | null = null;
  private readonly problem: Problem;
  private readonly excused: Map<string, Set<Violation['kind']>>;

  constructor(problem: Problem, start: Plan = { routes: [] }) {
    this.problem = problem;
    this.excused = new Map(start.routes.map((route) => [route.vehicleId, brokenByLocks(problem, route)]));
  }

  /** Returns whether the plan is the new best. */
  offer(plan: Plan): boolean {
    const evaluation = evaluate(this.problem, plan);
    const fault = this.faultIn(evaluation);
    this.fault ??= fault;
    if (fault !== null || (this.evaluation && !isBetter(this.problem, evaluation, this.evaluation))) return false;
    this.plan = plan;
    this.evaluation = evaluation;
    return true;
  }

  private faultIn({ routes }: Evaluation): string | null {
    for (const route of routes) {
      const violation = route.violations.find(({ kind }) => !this.excused.get(route.vehicleId)?.has(kind));
      if (violation) return describeViolation(this.problem, route, violation);
    }
    return null;
  }
}

/** The kinds of rule that a solver may be unable to keep on this route, as the dispatcher has fixed some of it. */
function brokenByLocks(problem: Problem, route: Route): Set<Violation['kind']> {
  const { locked, driven } = route;
  const visits = route.visits.filter(
    (visit, index) =>
      locked ||
      index < (driven?.visits ?? 0) ||
      (visit.kind === 'order' && (visit.pinned || driven?.onBoard.includes(visit.orderId))),
  );
  if (visits.length === 0) return new Set();
  const violations = [route, { ...route, visits }].flatMap((part) => evaluateRoute(problem, part)?.violations ?? []);
  return new Set(violations.map(({ kind }) => kind));
}
