import { labelOf } from '../../app/model/order.ts';
import { positionKey, type Position } from '../../app/model/position.ts';
import { store } from '../grid/store.ts';
import { customers } from '../state/customers.svelte.ts';
import { day } from '../state/day.svelte.ts';
import { customerTable } from './customers.svelte.ts';

/** Corrects an order's place, and its customer's too unless the order is for somewhere else. */
export function moveOrder(orderId: string, position: Position): Promise<boolean> {
  return store(async () => {
    const storedId = day.prepared.orders.get(orderId)?.partOf ?? orderId;
    const order = day.orders.find(({ id }) => id === storedId);
    if (!order) return null;
    const moved = { position, placement: 'moved' as const };
    const placeOf = (site: { position: Position | null }): string | null => site.position && positionKey(site.position);
    const customer = (await customers.need()).find(({ id }) => id === order.customerId);
    const follows = customer && placeOf(customer) === placeOf(order);
    const corrected = follows ? await customerTable.changes({ put: [{ ...customer, ...moved }] }) : [];
    return {
      label: `move ${labelOf(order)} on the map`,
      changes: [...corrected, { kind: 'orders', date: day.date, put: [{ ...order, ...moved }] }],
    };
  });
}
