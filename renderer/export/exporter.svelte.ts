import type { Exported, ListFormat, PlanFormat } from '../../app/api/exporting.ts';
import type { ListKind } from '../../app/formats/lists/fields.ts';
import { call } from '../state/call.ts';
import { day } from '../state/day.svelte.ts';
import { notices } from '../state/notices.svelte.ts';
import { shown } from '../state/shown.svelte.ts';
import { afterWrites } from '../state/write-queue.ts';

/** Asks main for files, and says what became of them. */
class Exporter {
  busy = $state(false);
  /** The print view is open, on all routes or on one vehicle's. */
  printing = $state.raw<{ vehicleId?: string } | null>(null);

  async plan(format: PlanFormat, vehicleId?: string): Promise<void> {
    const source = shown.saved ? { savedPlanId: shown.saved.id } : { date: day.date };
    const result = await this.#announce(() =>
      call('export.plan', { source, format, vehicleId, locale: navigator.language }),
    );
    if (result?.name && result.warning) {
      notices.info(result.warning, { label: 'Open print view', run: () => (this.printing = { vehicleId }) });
    }
  }

  async list(list: ListKind, format: ListFormat, template: boolean): Promise<void> {
    const { date } = day;
    await this.#announce(() => call('export.list', { list, format, template, date, locale: navigator.language }));
  }

  async #announce(work: () => Promise<Exported | undefined>): Promise<Exported | undefined> {
    this.busy = true;
    // Main writes the file from the store, which may not yet hold an edit that is on screen.
    await afterWrites();
    const result = await work();
    this.busy = false;
    if (result?.name) notices.info(`Exported ${result.name}`);
    return result;
  }
}

export const exporter = new Exporter();
