import { newSite, type Customer, type Order, type Site } from '../model/order.ts';

export interface CustomerEdit {
  before: Customer;
  after: Customer;
}

const SITE_FIELDS = Object.keys(newSite()) as (keyof Site)[];

const differ = (a: unknown, b: unknown): boolean => a !== b && JSON.stringify(a) !== JSON.stringify(b);

export function siteChanged({ before, after }: CustomerEdit): boolean {
  return SITE_FIELDS.some((field) => differ(before[field], after[field]));
}

/** The orders that change with their customers. What an order has of its own, such as one day's window, stays. */
export function followCustomers(orders: Order[], edits: CustomerEdit[]): Order[] {
  const byId = new Map(edits.map((edit) => [edit.after.id, edit]));
  return orders.flatMap((order) => {
    const edit = order.customerId === null ? undefined : byId.get(order.customerId);
    if (!edit) return [];
    const { before, after } = edit;
    const fields = SITE_FIELDS.filter(
      (field) => field !== 'placement' && differ(before[field], after[field]) && !differ(before[field], order[field]),
    );
    if (fields.includes('position')) fields.push('placement');
    return fields.length === 0 ? [] : { ...order, ...Object.fromEntries(fields.map((field) => [field, after[field]])) };
  });
}
