import type { CompareEvents } from '../../app/api/comparing.ts';
import type { Bound } from '../../app/bounds/coverage.ts';
import type { IsoDate } from '../../app/model/units.ts';
import { call, listen } from '../state/call.ts';
import { day } from '../state/day.svelte.ts';
import { notices } from '../state/notices.svelte.ts';
import { planning } from '../state/planning.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';
import { afterWrites } from '../state/write-queue.ts';

interface Hooks {
  /** The day has changed, so what was found no longer holds. */
  onStale(): void;
  onBound?(bound: Bound): void;
  onResult?(result: CompareEvents['compare.result']): void;
}

/** Work on the day on screen that main does in the background. It ends when that day changes or planning starts. */
export class BackgroundRun {
  #name = $state<string | null>(null);
  readonly running: boolean = $derived(this.#name !== null);
  // Each by itself, so that another setting or a new road shape does not count as a change of the day.
  readonly #speed = $derived(workspace.settings.kmPerHour);
  readonly #service = $derived(workspace.settings.defaultService);
  readonly #roads = $derived(day.roads?.source);
  readonly #inputs = $derived([
    ...[day.date, day.orders, day.rules, day.vehiclesOff, workspace.vehicles, workspace.depots],
    ...[this.#speed, this.#service, this.#roads],
  ]);

  constructor({ onStale, onBound, onResult }: Hooks) {
    listen('compare.bound', ({ run, bound }) => run === this.#name && onBound?.(bound));
    listen('compare.result', (result) => result.run === this.#name && onResult?.(result));
    listen('compare.ended', ({ run, failure }) => {
      if (run !== this.#name) return;
      this.#name = null;
      if (failure) notices.error(failure);
    });
    $effect.root(() => {
      $effect(() => {
        void this.#inputs;
        return () => {
          this.stop();
          onStale();
        };
      });
      $effect(() => {
        if (planning.date !== null) this.stop();
      });
    });
  }

  /** `send` makes the call that starts the run. */
  async start(send: (run: { date: IsoDate; run: string }) => Promise<null | undefined>): Promise<void> {
    const run = (this.#name = crypto.randomUUID());
    await afterWrites();
    if (this.#name === run && (await send({ date: day.date, run })) === undefined) this.#name = null;
  }

  stop(): void {
    if (this.#name !== null) void call('compare.stop', { run: this.#name });
    this.#name = null;
  }
}
