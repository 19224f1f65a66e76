import type { Annealer, Heat } from './annealer.ts';
import { breed } from './breeding.ts';
import type { Crew } from './crew.ts';
import { shedVehicles } from './fewest-vehicles.ts';
import type { Random } from './random.ts';
import { serveAll } from './serve-all.ts';
import { beats } from './solution.ts';
import { annealTogether, shareBest } from './teamwork.ts';

/** The most that these stages may take of what is left. */
const SERVING_SHARE = 0.25;
const SHEDDING_SHARE = 0.4;
const PACING_SHARE = 0.03;
const PACING_HEAT = 0.3;
/** With time for more sweeps than this, a population does better than one cooling. Above so many jobs, it needs more. */
const BREEDING_SWEEPS = 2500;
const BREEDING_JOBS = 200;
const LEAST_REGION_ROUTES = 4;
/** Even when the time was used up before the search began. */
const LEAST_STEPS = 2000;

/** With no budget: the first try's sweeps, the gain that counts as progress, and when no further try starts. */
const FIRST_SWEEPS = 300;
const WORTHWHILE = 0.001;
const LAST_START_SECONDS = 15;

/** Decides how the budget is spent. */
export async function improve(annealer: Annealer, crew: Crew, random: Random): Promise<void> {
  const { budget, solution } = annealer;
  if (solution.instance.nodes.jobCount === 0) return;
  if (budget.until === Infinity) return improveWhileItPays(annealer, crew, random);
  await improveUntil(budget.until, annealer, crew, random);
  if (!budget.timed || budget.steps >= LEAST_STEPS) return;
  annealer.startFrom();
  solution.kernel.walk(LEAST_STEPS, 0, true);
}

/** Each try is twice as long as the last. Two in a row that gain little end the search. */
async function improveWhileItPays(annealer: Annealer, crew: Crew, random: Random): Promise<void> {
  const { budget, solution } = annealer;
  const { jobCount } = solution.instance.nodes;
  for (let sweeps = FIRST_SWEEPS, idle = 0; !budget.stopped; sweeps *= 2) {
    const before = annealer.best;
    await improveUntil(budget.steps + (sweeps * jobCount) / crew.size, annealer, crew, random);
    await shareBest(annealer, crew);
    idle = beats(annealer.best, { ...before, price: before.price * (1 - WORTHWHILE) }) ? 0 : idle + 1;
    if ((await crew.share('done', idle === 2 || budget.elapsed > LAST_START_SECONDS)).includes(true)) return;
  }
}

async function improveUntil(until: number, annealer: Annealer, crew: Crew, random: Random): Promise<void> {
  const { budget, solution } = annealer;
  const { kernel, instance } = solution;
  const after = (share: number): number => budget.spent + share * (until - budget.spent);
  await serveAll(annealer, after(SERVING_SHARE));
  if (annealer.best.lost === 0 && instance.usePrice > 0) {
    kernel.setUsePrice(0);
    await shedVehicles(annealer, after(SHEDDING_SHARE), random);
  }
  annealer.lenient = annealer.best.lost === 0;
  const steps = await stepsLeft(annealer, after(PACING_SHARE), until);
  await shareBest(annealer, crew);
  annealer.lenient = annealer.best.lost === 0;
  const sweeps = (await crew.share('pace', steps)).reduce((sum, each) => sum + each) / instance.nodes.jobCount;

  // Even hours and the fewest vehicles are goals of the whole plan, which no region can see.
  const local = annealer.lenient && instance.problem.rules.goal === 'cost';
  const divided = local && crew.size > 1 && annealer.best.routes.size >= LEAST_REGION_ROUTES * crew.size;
  // Workers that cannot share one cooling gain nothing from each other but by breeding.
  const size = divided || crew.size === 1 ? Math.max(1, instance.nodes.jobCount / BREEDING_JOBS) : 1;
  const enough = (BREEDING_SWEEPS * size ** 1.5) / Math.sqrt(annealer.roughness);
  if (sweeps > enough) return breed(annealer, crew, random, until, sweeps);

  const cooling = { ...annealer.stretch(until), ...startFor(divided ? sweeps : sweeps / crew.size) };
  await (divided ? annealTogether(annealer, crew, cooling, sweeps) : annealer.anneal(cooling));
}

/** A short cooling must not melt more of its first plan than it has time to rebuild. */
function startFor(sweeps: number): Heat {
  return { hot: Math.max(0.1, Math.min(2.5, 0.15 * Math.sqrt(sweeps))), slack: sweeps > 300 ? 2 : undefined };
}

/** On the clock, this takes a short walk to find out. */
async function stepsLeft(annealer: Annealer, trialEnd: number, until: number): Promise<number> {
  const { budget } = annealer;
  if (!budget.timed) return until - budget.steps;
  const trial = annealer.stretch(trialEnd);
  await annealer.walk({ ...trial, hot: PACING_HEAT });
  annealer.takeStock();
  return ((budget.steps - trial.fromStep) * Math.max(0, until - budget.spent)) / (budget.spent - trial.from) || 0;
}
