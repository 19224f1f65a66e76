import type { Random } from './random.ts';
import type { Route } from './route.ts';
import type { Solution } from './solution.ts';

/** A wish about the whole plan, which no single route's price can express. */
export interface Preference {
  /** What the solution as it stands, journal included, pays for falling short. */
  penalty(solution: Solution): number;
  /** Called before each round of insertions. */
  prepare(solution: Solution, random: Random): void;
  /** Steers insertions: counts against this route when the node's place is chosen. */
  handicap(route: Route, node: number): number;
}
