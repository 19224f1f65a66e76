import { Backlog } from './backlog.ts';
import type { Budget } from './budget.ts';
import type { Random } from './random.ts';
import { beats, Record, restore, type Snapshot } from './snapshot.ts';
import { UNPLACED, type Solution } from './solution.ts';
import { TUNING } from './tuning.ts';
import { Walk } from './walk.ts';

const BATCH = 64;
const RECOUNT_EVERY = 1 << 14;

/** A stretch of the budget over which the temperature falls, in multiples of the instance's scale. */
export interface Cooling {
  from: number;
  until: number;
  hot: number;
  cold: number;
}

/** Runs the walk, and keeps the best solution that it passes. */
export class Annealer {
  readonly solution: Solution;
  readonly backlog: Backlog;
  readonly walk: Walk;
  readonly record: Record;
  readonly budget: Budget;
  readonly random: Random;
  onPause: () => void = () => {};
  private readonly standing = { lost: 0, price: 0 };
  private loadPrice = 0;
  private timePrice = 0;

  constructor(solution: Solution, budget: Budget, random: Random) {
    this.solution = solution;
    this.budget = budget;
    this.random = random;
    this.backlog = new Backlog(solution);
    this.walk = new Walk(solution, this.backlog, random);
    this.record = new Record(solution);
    const { scale, kinds } = solution.instance;
    this.loadPrice = 5 * scale;
    this.timePrice = 5 * (kinds[0].perMetre / kinds[0].pace + kinds[0].perSecond + kinds[0].perDrivingSecond) || scale;
  }

  /** Call after the solution has been changed from outside. */
  resume(): void {
    this.backlog.gather();
    this.walk.reconsider();
    this.note();
  }

  /** Starts afresh from a solution, which becomes the record. */
  startFrom({ routes }: Pick<Snapshot, 'routes'>): void {
    restore(this.solution, routes);
    this.record.forget();
    this.resume();
  }

  /** Places these jobs one by one, each where it is cheapest, until none that is left fits. */
  fill(jobs: number[], thorough: boolean): void {
    const { solution } = this;
    const { placer } = this.walk;
    placer.thorough = thorough;
    placer.insertion.blink = 0;
    const fits = (job: number): boolean =>
      placer.place(job, Infinity) ||
      (solution.nodes.divisible[job] === 1 && [true, false].some((way) => placer.placeHalves(job, Infinity, way)));
    let left = jobs.filter((job) => solution.routeOf[job] === UNPLACED);
    for (let before = Infinity; left.length < before; left = left.filter((job) => !fits(job))) before = left.length;
    solution.keep();
    this.resume();
  }

  /** Walks until the budget reaches `until` or `enough` says so. */
  async run(cooling: Cooling, until = cooling.until, enough?: () => boolean): Promise<void> {
    const { budget, walk, solution } = this;
    const { from, hot, cold } = cooling;
    for (let spent = budget.spent; spent < until && !budget.stopped && !enough?.(); spent = budget.spent) {
      const progress = (spent - from) / (cooling.until - from);
      walk.temperature = solution.instance.scale * hot * (cold / hot) ** progress;
      walk.pressing = progress < 0.6 || enough !== undefined;
      this.steps(budget.batch(BATCH, until), progress);
      if (!budget.pauseDue) continue;
      this.onPause();
      await budget.pause();
    }
  }

  harden(): void {
    this.solution.tariff.overload = this.solution.tariff.overrun = Infinity;
  }

  private steps(count: number, progress: number): void {
    const { walk, solution, budget } = this;
    for (let step = 0; step < count; step++) if (walk.step()) this.note();
    if (budget.steps % RECOUNT_EVERY < count) solution.recount();
    budget.steps += count;
    if (TUNING.soft > 0 && this.backlog.waiting.size === 0) {
      const target = TUNING.soft * solution.used * (1 - progress) ** (TUNING.softPower ?? 1);
      const stepSize = TUNING.softStep * Math.min(1, (BATCH * 1) / solution.nodes.jobCount);
      const { scale } = solution.instance;
      const adapt = (price: number, broken: number): number =>
        price * (1 + stepSize * Math.max(-1, Math.min(1, (broken - target) / (target + 1))));
      solution.tariff.overload = this.loadPrice = Math.min(
        1e4 * scale,
        Math.max(scale * 0.05, adapt(this.loadPrice, solution.overloaded)),
      );
      if (TUNING.softTime)
        solution.tariff.overrun = this.timePrice = Math.min(
          1e4,
          Math.max(0.02, adapt(this.timePrice, solution.overrunning)),
        );
      for (const route of solution.routes) if (route.broken && !route.closed) route.reprice(0);
    }
  }

  private note(): void {
    const { solution, standing } = this;
    if (solution.overloaded + solution.overrunning > 0) return;
    standing.lost = this.backlog.lost;
    standing.price = solution.cost + solution.used * solution.tariff.use + this.walk.penalty;
    if (beats(standing, this.record)) this.record.take(standing.lost, standing.price);
  }
}
