import type { ListChange } from '../../app/api/records.ts';
import { followCustomers, siteChanged } from '../../app/days/follow-customers.ts';
import { nextIds } from '../../app/days/ids.ts';
import { newCustomer, type Customer } from '../../app/model/order.ts';
import { field, type Column } from '../grid/column.ts';
import type { Table } from '../grid/table.ts';
import { customers } from '../state/customers.svelte.ts';
import { today } from '../state/dates.ts';
import { day } from '../state/day.svelte.ts';
import type { Edit } from '../state/edits.svelte.ts';
import { loadColumns, unitList } from './columns/loads.ts';
import { doubtAbout, idColumn, siteColumns } from './columns/site.ts';
import { weekdays } from './columns/weekdays.ts';
import { storedDays } from './stored-days.ts';

class CustomerTable implements Table<Customer> {
  noun = 'customer';
  idLabel = 'Customer no.';
  doubt = doubtAbout;
  readonly #units = $derived(
    unitList(this.rows.flatMap(({ usualDelivery, usualPickup }) => [usualDelivery, usualPickup])),
  );
  readonly columns: Column<Customer>[] = $derived.by(() => {
    const { name, place, visit, rest } = siteColumns<Customer>('Customer');
    const group = 'Usual order';
    return [
      ...name,
      ...place,
      ...visit,
      field('weekdays', weekdays, {
        label: 'Usual days',
        width: 104,
        group,
        span: 4,
        hint: 'Mon Wed Fri, or Mon-Fri',
      }),
      ...loadColumns<Customer, 'usualDelivery'>('usualDelivery', this.#units, { label: 'Delivery', group }),
      ...loadColumns<Customer, 'usualPickup'>('usualPickup', this.#units, { label: 'Pickup', group }),
      ...rest,
      idColumn(this.idLabel),
    ];
  });

  get rows(): Customer[] {
    return customers.list;
  }

  create(count: number): Customer[] {
    // An order still names a customer that was removed, and must not pass to a new one.
    const named = day.orders.map(({ customerId }) => ({ id: customerId ?? '' }));
    return nextIds([...this.rows, ...named], 'C', count).map((id) => newCustomer({ id }));
  }

  lacks({ name, address, position }: Customer): string | undefined {
    return name || address || position ? undefined : 'A customer needs a name, an address or a position.';
  }

  /** Orders from today on follow their customer; those of past days stay as they were. */
  async changes(list: ListChange<Customer>): Promise<Edit['changes']> {
    const put = Map.groupBy(list.put ?? [], ({ id }) => id);
    const edits = this.rows.flatMap((before) => put.get(before.id)?.map((after) => ({ before, after })) ?? []);
    const days = edits.some(siteChanged) ? await storedDays(today()) : [];
    const followed = days.map(({ date, orders }) => ({
      kind: 'orders' as const,
      date,
      put: followCustomers(orders, edits),
    }));
    return [{ kind: 'customers', ...list }, ...followed.filter((change) => change.put.length > 0)];
  }
}

export const customerTable: Table<Customer> = new CustomerTable();
