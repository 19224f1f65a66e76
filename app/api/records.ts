import type { Day } from '../model/day.ts';
import type { Depot, Vehicle } from '../model/fleet.ts';
import type { Customer, Order } from '../model/order.ts';
import type { Plan } from '../model/plan.ts';
import type { Rules } from '../model/rules.ts';
import type { Settings } from '../model/settings.ts';
import type { IsoDate, Metres, Money } from '../model/units.ts';

/** `put` adds records, or replaces those with the same id in their place. */
export interface ListChange<Item> {
  put?: Item[];
  remove?: string[];
}

export type Change =
  | ({ kind: 'customers' } & ListChange<Customer>)
  | ({ kind: 'depots' } & ListChange<Depot>)
  | ({ kind: 'vehicles' } & ListChange<Vehicle>)
  | ({ kind: 'orders'; date: IsoDate } & ListChange<Order>)
  | { kind: 'plan'; date: IsoDate; plan: Plan }
  | { kind: 'rules'; date: IsoDate; rules: Rules }
  | { kind: 'vehicles-off'; date: IsoDate; vehicleIds: string[] }
  | { kind: 'settings'; settings: Settings }
  | { kind: 'saved-plans'; date: IsoDate; plans: SavedPlanSummary[] };

export type EditChange = Exclude<Change, { kind: 'saved-plans' }>;

/** What undo and redo would do next ("move Bakery to Van 1"), or `null`. */
export interface History {
  undo: string | null;
  redo: string | null;
}

/** What one transaction did, with all that followed from it. Applying the changes to a copy brings it up to date. */
export interface Update {
  /** Rises by one with each transaction. A window that sees a gap loads afresh. */
  revision: number;
  /** `null` when there are too many to send: load afresh. */
  changes: Change[] | null;
  history: History;
}

/** Standing data, but for the customers, who can be many. */
export interface Workspace {
  revision: number;
  settings: Settings;
  depots: Depot[];
  vehicles: Vehicle[];
  history: History;
  /** Nothing has been stored yet. */
  empty: boolean;
}

export interface SavedPlanSummary {
  id: string;
  date: IsoDate;
  name: string;
  /** ISO 8601. */
  savedAt: string;
  final: boolean;
  routes: number;
  unplanned: number;
  distance: Metres;
  cost: Money;
}

export interface SavedPlan extends SavedPlanSummary {
  day: Day;
  plan: Plan;
}

export interface StoredDay {
  revision: number;
  date: IsoDate;
  orders: Order[];
  /** The plan on screen. */
  plan: Plan;
  /** A day that has none of its own takes those of the latest day before it. */
  rules: Rules;
  vehiclesOff: string[];
  savedPlans: SavedPlanSummary[];
}

export interface RecordCalls {
  'workspace.open'(input: null): Workspace;
  'customers.list'(input: null): { revision: number; customers: Customer[] };
  'day.open'(input: { date: IsoDate }): StoredDay;
  'days.list'(input: null): { date: IsoDate; orders: number }[];
  /** One transaction and one step of undo. `label` completes "Undo: ...". */
  edit(input: { label: string; changes: EditChange[] }): Update;
  undo(input: null): Update;
  redo(input: null): Update;
}

export interface SavedPlanCalls {
  /** Saves the plan on screen with a copy of its day. */
  'saved.create'(input: { date: IsoDate; name: string }): Update;
  'saved.open'(input: { id: string }): SavedPlan;
  'saved.rename'(input: { id: string; name: string }): Update;
  'saved.duplicate'(input: { id: string }): Update;
  'saved.remove'(input: { id: string }): Update;
  /** A day has at most one final plan. */
  'saved.setFinal'(input: { id: string; final: boolean }): Update;
}

export interface RecordEvents {
  /** Sent to every window, the one that made the edit included. */
  updated: Update;
}
