import type { ListChange } from '../../app/api/records.ts';
import { nextIds } from '../../app/days/ids.ts';
import { orderFor } from '../../app/days/usual-orders.ts';
import { newOrder, type Order } from '../../app/model/order.ts';
import { Refusal } from '../../app/model/refusal.ts';
import type { Column } from '../grid/column.ts';
import type { Table } from '../grid/table.ts';
import { customers } from '../state/customers.svelte.ts';
import { day } from '../state/day.svelte.ts';
import type { Edit } from '../state/edits.svelte.ts';
import { shown } from '../state/shown.svelte.ts';
import { loadColumns, unitList } from './columns/loads.ts';
import { routeColumns, servicesOf } from './columns/route.ts';
import { doubtAbout, idColumn, siteColumns } from './columns/site.ts';

/** A blank order that is given a customer's name or number becomes that customer's usual order. */
function findingCustomers(name: Column<Order>): Column<Order> {
  return {
    ...name,
    write(order, text) {
      const blank = text !== '' && !order.name && !order.address && !order.position;
      const wanted = text.toLowerCase();
      const found = blank ? customers.list.filter(({ id, name }) => id === text || name.toLowerCase() === wanted) : [];
      return found.length === 1 ? { ...orderFor(found[0]), id: order.id } : (name.write?.(order, text) ?? order);
    },
  };
}

/** The orders of the day on screen, or those of the saved plan that is open. */
class OrderTable implements Table<Order> {
  noun = 'order';
  idLabel = 'Order no.';
  doubt = doubtAbout;
  readonly #services = $derived(servicesOf(shown.report));
  readonly #units = $derived(unitList(this.rows.flatMap(({ delivery, pickup }) => [delivery, pickup])));
  readonly readOnly: boolean = $derived(shown.saved !== null);
  readonly columns: Column<Order>[] = $derived.by(() => {
    const { name, place, visit, rest } = siteColumns<Order>('Place');
    const columns = [
      ...name.map(findingCustomers),
      ...routeColumns(({ id }) => this.#services.get(id)),
      ...loadColumns<Order, 'delivery'>('delivery', this.#units, { label: 'Delivery', group: 'Goods' }),
      ...loadColumns<Order, 'pickup'>('pickup', this.#units, { label: 'Pickup', group: 'Goods' }),
      ...visit,
      ...place,
      ...rest,
      idColumn<Order>(this.idLabel),
    ];
    return this.readOnly ? columns.map((column) => ({ ...column, write: undefined })) : columns;
  });

  get rows(): Order[] {
    return shown.saved?.day.orders ?? day.orders;
  }

  create(count: number): Order[] {
    return nextIds(this.rows, 'N', count).map((id) => newOrder({ id }));
  }

  lacks({ name, address, position }: Order): string | undefined {
    return name || address || position ? undefined : 'An order needs a name, an address or a position.';
  }

  changes(list: ListChange<Order>): Edit['changes'] {
    if (this.readOnly) throw new Refusal('A saved plan cannot be changed. Close it to edit the day.');
    return [{ kind: 'orders', date: day.date, ...list }];
  }
}

export const orderTable: Table<Order> = new OrderTable();
