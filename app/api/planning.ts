import type { MethodInfo, SolveOptions } from '../methods/method.ts';
import type { Plan } from '../model/plan.ts';
import type { IsoDate } from '../model/units.ts';

export interface PlanningCalls {
  'methods.list'(input: null): MethodInfo[];
  /** Returns once the run has started. One run at a time. */
  'planning.start'(input: {
    date: IsoDate;
    mode: NonNullable<SolveOptions['mode']>;
    method?: string;
    /** Reorders only this vehicle's route. */
    vehicleId?: string;
  }): null;
  /** Ends the run with its best plan so far. */
  'planning.stop'(input: null): null;
  /** The date being planned, for a window that opens during a run. */
  'planning.current'(input: null): { date: IsoDate } | null;
}

export type PlanningOutcome =
  /** Stored as the day's plan, in one step of undo. `before` is the plan that it replaced. */
  | { kind: 'stored'; before: Plan; notes: string[] }
  /** The day was edited during the run. The edit stands, and the result is kept among the saved plans. */
  | { kind: 'set-aside'; savedPlanId: string }
  | { kind: 'failed'; message: string };

export interface PlanningEvents {
  'planning.progress': { date: IsoDate; done: number; plan: Plan | null };
  'planning.ended': { date: IsoDate; outcome: PlanningOutcome };
}
