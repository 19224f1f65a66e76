import type { CallInput } from '../../app/api.ts';
import type { PlanningEvents } from '../../app/api/planning.ts';
import type { Order } from '../../app/model/order.ts';
import type { Plan } from '../../app/model/plan.ts';
import type { IsoDate } from '../../app/model/units.ts';
import { call, listen } from './call.ts';
import { day } from './day.svelte.ts';
import { notices } from './notices.svelte.ts';
import { afterWrites } from './write-queue.ts';

export type PlanningMode = CallInput<'planning.start'>['mode'];

/** A stored run: the plan that it replaced, and the one that it made. */
export interface PlanningResult {
  before: Plan;
  after: Plan;
  orders: Order[];
  notes: string[];
}

/** The solver's run, if one is under way. */
class Planning {
  /** `null` when nothing is being planned. */
  date = $state<IsoDate | null>(null);
  /** From 0 to 1. */
  done = $state(0);
  /** The best plan so far. */
  plan = $state.raw<Plan | null>(null);
  stopping = $state(false);
  #starting: Promise<unknown> = Promise.resolve();
  #result = $state.raw<PlanningResult | null>(null);
  /** Gone with the next change of the plan or the orders. */
  readonly result: PlanningResult | null = $derived(
    this.#result?.after === day.plan && this.#result.orders === day.orders ? this.#result : null,
  );

  start(mode: PlanningMode): Promise<void> {
    return this.#run({ date: day.date, mode });
  }

  /** Puts one route's stops in their best order. */
  reorder(vehicleId: string): Promise<void> {
    return this.#run({ date: day.date, mode: 'improve', vehicleId });
  }

  dismissResult(): void {
    this.#result = null;
  }

  async stop(): Promise<void> {
    this.stopping = true;
    // Main can stop only a run that it has heard of.
    await this.#starting;
    await call('planning.stop', null);
  }

  async follow(): Promise<void> {
    listen('planning.progress', (progress) => this.#advance(progress));
    listen('planning.ended', (ended) => this.#conclude(ended));
    const current = await call('planning.current', null);
    if (current) this.date = current.date;
  }

  async #run(input: CallInput<'planning.start'>): Promise<void> {
    if (this.date !== null) return;
    this.date = input.date;
    this.#result = null;
    // Leaving a field for the button has just sent an edit, which the run must start from.
    this.#starting = afterWrites().then(() => call('planning.start', input));
    if ((await this.#starting) === undefined) this.#end();
  }

  #conclude({ date, outcome }: PlanningEvents['planning.ended']): void {
    this.#end();
    if (outcome.kind === 'failed') notices.error(outcome.message);
    else if (outcome.kind === 'set-aside') {
      notices.info('The day was edited during planning. Your edit stands, and the result is among the saved plans.');
    } else if (date === day.date)
      this.#result = { before: outcome.before, after: day.plan, orders: day.orders, notes: outcome.notes };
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
