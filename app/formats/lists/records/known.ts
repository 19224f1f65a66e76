import type { Depot, Vehicle } from '../../../model/fleet.ts';
import type { Customer, Order } from '../../../model/order.ts';
import type { Position } from '../../../model/position.ts';
import type { IsoDate } from '../../../model/units.ts';
import { fold } from '../headers/words.ts';
import { sampleOf } from '../lines.ts';

/** The records that a list may update or refer to. */
export interface Known {
  /** The date of orders whose rows name none. */
  date: IsoDate;
  customers: Customer[];
  vehicles: Vehicle[];
  /** `null` where there is no fleet to check a depot's name against. */
  depots: Depot[] | null;
  ordersOn(date: IsoDate): Order[] | Promise<Order[]>;
}

export function nothingKnown(date: IsoDate): Known {
  return { date, customers: [], vehicles: [], depots: null, ordersOn: () => [] };
}

/** A record and the row that it came from. */
export interface Entry<Item> {
  row: number;
  record: Item;
  /** Whether it replaces a stored record. */
  updates: boolean;
}

export const recordsOf = <Item>(entries: Entry<Item>[]): Item[] => entries.map(({ record }) => record);

export function knownPlaces({ depots, customers }: Known, orders: Order[] = []): Position[] {
  return [...(depots ?? []), ...sampleOf(customers, 20), ...sampleOf(orders, 20)].flatMap(
    ({ position }) => position ?? [],
  );
}

/** By its id, or else by its id or name in any case and spacing. */
export function findDepot(depots: Depot[], text: string): Depot | undefined {
  const keyOf = (name: string): string => fold(name).replace(/[\s.]/g, '');
  const wanted = keyOf(text);
  return (
    depots.find(({ id }) => id === text) ??
    depots.find(({ id, name }) => [id, name].some((own) => keyOf(own) === wanted))
  );
}
