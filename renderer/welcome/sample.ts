import { ordersFor } from '../../app/days/usual-orders.ts';
import { isSample, sample } from '../../app/sample/sample.ts';
import { store } from '../grid/store.ts';
import { storedDays } from '../records/stored-days.ts';
import { customers } from '../state/customers.svelte.ts';
import { day } from '../state/day.svelte.ts';
import { edit, type Edit } from '../state/edits.svelte.ts';
import { notices } from '../state/notices.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';

export function addSample(): Promise<boolean> {
  const { depots, vehicles, customers } = sample();
  return edit('add the sample day', [
    { kind: 'depots', put: depots },
    { kind: 'vehicles', put: vehicles },
    { kind: 'customers', put: customers },
    { kind: 'orders', date: day.date, put: ordersFor(customers, []) },
  ]);
}

export function hasSample(): boolean {
  return workspace.vehicles.some(isSample);
}

/** What the user has added stays, and so does a sample depot that her own vehicles use. */
export async function removeSample(): Promise<void> {
  const idsOf = (records: { id: string }[]): string[] => records.filter(isSample).map(({ id }) => id);
  const removed = await store(async () => {
    const own = workspace.vehicles.filter((vehicle) => !isSample(vehicle));
    const used = own.flatMap(({ depotId, end }) => (end.kind === 'depot' ? [depotId, end.depotId] : depotId));
    const orders = (await storedDays()).flatMap(({ date, orders }): Edit['changes'] => {
      const remove = orders.filter(({ id, customerId }) => isSample({ id: customerId ?? id })).map(({ id }) => id);
      return remove.length > 0 ? [{ kind: 'orders', date, remove }] : [];
    });
    return {
      label: 'remove the sample',
      changes: [
        ...orders,
        { kind: 'customers', remove: idsOf(await customers.need()) },
        { kind: 'vehicles', remove: idsOf(workspace.vehicles) },
        { kind: 'depots', remove: idsOf(workspace.depots).filter((id) => !used.includes(id)) },
      ],
    };
  });
  if (removed) notices.info('The sample is gone. Undo takes that back.');
}
