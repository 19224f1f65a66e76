import { coverageOf, type Bound } from '../../app/bounds/coverage.ts';
import { call } from '../state/call.ts';
import { day } from '../state/day.svelte.ts';
import { planning } from '../state/planning.svelte.ts';
import { BackgroundRun } from './background-run.svelte.ts';

/** The new plan is drawn first, and a dispatcher who goes straight on starts no process. */
const DELAY_MILLISECONDS = 700;

/** The bound for the day's working plan. It outlasts hand edits that serve the same orders. */
class PlanBound {
  #found = $state.raw<Bound | null>(null);
  #due = $state(false);
  readonly #run = new BackgroundRun({
    onStale: () => (this.#found = null),
    onBound: (bound) => (this.#found = bound),
  });
  readonly working: boolean = $derived(this.#due || this.#run.running);
  readonly bound: Bound | null = $derived.by(() => {
    if (!this.#found) return null;
    const { report } = day;
    return this.#found.coverage === coverageOf(report.problem, report.plan, report) ? this.#found : null;
  });

  constructor() {
    $effect.root(() => {
      $effect(() => {
        if (!planning.result?.after.routes.length) return;
        this.#due = true;
        const timer = setTimeout(() => {
          this.#due = false;
          if (!this.bound?.reached) this.start();
        }, DELAY_MILLISECONDS);
        return () => {
          clearTimeout(timer);
          this.#due = false;
        };
      });
    });
  }

  start(): void {
    void this.#run.start((run) => call('bound.start', run));
  }
}

export const planBound = new PlanBound();
