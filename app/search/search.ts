import type { SolveControl, SolveOptions, SolveResult } from '../methods/method.ts';
import type { Problem } from '../model/problem.ts';
import { evennessWeight } from '../model/rules.ts';
import { adopt } from './adopt.ts';
import { Annealer } from './annealer.ts';
import { Budget } from './budget.ts';
import { Crew } from './crew.ts';
import { fitIn } from './fit-in.ts';
import { compile } from './instance.ts';
import { PlanLink } from './plan-link.ts';
import { Random } from './random.ts';
import { Solution, type Snapshot } from './solution.ts';
import { improve } from './strategy.ts';

/** Ruin and recreate under simulated annealing. `docs/performance.md` tells how it goes about it. */
export async function search(problem: Problem, options: SolveOptions, control: SolveControl): Promise<SolveResult> {
  const { start = { routes: [] }, mode = 'fresh' } = options;
  if (problem.vehicles.length === 0) return { plan: { routes: [] }, iterations: 0 };
  const instance = compile(problem, start);
  const solution = new Solution(instance, options.seed);
  const { kernel } = solution;
  const random = new Random(options.seed);
  const link = new PlanLink(instance, start);
  if (mode !== 'fit' && problem.rules.goal === 'even-hours') kernel.preferEvenHours(evennessWeight(problem.rules));
  const stuck = adopt(solution, link, mode === 'fresh', random);
  const given = solution.routes();
  if (mode === 'fit') for (const job of instance.nodes.jobs.keys()) kernel.insistOn(job);
  if (mode === 'fresh') kernel.placeBySavings();
  solution.fill(mode === 'fit');

  const budget = new Budget(control, options);
  const annealer = new Annealer(solution, budget);
  let shown: Snapshot | null = null;
  annealer.onPause = () => {
    const best = budget.showDue ? annealer.best : shown;
    control.report(budget.done, best && best !== shown ? link.planOf(best.routes) : undefined);
    shown = best;
  };
  annealer.onPause();

  if (mode === 'fit') solution.restore(await fitIn(annealer, given, budget.until));
  else {
    await improve(annealer, new Crew(control.team), random);
    annealer.startFrom();
  }
  solution.fill(true);
  const notes = stuck.map((name) => `The locked stops of ${name} break a rule, so it was given no other orders.`);
  return { plan: link.planOf(solution.routes()), iterations: budget.steps, notes };
}
