import { SvelteMap, SvelteSet } from 'svelte/reactivity';
import type { TrialOutcome, TrialPlan } from '../../app/api/comparing.ts';
import type { Bound } from '../../app/bounds/coverage.ts';
import { trialKey, type Trial } from '../../app/compare/trials.ts';
import type { MethodInfo } from '../../app/methods/method.ts';
import { call } from '../state/call.ts';
import { BackgroundRun } from './background-run.svelte.ts';

/** What the Compare screen has found out about the day on screen. It is kept while other screens are open. */
class Comparison {
  methods = $state.raw<MethodInfo[]>([]);
  readonly unticked = new SvelteSet<string>();
  /** The method whose plan is on the map. */
  shownId = $state<string | null>(null);
  bound = $state.raw<Bound | null>(null);
  readonly #outcomes = new SvelteMap<string, TrialOutcome>();
  #asked = $state.raw<Trial[]>([]);
  readonly run = new BackgroundRun({
    onStale: () => {
      this.#outcomes.clear();
      this.bound = this.shownId = null;
    },
    onBound: (bound) => (this.bound = bound),
    onResult: ({ trial, outcome }) => {
      this.#outcomes.set(trialKey(trial), outcome);
      if (trial.kind === 'method' && outcome.kind === 'planned') this.shownId ??= trial.id;
    },
  });

  async loadMethods(): Promise<void> {
    if (this.methods.length === 0) this.methods = (await call('methods.list', null)) ?? [];
  }

  start(trials: Trial[]): void {
    for (const trial of trials) this.#outcomes.delete(trialKey(trial));
    if (this.shownId && !this.planOf({ kind: 'method', id: this.shownId })) this.shownId = null;
    this.#asked = trials;
    void this.run.start((run) => call('compare.start', { ...run, trials }));
  }

  isRunning(kind: Trial['kind']): boolean {
    return this.run.running && this.#asked[0]?.kind === kind;
  }

  /** The trials still to come; the first is under way. */
  get pending(): string[] {
    return this.run.running ? this.#asked.map(trialKey).filter((key) => !this.#outcomes.has(key)) : [];
  }

  outcomeOf(trial: Trial): TrialOutcome | undefined {
    return this.#outcomes.get(trialKey(trial));
  }

  planOf(trial: Trial): TrialPlan | undefined {
    const outcome = this.outcomeOf(trial);
    return outcome?.kind === 'planned' ? outcome : undefined;
  }
}

export const comparison = new Comparison();
