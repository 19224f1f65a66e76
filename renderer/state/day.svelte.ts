import type { Change, SavedPlanSummary, StoredDay } from '../../app/api/records.ts';
import { alike } from '../../app/edits/differences.ts';
import { judgeOnce } from '../../app/edits/judge-once.ts';
import { prepareDay, reportOn, type PreparedDay, type Report } from '../../app/evaluate/report.ts';
import type { Day, RoadTravel } from '../../app/model/day.ts';
import type { Order } from '../../app/model/order.ts';
import type { Plan } from '../../app/model/plan.ts';
import { Refusal } from '../../app/model/refusal.ts';
import { DEFAULT_RULES, type Rules } from '../../app/model/rules.ts';
import { dayOf } from '../../app/model/stored-day.ts';
import type { IsoDate } from '../../app/model/units.ts';
import { call } from './call.ts';
import { today } from './dates.ts';
import { changedList, Replica } from './replica.ts';
import { selection } from './selection.svelte.ts';
import { workspace } from './workspace.svelte.ts';
import { afterWrites } from './write-queue.ts';

export type DayChange = Extract<Change, { kind: 'plan' | 'orders' }>;

/** The date on screen: its stored records, and its working plan as judged. */
class OpenDay extends Replica<StoredDay> {
  date = $state(today());
  orders = $state.raw<Order[]>([]);
  plan = $state.raw<Plan>({ routes: [] });
  rules = $state.raw<Rules>(DEFAULT_RULES);
  vehiclesOff = $state.raw<string[]>([]);
  savedPlans = $state.raw<SavedPlanSummary[]>([]);
  /** `null` while travel is estimated. */
  roads = $state.raw<RoadTravel | null>(null);
  readonly prepared: PreparedDay = $derived(prepareWhatCanBe(dayOf(workspace, this, this.roads)));
  readonly report: Report = $derived(reportOn(this.prepared, this.plan, judgeOnce));
  #wanted = this.date;

  /** `date` changes together with the records, once they have arrived. */
  async open(date: IsoDate): Promise<void> {
    this.#wanted = date;
    // An edit that waits for its turn is meant for the day on screen.
    await afterWrites();
    await this.load();
  }

  /** The date last asked for, so that quick steps through the calendar add up. */
  get wanted(): IsoDate {
    return this.#wanted;
  }

  /** Shows a change of the plan or the orders before it is stored. Returns the way to take it back. */
  showAhead(change: DayChange): () => void {
    const { plan, orders } = this;
    this.apply(change);
    const shown = { plan: this.plan, orders: this.orders };
    return () => {
      if (this.plan === shown.plan) this.plan = plan;
      if (this.orders === shown.orders) this.orders = orders;
    };
  }

  protected fetch(): Promise<StoredDay | undefined> {
    return call('day.open', { date: this.#wanted });
  }

  protected adopt(stored: StoredDay): void {
    if (stored.date !== this.date) {
      this.roads = null;
      selection.selectRoute(null);
    }
    this.date = stored.date;
    this.orders = stored.orders;
    this.plan = stored.plan;
    this.rules = stored.rules;
    this.vehiclesOff = stored.vehiclesOff;
    this.savedPlans = stored.savedPlans;
  }

  protected apply(change: Change): void {
    if (!('date' in change)) return;
    // A day without rules of its own follows those of an earlier one.
    if (change.kind === 'rules' && change.date < this.date) void this.load();
    if (change.date !== this.date) return;
    if (change.kind === 'orders') this.orders = unlessAlike(this.orders, changedList(this.orders, change));
    else if (change.kind === 'plan') this.plan = unlessAlike(this.plan, change.plan);
    else if (change.kind === 'rules') this.rules = change.rules;
    else if (change.kind === 'vehicles-off') this.vehiclesOff = change.vehicleIds;
    else this.savedPlans = change.plans;
  }
}

/** What was shown ahead need not be judged and drawn again once it is stored. */
function unlessAlike<Value>(old: Value, changed: Value): Value {
  return alike(old, changed) ? old : changed;
}

/** Road times can lag behind a depot that has just moved. Until they catch up, travel is estimated. */
function prepareWhatCanBe(wanted: Day): PreparedDay {
  try {
    return prepareDay(wanted);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return wanted.roads ? prepareWhatCanBe({ ...wanted, roads: null }) : prepareDay({ ...wanted, vehicles: [] });
  }
}

export const day = new OpenDay();
