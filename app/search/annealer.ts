import type { Budget } from './budget.ts';
import { beats, type Snapshot, type Solution } from './solution.ts';
import { T } from './tuning.ts';

const BATCH = 64;
/** The share of a cooling for which jobs that are left out may push others out. */
const PRESSING = 0.6;

/** A stretch over which the temperature falls, in multiples of the instance's scale. */
export interface Cooling {
  /** On the budget's scale. */
  from: number;
  until: number;
  /** The same stretch in steps, where that may end it sooner. */
  steps?: { from: number; until: number };
  hot: number;
  cold: number;
  /** The share of routes that may break a limit at the start. `null` keeps limits hard. */
  leniency: number | null;
}

/** Runs the kernel's walk, and keeps the best solution that it passes. */
export class Annealer {
  readonly solution: Solution;
  readonly budget: Budget;
  onPause: () => void = () => {};
  private kept: Snapshot;

  /** The solution must keep the rules. */
  constructor(solution: Solution, budget: Budget) {
    this.solution = solution;
    this.budget = budget;
    this.kept = solution.recordSnapshot();
  }

  /** The same object for as long as there is no better one. */
  get best(): Snapshot {
    if (beats(this.solution.record, this.kept)) this.kept = this.solution.recordSnapshot();
    return this.kept;
  }

  /** Takes the team's best for its own. */
  agreeOn(snapshot: Snapshot): void {
    this.solution.kernel.forgetRecord();
    this.kept = snapshot;
  }

  /** Goes on from a solution that keeps the rules, with hard limits and a record of its own. */
  startFrom({ routes } = this.best): void {
    const { kernel } = this.solution;
    this.kept = this.best;
    kernel.setStrictness(Infinity);
    kernel.forgetRecord();
    this.solution.restore(routes);
  }

  progressOf({ from, until, steps }: Cooling): number {
    const { budget } = this;
    const progress = until > from ? (budget.spent - from) / (until - from) : 1;
    return steps ? Math.max(progress, (budget.steps - steps.from) / (steps.until - steps.from)) : progress;
  }

  /** Walks until the cooling has got to `share`, or `enough` says so. */
  async walk(cooling: Cooling, share = 1, enough?: () => boolean): Promise<void> {
    const { budget } = this;
    const { hot, cold, leniency } = cooling;
    for (let progress = this.progressOf(cooling); progress < share; progress = this.progressOf(cooling)) {
      if (budget.stopped || enough?.()) return;
      const steps = budget.batch(BATCH, cooling.until);
      const heat = hot * (cold / hot) ** progress;
      const pressing = progress < PRESSING || enough !== undefined;
      this.solution.kernel.walk(steps, heat, leniency === null ? -1 : leniency * (1 - progress) ** T.power, pressing);
      budget.steps += steps;
      if (!budget.pauseDue) continue;
      this.onPause();
      await budget.pause();
    }
  }

  /** Gets a plan that can be shown out of a solution that breaks limits, without setting the walk back. */
  takeStock(): void {
    const { solution } = this;
    if (solution.kernel.brokenCount() === 0) return;
    const routes = solution.routes();
    solution.kernel.repair();
    solution.restore(routes);
  }

  async anneal(cooling: Cooling): Promise<void> {
    for (let leg = 1; leg <= T.repairs && !this.budget.stopped; leg++) {
      await this.walk(cooling, leg / T.repairs);
      this.takeStock();
    }
  }
}
