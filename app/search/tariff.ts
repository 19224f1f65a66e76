import type { Instance } from './instance.ts';
import { Timetable } from './timetable.ts';

/** What the search pays on top of a route's real cost. An infinite price makes a limit hard. */
export class Tariff {
  /** For each mean order too many on board. */
  overload = Infinity;
  /** For each second beyond a window or a limit. */
  overrun = Infinity;
  use = 0;
  /** Shared by all routes, as it holds only working space. */
  readonly timetable: Timetable;

  constructor({ usePrice, problem }: Instance) {
    this.use = usePrice;
    this.timetable = new Timetable(problem.rules.lateCostPerMinute !== null);
  }

  penaltyFor(overload: number, overrun: number): number {
    return (overload > 0 ? overload * this.overload : 0) + (overrun > 0 ? overrun * this.overrun : 0);
  }
}
