import type { Database } from 'better-sqlite3';
import type { Change, EditChange, SavedPlan, StoredDay, Update, Workspace } from '../../app/api/records.ts';
import type { Day } from '../../app/model/day.ts';
import type { Customer } from '../../app/model/order.ts';
import type { IsoDate } from '../../app/model/units.ts';
import { changesOf } from './changes.ts';
import { applyChanges } from './edit.ts';
import { Kept } from './kept.ts';
import { Records } from './records.ts';
import { readSavedPlan } from './saved-plans.ts';
import { crossStep, historyOf, recordStep, type Direction } from './steps.ts';
import { Writer } from './writer.ts';

/** The user's data. Every change is one transaction, on disk before it is confirmed, and one step of undo. */
export class Store {
  readonly kept = new Kept(() => this.records);
  records: Records;
  revision = 0;
  private readonly onUpdate: (update: Update) => void;

  constructor(database: Database, onUpdate: (update: Update) => void = () => {}) {
    this.records = new Records(database);
    this.onUpdate = onUpdate;
  }

  workspace(): Workspace {
    const { records, revision } = this;
    const standing = { settings: records.settings(), depots: records.depots(), vehicles: records.vehicles() };
    return { revision, ...standing, history: historyOf(records), empty: records.isEmpty() };
  }

  customers(): Customer[] {
    return this.records.customers();
  }

  storedDay(date: IsoDate): StoredDay {
    const { records, revision } = this;
    return {
      revision,
      date,
      orders: records.orders(date),
      plan: records.plan(date),
      rules: records.rules(date),
      vehiclesOff: records.vehiclesOff(date),
      savedPlans: records.savedPlans(date),
    };
  }

  /** With estimated travel. */
  day(date: IsoDate): Day {
    return this.records.day(date);
  }

  savedPlan(id: string): SavedPlan {
    return readSavedPlan(this.records, id);
  }

  edit(label: string, changes: EditChange[]): Update {
    return this.step(label, (writer) => applyChanges(this.records, writer, changes));
  }

  /** `label` completes "Undo: ...". Work that changes nothing leaves no step. */
  step(label: string, work: (writer: Writer) => void): Update {
    return this.transact((writer) => {
      work(writer);
      recordStep(this.records, label, writer.touched());
    });
  }

  travel(direction: Direction): Update {
    return this.transact((writer) => crossStep(this.records, writer, direction));
  }

  /** Goes on with another database, as after a restore. */
  switchTo(database: Database): Update {
    this.records = new Records(database);
    return this.announce(null);
  }

  private transact(work: (writer: Writer) => void): Update {
    const { records } = this;
    const writer = new Writer(records);
    records.database.transaction(work).immediate(writer);
    return this.announce(changesOf(records, writer.touched()));
  }

  private announce(changes: Change[] | null): Update {
    const update = { revision: ++this.revision, changes, history: historyOf(this.records) };
    this.onUpdate(update);
    return update;
  }
}
