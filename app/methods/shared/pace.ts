import type { Seconds } from '../../model/units.ts';
import type { SolveControl } from '../method.ts';

const ASK_EVERY: Seconds = 0.05;

/** Tells a method when to wrap up: its time is over, or the user asked it to stop. */
export class Pace {
  cutShort = false;
  private readonly control: SolveControl;
  private readonly seconds: Seconds;
  private askedAt = -Infinity;

  constructor(control: SolveControl, seconds: Seconds = Infinity) {
    this.control = control;
    this.seconds = seconds;
  }

  async over(): Promise<boolean> {
    if (this.cutShort) return true;
    const now = this.control.elapsed();
    if (now - this.askedAt < ASK_EVERY) return false;
    this.askedAt = now;
    return (this.cutShort = now >= this.seconds || (await this.control.stopRequested()));
  }

  /** `done` runs from 0 to 1. */
  progress(done: number): void {
    this.control.report(done);
  }
}
