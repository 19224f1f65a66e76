import type { CallOutput } from '../../app/api.ts';
import type { Change } from '../../app/api/records.ts';
import type { Customer } from '../../app/model/order.ts';
import { call } from './call.ts';
import { changedList, Replica } from './replica.ts';

type Stored = CallOutput<'customers.list'>;

/** There can be tens of thousands, so they are fetched only once a screen needs them. */
class Customers extends Replica<Stored> {
  loaded = $state(false);
  list = $state.raw<Customer[]>([]);

  async need(): Promise<Customer[]> {
    if (!this.loaded) await this.load();
    return this.list;
  }

  protected fetch(): Promise<Stored | undefined> {
    return call('customers.list', null);
  }

  protected adopt(stored: Stored): void {
    this.list = stored.customers;
    this.loaded = true;
  }

  protected apply(change: Change): void {
    if (change.kind === 'customers') this.list = changedList(this.list, change);
  }
}

export const customers = new Customers();
