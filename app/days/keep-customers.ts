import { newCustomer, newSite, type Customer, type Order, type Site } from '../model/order.ts';
import { positionKey } from '../model/position.ts';
import { nextIds } from './ids.ts';

export interface Kept {
  /** The new customers. */
  customers: Customer[];
  /** The orders that now name a customer, new or stored. */
  orders: Order[];
}

/** One name at one address, or with no address at one position, is one customer. */
function identityOf({ name, address, city, position }: Site): string {
  const place = address ? [address, city] : [position && positionKey(position)];
  return JSON.stringify([name, ...place]).toLowerCase();
}

/** Gives each order that has no stored customer one, whose usual quantities are those of its first order. */
export function keepCustomers(orders: Order[], stored: Customer[]): Kept {
  const known = new Set(stored.map(({ id }) => id));
  const byIdentity = new Map(stored.map((customer) => [identityOf(customer), customer.id]));
  const named = orders.flatMap(({ customerId }) => (customerId === null ? [] : { id: customerId }));
  const freeIds = nextIds([...stored, ...named], 'C', orders.length).reverse();
  const kept: Kept = { customers: [], orders: [] };
  for (const order of orders) {
    // A list may give customer numbers that were never imported. They are hers, so they stay.
    const id = order.customerId ?? byIdentity.get(identityOf(order)) ?? (freeIds.pop() as string);
    if (id !== order.customerId) kept.orders.push({ ...order, customerId: id });
    if (known.has(id)) continue;
    known.add(id);
    byIdentity.set(identityOf(order), id);
    kept.customers.push(
      newCustomer({ ...newSite(order), id, usualDelivery: order.delivery, usualPickup: order.pickup }),
    );
  }
  return kept;
}
