import type { Budget } from './budget.ts';
import { roughnessOf } from './roughness.ts';
import { beats, type Routes, type Snapshot, type Solution } from './solution.ts';

const BATCH = 64;
/** Where every cooling ends, before it drops to almost nothing over its last `QUENCH`. */
const COLD = 0.05;
const QUENCH = 0.1;
/** The share of routes that may break a limit at the start of a cooling. */
const LENIENCY = 0.02;
/** Penalties far above the temperature freeze the walk, so they are capped, less and less as a cooling goes on. */
const DEAREST = 60;
const DEAREST_GROWTH = 1000;
/** The shares of a cooling for which its slack holds, and for which jobs that are left out may push others out. */
const SLACK_SHARE = 0.03;
const PRESSING = 0.6;
/** A long cooling makes a valid plan of its solution after so many sweeps, but no more often than `MOST_STOCKTAKES` times. */
const STOCKTAKE_SWEEPS = 20;
const MOST_STOCKTAKES = 12;

/** A part of the budget. A sweep is as many steps as there are jobs. */
export interface Stretch {
  from: number;
  until: number;
  /** The same part in steps, which may end it sooner. */
  fromStep: number;
  sweeps: number;
}

export interface Heat {
  /** Temperatures are multiples of the instance's scale. */
  hot: number;
  cold?: number;
  /** The low penalty that it starts with, to let routes merge. */
  slack?: number;
}

export type Cooling = Stretch & Heat;

/** Runs the kernel's walk, and keeps the best solution that it passes. */
export class Annealer {
  readonly solution: Solution;
  readonly budget: Budget;
  /** Whether limits may be broken on the way. They must be hard while jobs wait, or all would seem to fit. */
  lenient = false;
  onPause: () => void = () => {};
  readonly roughness: number;
  private kept: Snapshot;

  /** The solution must keep the rules. */
  constructor(solution: Solution, budget: Budget) {
    this.solution = solution;
    this.budget = budget;
    this.kept = solution.recordSnapshot();
    this.roughness = roughnessOf(solution.instance, this.kept.routes);
  }

  /** The same object for as long as there is no better one. */
  get best(): Snapshot {
    if (beats(this.solution.record, this.kept)) this.kept = this.solution.recordSnapshot();
    return this.kept;
  }

  /** Takes the crew's best for its own. */
  agreeOn(snapshot: Snapshot): void {
    this.solution.kernel.forgetRecord();
    this.kept = snapshot;
  }

  /** Goes on from a solution that keeps the rules, with hard limits and a record of its own. */
  startFrom({ routes } = this.best): void {
    this.forgetRecord();
    this.solution.kernel.setStrictness(Infinity);
    this.solution.restore(routes);
  }

  /** Goes on from routes that may be incomplete. Returns false if they cannot be made to serve as much as `model`. */
  tryFrom(routes: Routes, model: Snapshot): boolean {
    const { solution } = this;
    this.forgetRecord();
    solution.kernel.setStrictness(this.lenient ? 1 : Infinity);
    if (!solution.assignAll(routes)) return false;
    solution.fill(false);
    return solution.kernel.lost.value <= model.lost;
  }

  stretch(until: number, sweeps = Infinity): Stretch {
    return { from: this.budget.spent, until, fromStep: this.budget.steps, sweeps };
  }

  progressOf({ from, until, fromStep, sweeps }: Stretch): number {
    const { budget, solution } = this;
    const steps = sweeps * solution.instance.nodes.jobCount;
    return until > from && steps > 0
      ? Math.max((budget.spent - from) / (until - from), (budget.steps - fromStep) / steps)
      : 1;
  }

  /** Walks until the cooling has got to `share`, or `enough` says so. */
  async walk(cooling: Cooling, share = 1, enough?: () => boolean): Promise<void> {
    const { budget } = this;
    const { kernel } = this.solution;
    const { slack } = cooling;
    const { roughness } = this;
    const [hot, cold] = [cooling.hot * roughness, (cooling.cold ?? COLD) * roughness];
    for (let progress = this.progressOf(cooling); progress < share; progress = this.progressOf(cooling)) {
      if (budget.stopped || enough?.()) return;
      if (this.lenient && slack && progress < SLACK_SHARE) kernel.slacken(slack);
      const steps = budget.batch(BATCH, cooling.until);
      const heat = hot * (cold / hot) ** progress * Math.min(1, (1.01 - progress) / QUENCH);
      const dearest = roughness * DEAREST * DEAREST_GROWTH ** (enough ? 1 : progress ** 2);
      if (this.lenient) kernel.adapt(steps, LENIENCY * (1 - progress), dearest);
      kernel.walk(steps, heat, progress < PRESSING || enough !== undefined);
      budget.steps += steps;
      if (!budget.pauseDue) continue;
      this.onPause();
      await budget.pause();
    }
  }

  /** Gets a valid plan out of a solution that breaks limits, without setting the walk back. */
  takeStock(): void {
    const { solution } = this;
    if (solution.kernel.brokenCount() === 0) return;
    const routes = solution.routes();
    solution.kernel.repair();
    solution.restore(routes);
  }

  /**
   * One whole cooling, which is expected to take so many sweeps. Resolves to the best solution since the last start, or if
   * there is none the best of all.
   */
  async anneal(cooling: Cooling, sweeps = Infinity): Promise<Snapshot> {
    const { solution } = this;
    const legs = Math.min(MOST_STOCKTAKES, Math.ceil(sweeps / STOCKTAKE_SWEEPS));
    for (let leg = 1; leg <= legs; leg++) {
      await this.walk(cooling, leg / legs);
      // A founder is to be a solution of its own, not the one that it started from.
      if (cooling.slack && leg === 1 && legs > 1) this.forgetRecord();
      if (!this.budget.stopped || leg === legs) this.takeStock();
    }
    return solution.record.lost < Infinity ? solution.recordSnapshot() : this.best;
  }

  private forgetRecord(): void {
    this.kept = this.best;
    this.solution.kernel.forgetRecord();
  }
}
