import type { SolveControl, SolveOptions, SolveResult } from '../methods/method.ts';
import type { Problem } from '../model/problem.ts';
import { adopt } from './adopt.ts';
import { Annealer } from './annealer.ts';
import { Budget } from './budget.ts';
import { EvenHours } from './even-hours.ts';
import { compile } from './instance.ts';
import { PlanLink } from './plan-link.ts';
import { Random } from './random.ts';
import { placeBySavings } from './savings.ts';
import { beats, type Standing } from './snapshot.ts';
import { Solution, UNPLACED } from './solution.ts';
import { StayPut } from './stay-put.ts';
import { TUNING } from './tuning.ts';

export async function search(problem: Problem, options: SolveOptions, control: SolveControl): Promise<SolveResult> {
  const { start = { routes: [] }, mode = 'fresh' } = options;
  if (problem.vehicles.length === 0) return { plan: { routes: [] }, iterations: 0 };
  const solution = new Solution(compile(problem, start));
  const random = new Random(options.seed);
  const link = new PlanLink(solution, start);
  const stuck = adopt(solution, link, mode === 'fresh', random);
  const budget = new Budget(control, options.iterations === undefined && options.seconds !== undefined);
  const annealer = new Annealer(solution, budget, random);
  const { backlog, walk, record } = annealer;
  const { nodes } = solution;
  const jobs = [...nodes.jobs.keys()];
  for (const job of jobs) {
    if (solution.routeOf[job] !== UNPLACED && (mode === 'fit' || nodes.jobs[job].heldBy !== null))
      backlog.worth[job] = Infinity;
  }
  for (const { visits, driven } of solution.routes) {
    for (const node of visits.subarray(1, driven + 1)) if (node !== nodes.depot) walk.ruin.rooted[node] = 1;
  }
  if (mode === 'fit') walk.prefer(new StayPut(solution));
  else if (problem.rules.goal === 'even-hours') walk.prefer(new EvenHours());
  backlog.gather();
  if (mode === 'fresh' && TUNING.savings) placeBySavings(solution, backlog.waiting.toArray());
  annealer.fill(backlog.waiting.toArray(), false);

  const until = options.iterations ?? options.seconds ?? 1000 * (nodes.jobCount + 20);
  let shown: Standing = { lost: Infinity, price: Infinity };
  annealer.onPause = () => {
    if (!beats(record, shown)) return control.report(budget.spent / until);
    const snapshot = (shown = record.snapshot());
    control.report(budget.spent / until, link.planOf(snapshot.routes));
  };
  annealer.onPause();
  if (nodes.jobCount > 0) await annealer.run({ from: budget.spent, until, hot: TUNING.hot, cold: TUNING.cold });
  annealer.harden();
  annealer.startFrom(record.snapshot());
  annealer.fill(jobs, true);
  const notes = stuck.map((name) => `The locked stops of ${name} break a rule, so it was given no other orders.`);
  return { plan: link.planOf(record.snapshot().routes), iterations: budget.steps, notes };
}
