import type { Team } from '../methods/method.ts';
import type { Annealer, Cooling } from './annealer.ts';
import { shedVehicles } from './fewest-vehicles.ts';
import type { Random } from './random.ts';
import { serveAll } from './serve-all.ts';
import { beats, type Standing } from './solution.ts';
import { annealTogether, shareBest } from './teamwork.ts';
import { T } from './tuning.ts';

/** The most that these stages may take of what is left. */
const SERVING_SHARE = 0.25;
const SHEDDING_SHARE = 0.4;

/** With no budget: the first try's steps for each job, the gain that counts as progress, and when no further try starts. */
const FIRST_STEPS_PER_JOB = 400;
const WORTHWHILE = 0.001;
const LAST_START_SECONDS = 30;

/** Decides how the budget is spent. */
export class Strategy {
  private readonly annealer: Annealer;
  private readonly random: Random;
  private readonly team: Team | undefined;

  constructor(annealer: Annealer, random: Random, team?: Team) {
    this.annealer = annealer;
    this.random = random;
    this.team = team;
  }

  async run(): Promise<void> {
    const { budget, solution } = this.annealer;
    if (solution.instance.nodes.jobCount === 0) return;
    await (budget.until < Infinity ? this.improve(budget.until) : this.improveWhileItPays());
  }

  /** Each try is twice as long as the last. Two in a row that gain little end the search. */
  private async improveWhileItPays(): Promise<void> {
    const { annealer, team } = this;
    const { budget, solution } = annealer;
    let steps = (FIRST_STEPS_PER_JOB * solution.instance.nodes.jobCount) / (team?.size ?? 1);
    for (let idle = 0, done = false; !done && !budget.stopped; steps *= 2) {
      const before: Standing = annealer.best;
      await this.improve(budget.steps + steps);
      if (team) await shareBest(annealer, team);
      idle = beats(annealer.best, { ...before, price: before.price * (1 - WORTHWHILE) }) ? 0 : idle + 1;
      done = idle === 2 || budget.elapsed > LAST_START_SECONDS;
      if (team) done = await shareBest(annealer, team, done);
      annealer.startFrom();
    }
  }

  private async improve(until: number): Promise<void> {
    const { annealer, team } = this;
    const { budget, solution } = annealer;
    const { kernel, instance } = solution;
    const after = (share: number): number => budget.spent + share * (until - budget.spent);
    const complete = await serveAll(annealer, after(SERVING_SHARE));
    if (complete && instance.usePrice > 0) {
      kernel.setUsePrice(0);
      await shedVehicles(annealer, after(SHEDDING_SHARE), this.random);
    }
    const n = instance.nodes.jobCount;
    for (let round = 0; budget.spent < until && !budget.stopped; round++) {
      const steps = { from: budget.steps, until: budget.steps + T.round * n };
      const cooling: Cooling = {
        from: budget.spent,
        until,
        steps,
        hot: round ? T.reheat : T.hot,
        cold: T.cold,
        leniency: complete && T.soft >= 0 ? T.soft : null,
      };
      if (team && n > 150 && complete && instance.problem.rules.goal === 'cost') {
        await shareBest(annealer, team);
        annealer.startFrom();
        await annealTogether(annealer, team, cooling);
      } else await annealer.anneal(cooling);
      annealer.startFrom();
    }
  }
}
