import type { Backlog } from './backlog.ts';
import { JobQueue } from './job-queue.ts';
import { Placer } from './placer.ts';
import type { Preference } from './preference.ts';
import type { Random } from './random.ts';
import { Rewire } from './rewire.ts';
import { Ruin } from './ruin.ts';
import { UNPLACED, type Solution } from './solution.ts';
import { TUNING } from './tuning.ts';

const MOST_RETRIED = 4;
/** A few steps pass over many places, or a tiny problem would never see some of its plans. */
const WILD_STEP = 0.02;
const WILD_BLINK = 0.3;
/** In temperatures, for each step that leaves a job out. */
const URGENCY_GROWTH = 0.05;

/** The annealing walk from one solution to the next. */
export class Walk {
  temperature = 0;
  /** Whether jobs that have long been left out may push others out, at a higher cost. */
  pressing = true;
  /** The jobs around which steps are taken. */
  seeds: Int32Array;
  /** Of the kept solution, for the preference. */
  penalty = 0;
  readonly ruin: Ruin;
  readonly placer: Placer;
  private preference: Preference | null = null;
  private readonly queue: JobQueue;
  private readonly rewire: Rewire;
  private readonly solution: Solution;
  private readonly backlog: Backlog;
  private readonly random: Random;
  /** What the step under way has gained and given up, by serving other jobs than before. */
  private worthGained = 0;
  private urgencyGained = 0;
  private retried = 0;

  constructor(solution: Solution, backlog: Backlog, random: Random) {
    this.solution = solution;
    this.backlog = backlog;
    this.random = random;
    this.queue = new JobQueue(solution.instance);
    this.ruin = new Ruin(solution, this.queue, random);
    this.placer = new Placer(solution, random);
    this.rewire = new Rewire(solution, random);
    this.seeds = Int32Array.from(solution.nodes.jobs.keys());
  }

  prefer(preference: Preference | null): void {
    this.preference = this.placer.insertion.preference = preference;
    this.reconsider();
  }

  /** Call after the solution has been changed from outside. */
  reconsider(): void {
    this.penalty = this.preference?.penalty(this.solution) ?? 0;
  }

  /** Ruins and recreates a part of the solution. Returns whether the result was kept. */
  step(): boolean {
    const { solution, queue, random } = this;
    const allowance = -this.temperature * Math.log(1 - random.unit());
    this.ruin.begin();
    this.worthGained = this.urgencyGained = this.retried = 0;
    if (this.takeApart() && this.putTogether(allowance) && this.accepts(allowance)) {
      solution.keep();
      if (this.retried > 0) this.updateBacklog();
      return true;
    }
    for (let index = 0; index < queue.size; index++) {
      solution.routeOf[queue.jobs[index]] = solution.routeOf[solution.nodes.pickupOf(queue.jobs[index])] = UNPLACED;
    }
    solution.undo();
    return false;
  }

  /** Empties a route, and leaves its jobs waiting. */
  dissolve(index: number): void {
    this.ruin.begin();
    this.ruin.all(this.solution.routes[index]);
    if (this.ruin.settle()) this.solution.keep();
    else this.solution.undo();
    this.backlog.gather();
    this.reconsider();
  }

  private takeApart(): boolean {
    const { solution, ruin, random, seeds } = this;
    const { waiting } = this.backlog;
    const wanted = waiting.size > 0 && random.chance(0.5) ? waiting.members[random.below(waiting.size)] : -1;
    const seed = wanted >= 0 && random.chance(0.7) ? wanted : seeds[random.below(seeds.length)];
    const home = solution.routeOf[seed];
    if (home !== UNPLACED && random.chance(TUNING.wholeRoute) && !solution.routes[home].closed) {
      if (solution.routes[home].size <= 3 * TUNING.meanRemoved) ruin.all(solution.routes[home]);
    }
    ruin.strings(seed);
    const shaken = ruin.cuts === 0 || this.shake();
    if (!ruin.settle() || !shaken) return false;
    if (random.chance(0.5)) ruin.dropSpareReloads();
    if (waiting.size > 0) this.retry(seed, wanted);
    return true;
  }

