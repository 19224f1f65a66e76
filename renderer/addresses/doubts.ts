import { isInDoubt } from '../../app/addresses/address.ts';
import type { Site } from '../../app/model/order.ts';
import type { Position } from '../../app/model/position.ts';
import { changeRows } from '../grid/table.ts';
import { customerTable } from '../records/customers.svelte.ts';
import { moveOrder } from '../records/orders.ts';
import { placed } from '../records/points.ts';
import { customers } from '../state/customers.svelte.ts';
import { day } from '../state/day.svelte.ts';

/** An order or a customer that has no place, or only a rough one. */
export interface Doubt {
  key: string;
  site: Site & { id: string };
  settle(position: Position): Promise<boolean>;
}

/** The day's orders first. Their customers follow them, and are not listed again. */
export function doubts(): Doubt[] {
  const orders = day.orders.filter(isInDoubt);
  const listed = new Set(orders.map(({ customerId }) => customerId));
  return [
    ...orders.map((site): Doubt => ({ key: `order ${site.id}`, site, settle: (at) => moveOrder(site.id, at) })),
    ...customers.list
      .filter((site) => isInDoubt(site) && !listed.has(site.id))
      .map((site): Doubt => ({
        key: `customer ${site.id}`,
        site,
        settle: (at) => changeRows(customerTable, [site.id], 'place', (row) => placed(row, at)),
      })),
  ];
}
