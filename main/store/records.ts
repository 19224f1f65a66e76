import type { SavedPlanSummary } from '../../app/api/records.ts';
import type { Day } from '../../app/model/day.ts';
import type { Depot, Vehicle } from '../../app/model/fleet.ts';
import type { Customer, Order } from '../../app/model/order.ts';
import type { Plan } from '../../app/model/plan.ts';
import { DEFAULT_RULES, type Rules } from '../../app/model/rules.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../app/model/settings.ts';
import { dayOf } from '../../app/model/stored-day.ts';
import type { IsoDate } from '../../app/model/units.ts';
import { Rows, standing, type RowKey } from './rows.ts';

export type DayPart = 'plan' | 'rules' | 'vehicles-off';

export const SETTINGS: RowKey = { ...standing('settings'), id: 'settings' };

export const dayPart = (date: IsoDate, id: DayPart): RowKey => ({ table: 'day_parts', date, id });

/** The rows, read as the model's types. */
export class Records extends Rows {
  settings(): Settings {
    const tileUrl = process.env.LOADLINE_TILES ?? DEFAULT_SETTINGS.tileUrl;
    return { ...DEFAULT_SETTINGS, tileUrl, ...this.record<Settings>(SETTINGS) };
  }

  depots(): Depot[] {
    return this.records(standing('depots'));
  }

  vehicles(): Vehicle[] {
    return this.records(standing('vehicles'));
  }

  customers(): Customer[] {
    return this.records(standing('customers'));
  }

  orders(date: IsoDate): Order[] {
    return this.records({ table: 'orders', date });
  }

  plan(date: IsoDate): Plan {
    return this.record(dayPart(date, 'plan')) ?? { routes: [] };
  }

  /** The date's own, or those of the latest date before it that has any. */
  rules(date: IsoDate): Rules {
    const latest = "SELECT data FROM day_parts WHERE id = 'rules' AND date <= ? ORDER BY date DESC LIMIT 1";
    return { ...DEFAULT_RULES, ...JSON.parse(this.sql<{ data: string }>(latest).get(date)?.data ?? '{}') };
  }

  vehiclesOff(date: IsoDate): string[] {
    return this.record(dayPart(date, 'vehicles-off')) ?? [];
  }

  savedPlans(date: IsoDate): SavedPlanSummary[] {
    return this.records({ table: 'saved_plans', date });
  }

  day(date: IsoDate): Day {
    return dayOf(
      { settings: this.settings(), depots: this.depots(), vehicles: this.vehicles() },
      { date, orders: this.orders(date), rules: this.rules(date), vehiclesOff: this.vehiclesOff(date) },
    );
  }

  datesWith(part: DayPart): IsoDate[] {
    return this.sql<IsoDate>('SELECT date FROM day_parts WHERE id = ?').pluck().all(part);
  }

  orderCounts(): { date: IsoDate; orders: number }[] {
    const counting = 'SELECT date, count(*) AS orders FROM orders GROUP BY date ORDER BY date';
    return this.sql<{ date: IsoDate; orders: number }>(counting).all();
  }

  isEmpty(): boolean {
    const tables = ['depots', 'customers', 'orders', 'saved_plans'];
    return tables.every((table) => !this.sql(`SELECT 1 FROM ${table} LIMIT 1`).get());
  }
}
