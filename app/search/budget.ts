import type { SolveControl, SolveOptions } from '../methods/method.ts';
import type { Seconds } from '../model/units.ts';

/** How long the search may run before it looks for a request to stop. */
const PAUSE_EVERY = 0.05;
/** Handing over a large plan takes time, so it is done ever more rarely: after this share of the time so far. */
const SHOW_AFTER = 0.1;
/** Progress with no set end: half is shown as done after so many seconds, three quarters after twice as many. */
const HALF_WAY = 4;

/** What the search may spend, in seconds or in steps, and how much is gone. */
export class Budget {
  /** `Infinity` leaves it to the search. */
  readonly until: number;
  steps = 0;
  stopped = false;
  private lastPause = 0;
  private nextShow = 0;
  private readonly control: SolveControl;
  /** Counted in steps, nothing that the search does depends on the clock. */
  readonly timed: boolean;

  constructor(control: SolveControl, { iterations, seconds }: SolveOptions) {
    this.control = control;
    this.timed = iterations === undefined && seconds !== undefined;
    this.until = iterations ?? seconds ?? Infinity;
  }

  get spent(): number {
    return this.timed ? this.elapsed : this.steps;
  }

  get elapsed(): Seconds {
    return this.control.elapsed();
  }

  /** From 0 to 1. */
  get done(): number {
    if (this.until === Infinity) return 1 - 0.5 ** (this.elapsed / HALF_WAY);
    return this.spent < this.until ? this.spent / this.until : 1;
  }

  /** How many steps to take before looking again, on the way to `until`. */
  batch(most: number, until: number): number {
    return this.timed ? most : Math.min(most, Math.ceil(until - this.steps));
  }

  get pauseDue(): boolean {
    return this.elapsed - this.lastPause >= PAUSE_EVERY;
  }

  /** Whether to report a plan now. */
  get showDue(): boolean {
    const { elapsed } = this;
    if (elapsed < this.nextShow) return false;
    this.nextShow = elapsed + Math.min(1, SHOW_AFTER * elapsed);
    return true;
  }

  async pause(): Promise<void> {
    this.stopped ||= await this.control.stopRequested();
    this.lastPause = this.elapsed;
  }
}
