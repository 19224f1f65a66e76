import type { SolveControl, SolveOptions } from '../methods/method.ts';
import type { Seconds } from '../model/units.ts';

type Watch = Pick<SolveControl, 'elapsed' | 'stopRequested'>;

/** When to give up: at a time on the control's clock, after a number of linear programmes, or on request. */
export class Clock {
  programmes = 0;
  private stopped = false;
  private readonly watch: Watch;
  private readonly until: Seconds;
  private readonly mostProgrammes: number;

  constructor(watch: Watch, until: Seconds, mostProgrammes = Infinity) {
    this.watch = watch;
    this.until = until;
    this.mostProgrammes = mostProgrammes;
  }

  /** An iteration is one linear programme, so that a count gives the same result on any machine. */
  static of(watch: Watch, { seconds, iterations }: SolveOptions, otherwise: Seconds): Clock {
    return new Clock(watch, iterations === undefined ? (seconds ?? otherwise) : Infinity, iterations);
  }

  get left(): Seconds {
    return this.stopped ? 0 : this.until - this.watch.elapsed();
  }

  /** From 0 to 1. */
  get done(): number {
    return Math.min(1, Math.max(this.watch.elapsed() / this.until, this.programmes / this.mostProgrammes) || 0);
  }

  async isUp(): Promise<boolean> {
    this.stopped ||= await this.watch.stopRequested();
    return this.left <= 0 || this.programmes >= this.mostProgrammes;
  }

  /** A clock that runs out after this share of what is left. */
  share(share: number): Clock {
    return new Clock(this.watch, this.watch.elapsed() + this.left * share, this.mostProgrammes * share);
  }
}