  /** Now and then makes a larger change at the cuts, while the routes have room for it. */
  private shake(): boolean {
    const { solution, ruin, random, rewire } = this;
    const a = ruin.cutRoutes[0];
    const luck = random.unit();
    if (luck < TUNING.cross && ruin.cuts > 1) {
      const b = ruin.cutRoutes[1];
      const turns = a.driven + b.driven === 0 && !a.kind.windowed && !a.kind.deliveriesFirst && random.chance(0.5);
      if (turns) rewire.joinHeads(a, ruin.cutAt[0], b, ruin.cutAt[1]);
      else rewire.swapTails(a, ruin.cutAt[0], b, ruin.cutAt[1]);
    } else if (luck > 1 - TUNING.refit && solution.fleets.length > 1) rewire.changeVehicle(a);
    else return true;
    return solution.change < Infinity;
  }

  /** Queues the wanted job, and some others that wait near the seed. */
  private retry(seed: number, wanted: number): void {
    const { queue } = this;
    const { waiting } = this.backlog;
    const { width, nearest } = this.solution.instance.neighbours;
    const before = queue.size;
    if (wanted >= 0) queue.push(wanted);
    for (let rank = seed * width; rank < (seed + 1) * width && queue.size - before < MOST_RETRIED; rank++) {
      if (waiting.has(nearest[rank]) && nearest[rank] !== wanted && this.random.chance(0.7)) queue.push(nearest[rank]);
    }
    this.retried = queue.size - before;
  }

  private putTogether(allowance: number): boolean {
    const { solution, queue, placer, random, backlog } = this;
    queue.arrange(random);
    placer.insertion.blink = random.chance(WILD_STEP) ? WILD_BLINK : TUNING.blink;
    placer.thorough = random.chance(TUNING.further);
    this.preference?.prepare(solution, random);
    const opens = random.chance(TUNING.openRoute);
    let toGain = 0;
    if (this.retried > 0) {
      if (random.chance(0.5)) queue.sortBy(backlog.urgency, -1);
      if (random.chance(0.8)) queue.sortBy(backlog.worth, -1);
      for (let index = 0; index < queue.size; index++) {
        if (backlog.waiting.has(queue.jobs[index])) toGain += backlog.worth[queue.jobs[index]];
      }
    }
    // Where each insertion can only add to the price, a step can be given up as soon as it has passed its allowance.
    const rebates = solution.tariff.use < 0 && solution.used < solution.instance.problem.vehicles.length;
    const bounded = this.retried === 0 && !this.preference && !rebates;
    const slack = TUNING.slack * solution.instance.scale;
    for (let index = 0; index < queue.size; index++) {
      const job = queue.jobs[index];
      const limit = bounded ? allowance + slack - solution.change : Infinity;
      const placed = (opens && index === 0 && placer.placeAlone(job)) || placer.place(job, limit);
      if (!placed && this.retried === 0) return false;
      if (
        this.retried > 0 &&
        !this.account(job, placed, (toGain -= backlog.waiting.has(job) ? backlog.worth[job] : 0))
      ) {
        return false;
      }
    }
    this.ruin.dropSpareReloads();
    if (solution.fleets.length > 1) {
      for (let index = solution.touchedCount - 1; index >= 0; index--) this.rewire.refit(solution.touched[index]);
    }
    return true;
  }

  /** Returns whether the step can still end up serving as much as before. */
  private account(job: number, placed: boolean, toGain: number): boolean {
    const { waiting, worth, urgency } = this.backlog;
    const sign = Number(placed) - Number(!waiting.has(job));
    if (sign !== 0) {
      this.worthGained += sign * worth[job];
      this.urgencyGained += sign * urgency[job];
    }
    if (waiting.has(job) && this.pressing) urgency[job] += URGENCY_GROWTH * this.temperature;
    return this.worthGained + toGain >= 0;
  }

  private accepts(allowance: number): boolean {
    const { change } = this.solution;
    if (!(change < Infinity)) return false;
    const penalty = this.preference ? this.preference.penalty(this.solution) : 0;
    const relief = this.pressing ? this.urgencyGained : 0;
    if (this.worthGained === 0 && change + penalty - this.penalty - relief >= allowance) return false;
    this.penalty = penalty;
    return true;
  }

  private updateBacklog(): void {
    const { queue, backlog } = this;
    for (let index = 0; index < queue.size; index++) {
      const job = queue.jobs[index];
      if (this.solution.routeOf[job] === UNPLACED) backlog.waiting.add(job);
      else backlog.waiting.remove(job);
    }
    backlog.sum();
  }
}
