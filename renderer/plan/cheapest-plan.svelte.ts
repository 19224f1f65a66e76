import { untrack } from 'svelte';
import type { TrialPlan } from '../../app/api/comparing.ts';
import { BackgroundRun } from '../compare/background-run.svelte.ts';
import { call } from '../state/call.ts';
import { day } from '../state/day.svelte.ts';
import { notices } from '../state/notices.svelte.ts';
import { planning } from '../state/planning.svelte.ts';

/** What even hours are priced against: the same day, with the same locks and planning time, planned for the lowest cost. */
class CheapestPlan {
  found = $state.raw<TrialPlan | null>(null);
  readonly #run = new BackgroundRun({
    onStale: () => (this.found = null),
    onResult: ({ outcome }) => (outcome.kind === 'planned' ? (this.found = outcome) : notices.error(outcome.message)),
  });
  readonly seeking: boolean = $derived(this.#run.running);

  constructor() {
    $effect.root(() => {
      $effect(() => {
        if (planning.result && day.rules.goal === 'even-hours') untrack(() => this.seek());
      });
    });
  }

  seek(): void {
    this.found = null;
    void this.#run.start((run) => call('compare.start', { ...run, trials: [{ kind: 'lowest-cost' }] }));
  }
}

export const cheapestPlan = new CheapestPlan();
