import type { SolveControl } from '../methods/method.ts';

/** How long the search may run before it looks for a request to stop. */
const PAUSE_EVERY = 0.05;

/** What the search may spend, in seconds or in steps, and how much is gone. */
export class Budget {
  steps = 0;
  stopped = false;
  private lastPause = 0;
  private readonly control: SolveControl;
  private readonly timed: boolean;

  /** Counted in steps, nothing that the search does depends on the clock. */
  constructor(control: SolveControl, timed: boolean) {
    this.control = control;
    this.timed = timed;
  }

  get spent(): number {
    return this.timed ? this.control.elapsed() : this.steps;
  }

  /** How many steps to take before looking again, on the way to `until`. */
  batch(most: number, until: number): number {
    return this.timed ? most : Math.min(most, Math.ceil(until - this.steps));
  }

  get pauseDue(): boolean {
    return this.control.elapsed() - this.lastPause >= PAUSE_EVERY;
  }

  async pause(): Promise<void> {
    this.stopped ||= await this.control.stopRequested();
    this.lastPause = this.control.elapsed();
  }
}
