import { labelOf, type Order } from '../../app/model/order.ts';
import type { PlannableOrder } from '../../app/model/split-orders.ts';
import type { Quantity } from '../../app/model/units.ts';
import { day } from '../state/day.svelte.ts';
import { editAtOnce } from '../state/edits.svelte.ts';

/** The record behind an order, or behind a part of one that was too large. */
export function storedOrder({ id, partOf = id }: PlannableOrder): Order | undefined {
  return day.orders.find((order) => order.id === partOf);
}

export function setQuantity(
  of: PlannableOrder,
  kind: 'delivery' | 'pickup',
  unit: string,
  quantity: Quantity,
): Promise<boolean> {
  return editAtOnce(`change the ${kind} of ${labelOf(of)}`, () => {
    const order = storedOrder(of);
    if (!order) return null;
    return { kind: 'orders', date: day.date, put: [{ ...order, [kind]: { ...order[kind], [unit]: quantity } }] };
  });
}
