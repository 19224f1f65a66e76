import { unevennessSurcharge } from '../model/rules.ts';
import type { Preference } from './preference.ts';
import type { Random } from './random.ts';
import type { Route } from './route.ts';
import type { Solution } from './solution.ts';

/** Wants the working days equally long, and steers visits towards the shorter routes. */
export class EvenHours implements Preference {
  private mean = 0;
  private perSecond = 0;

  penalty({ routes, instance }: Solution): number {
    const used = routes.filter((route) => route.size > 0 && route.cost < Infinity);
    const cost = used.reduce((sum, route) => sum + route.cost, 0);
    const durations = used.map((route) => route.duration);
    const surcharge = unevennessSurcharge(instance.problem.rules, durations);
    this.mean = durations.reduce((sum, duration) => sum + duration, 0) / (used.length || 1);
    return cost * surcharge;
  }

  /** How hard to steer is drawn anew each step, from not at all to ten near legs for a tenth of a day. */
  prepare({ instance }: Solution, random: Random): void {
    this.perSecond = (100 * instance.scale * random.unit() ** 4) / (this.mean || 1);
  }

  handicap(route: Route): number {
    return route.size > 0 ? (route.duration - this.mean) * this.perSecond : 0;
  }
}
