import type { Plan } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import type { Money, Seconds } from '../model/units.ts';

export interface SolveOptions {
  /** With neither a time nor an iteration count, the search stops once it no longer improves. */
  seconds?: Seconds;
  iterations?: number;
  seed: number;
  /** The plan on screen. Its locks are always kept. */
  start?: Plan;
  /** What becomes of the rest of `start`: dropped (the default), improved, or disturbed as little as fitting in the unplanned orders takes. */
  mode?: 'fresh' | 'improve' | 'fit';
  /** Whether `sectors` skips the work that its paper finds needless. It does by default. */
  reductions?: boolean;
}

/** What a solver needs from the process that it runs in. */
export interface SolveControl {
  /** Since the input was read. `SolveOptions.seconds` is on this clock. */
  elapsed(): Seconds;
  /** Yields to the event loop, so that a request to stop can arrive. Resolves to whether one has. */
  stopRequested(): Promise<boolean>;
  /** `done` runs from 0 to 1. A plan comes along when it is better than the last one reported. */
  report(done: number, plan?: Plan): void;
  /** Present with several workers. */
  team?: Team;
}

export interface Team {
  /** This worker's number, from 0. */
  index: number;
  size: number;
  /** Waits until every worker still running has made an offer; resolves to all, in worker order. */
  exchange<Offer>(offer: Offer): Promise<Offer[]>;
}

export interface SolveResult {
  plan: Plan;
  iterations?: number;
  /** No plan that serves the same orders costs less, unless the rules rank it lower for its number of vehicles. */
  bound?: Money;
  proven?: boolean;
  /** Things that the user should know about this result, as sentences. */
  notes?: string[];
}

export interface MethodInfo {
  id: string;
  name: string;
  /** Authors and year. */
  paper: string;
  /** The problems that it accepts, in a sentence. */
  takes: string;
}

export interface Method extends MethodInfo {
  /** More workers give a better plan. Otherwise one is started. */
  parallel: boolean;
  /** Why the method cannot take this problem, or `null` if it can. */
  refusal(problem: Problem, options: SolveOptions): string | null;
  solve(problem: Problem, options: SolveOptions, control: SolveControl): Promise<SolveResult>;
}
