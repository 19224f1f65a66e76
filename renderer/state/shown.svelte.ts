import type { SavedPlan } from '../../app/api/records.ts';
import { prepareDay, reportOn, type Report } from '../../app/evaluate/report.ts';
import { call } from './call.ts';
import { day } from './day.svelte.ts';
import { planning } from './planning.svelte.ts';

/** The plan that the Plan screen shows: a saved one, the solver's best so far, or else the day's working plan. */
class Shown {
  #opened = $state.raw<SavedPlan | null>(null);
  /** A saved plan is read from its own copy of the day, and cannot be edited. */
  readonly saved: SavedPlan | null = $derived(
    day.savedPlans.some(({ id }) => id === this.#opened?.id) ? this.#opened : null,
  );
  readonly #draft = $derived(planning.date === day.date ? planning.plan : null);
  readonly report: Report = $derived.by(() => {
    if (this.saved) return reportOn(prepareDay(this.saved.day), this.saved.plan);
    return this.#draft ? reportOn(day.prepared, this.#draft) : day.report;
  });
  /** The routes on screen are the working plan's, so they can be changed by hand. */
  readonly editable: boolean = $derived(!this.saved && !this.#draft);

  async openSaved(id: string): Promise<void> {
    this.#opened = (await call('saved.open', { id })) ?? this.#opened;
  }

  closeSaved(): void {
    this.#opened = null;
  }
}

export const shown = new Shown();
