import type { Depot, Vehicle } from './fleet.ts';
import type { Order } from './order.ts';
import type { Position } from './position.ts';
import type { Rules } from './rules.ts';
import type { DrivenTravel, TableTravel } from './travel.ts';
import type { IsoDate, Metres, Seconds } from './units.ts';

/** Road distances and times. A position's index is its place in every table. */
export interface RoadTravel {
  /** The map or server that gave them, in words for the screen. */
  source: string;
  positions: Position[];
  /** By `profileKey`. */
  tables: Record<string, TableTravel | DrivenTravel>;
  /** How far each position is from a road. */
  gaps?: Metres[];
  /** The lines of one plan's legs, as encoded polylines by `legKey`. */
  shapes?: Record<string, string>;
}

/** Everything that a plan is made from. A saved plan keeps its own copy. */
export interface Day {
  date: IsoDate;
  orders: Order[];
  depots: Depot[];
  /** Only those that work on this date. */
  vehicles: Vehicle[];
  rules: Rules;
  defaultService: Seconds;
  kmPerHour: number;
  /** `null` when travel is estimated. */
  roads: RoadTravel | null;
}

/** The load units in use, in the order in which the fleet and then the orders name them. */
export function unitsOf({ vehicles, orders }: Pick<Day, 'vehicles' | 'orders'>): string[] {
  const units = new Set<string>();
  for (const { capacity } of vehicles) for (const unit of Object.keys(capacity)) units.add(unit);
  for (const { delivery, pickup } of orders) {
    for (const unit of Object.keys(delivery)) units.add(unit);
    for (const unit of Object.keys(pickup)) units.add(unit);
  }
  return [...units];
}
