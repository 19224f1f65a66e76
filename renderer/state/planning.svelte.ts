import type { CallInput } from '../../app/api.ts';
import type { PlanningEvents } from '../../app/api/planning.ts';
import type { Plan } from '../../app/model/plan.ts';
import type { IsoDate } from '../../app/model/units.ts';
import { call, listen } from './call.ts';
import { day } from './day.svelte.ts';

export type PlanningMode = CallInput<'planning.start'>['mode'];

/** The solver's run, if one is under way. */
class Planning {
  /** `null` when nothing is being planned. */
  date = $state<IsoDate | null>(null);
  /** From 0 to 1. */
  done = $state(0);
  /** The best plan so far. */
  plan = $state.raw<Plan | null>(null);
  stopping = $state(false);
  /** Of the last run that this window started. */
  mode: PlanningMode = 'fresh';

  async start(mode: PlanningMode, method?: string): Promise<void> {
    if (this.date !== null) return;
    this.mode = mode;
    this.date = day.date;
    const started = await call('planning.start', { date: day.date, mode, ...(method && { method }) });
    if (started === undefined) this.#end();
  }

  async stop(): Promise<void> {
    this.stopping = true;
    await call('planning.stop', null);
  }

  async follow(): Promise<void> {
    listen('planning.progress', (progress) => this.#advance(progress));
    listen('planning.ended', () => this.#end());
    const current = await call('planning.current', null);
    if (current) this.date = current.date;
  }

  #advance({ date, done, plan }: PlanningEvents['planning.progress']): void {
    this.date = date;
    this.done = done;
    if (plan) this.plan = plan;
  }

  #end(): void {
    this.date = null;
    this.done = 0;
    this.plan = null;
    this.stopping = false;
  }
}

export const planning = new Planning();
