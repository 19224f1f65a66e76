import type { Bound } from '../bounds/coverage.ts';
import type { Trial } from '../compare/trials.ts';
import type { Plan } from '../model/plan.ts';
import type { IsoDate, Metres, Money, Seconds } from '../model/units.ts';

/** The page names each run, and hears of it under that name. A new run ends the one of its kind before it. */
export interface CompareCalls {
  /** For the day's stored plan. */
  'bound.start'(input: { date: IsoDate; run: string }): null;
  /** One trial after another, and then a bound for the best plan that a method made. Stores nothing. */
  'compare.start'(input: { date: IsoDate; run: string; trials: Trial[] }): null;
  /** Ends a run of either kind, if it is still going. */
  'compare.stop'(input: { run: string }): null;
}

export interface TrialPlan {
  kind: 'planned';
  plan: Plan;
  cost: Money;
  distance: Metres;
  duration: Seconds;
  vehicles: number;
  unplanned: number;
  /** How long the method took. */
  seconds: Seconds;
  coverage: string;
  /** If the method gives one. */
  bound: Bound | null;
  notes: string[];
}

export type TrialOutcome = TrialPlan | { kind: 'refused' | 'failed'; message: string };

export interface CompareEvents {
  'compare.result': { run: string; trial: Trial; outcome: TrialOutcome };
  /** Each is higher than the last. */
  'compare.bound': { run: string; bound: Bound };
  'compare.ended': { run: string; failure: string | null };
}
