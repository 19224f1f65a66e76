import { describeViolation } from '../../evaluate/describe.ts';
import { evaluate } from '../../evaluate/evaluate.ts';
import { orderVisit, type Plan } from '../../model/plan.ts';
import type { Problem } from '../../model/problem.ts';
import { Refusal } from '../../model/refusal.ts';
import type { VroomInput } from './input.ts';

/** The routes that the vehicles' `steps` give the search to start from. As in VROOM, they must keep every rule. */
export function startPlan({ jobs, vehicles }: VroomInput, problem: Problem): Plan | undefined {
  const jobIds = new Set<number | undefined>(jobs.map(({ id }) => id));
  const routes = vehicles.flatMap(({ id, steps }, vehicle) => {
    const visits = steps.flatMap((step, index) => {
      if (step.type !== 'job') return [];
      if (!jobIds.has(step.id)) throw new Refusal(`vehicles[${vehicle}].steps[${index}].id must be the id of a job.`);
      return orderVisit(String(step.id));
    });
    return visits.length > 0 ? { vehicleId: String(id), visits } : [];
  });
  if (routes.length === 0) return undefined;
  const broken = evaluate(problem, { routes }).routes.find(({ violations }) => violations.length > 0);
  if (!broken) return { routes };
  const why = describeViolation(problem, broken, broken.violations[0]);
  throw new Refusal(`The steps of vehicle ${broken.vehicleId} break a rule. ${why} Correct or remove them.`);
}
