import { expect, test } from 'vitest';
import type { Choices } from '../../app/formats/lists/choices.ts';
import { testBackend } from '../support/backend.ts';
import { DATE, read, shops } from './lists.ts';

const CUSTOMERS =
  'id,name,address,latitude,longitude,usual delivery kg,from,notes\nC1,Bakery,Markt 1,46.94,7.44,50,07:00,Back door\nC2,Hotel,Ring 2,46.95,7.45,,,';

function importing() {
  const backend = testBackend();
  const open = (text: string) =>
    backend.call('import.open', { name: 'list.csv', bytes: Buffer.from(text), date: DATE });
  return {
    ...backend,
    open,
    orders: (date = DATE) => backend.store.storedDay(date).orders,
    async importList(text: string, choices: Choices = {}, leaveOutErrors = false) {
      return backend.call('import.commit', { id: (await open(text)).id, choices, leaveOutErrors });
    },
  };
}

test('orders for two dates are one transaction and one undo', async () => {
  const { importList, orders, call } = importing();
  const update = await importList(shops('date', '2026-12-22', '2026-12-23'));
  expect([update.revision, update.history.undo, orders().length, orders('2026-12-23').length]).toEqual([
    1,
    'import 2 orders',
    1,
    1,
  ]);
  await call('undo', null);
  expect([orders(), orders('2026-12-23')]).toEqual([[], []]);
});

test('a bad row, an open question or an unreadable file changes nothing', async () => {
  const { importList, store, orders } = importing();
  await expect(importList(shops('kg', '5', 'lots'))).rejects.toThrow(
    'Nothing was imported. Row 3: "lots" is not a quantity. Write a number',
  );
  await expect(importList(shops('kg', '1,234'), {}, true)).rejects.toThrow('"1,234" is ambiguous');
  await expect(importList('PK\x03\x04 cut off')).rejects.toThrow('list.csv: The file is damaged');
  expect(store.workspace()).toMatchObject({ empty: true, revision: 0 });
  await importList(shops('kg', '5', 'lots'), {}, true);
  expect(orders()).toHaveLength(1);
});

test('an edit made during the preview is not undone by the import, and a replaced preview cannot be stored', async () => {
  const { importList, open, call, orders } = importing();
  await importList(shops('kg', '5'));
  const [stale, { id }] = [await open(shops('kg', '9')), await open(shops('kg', '6'))];
  await call('edit', {
    label: 'note',
    changes: [{ kind: 'orders', date: DATE, put: [{ ...orders()[0], notes: 'Ring' }] }],
  });
  await expect(call('import.commit', { id: stale.id, choices: {}, leaveOutErrors: false })).rejects.toThrow(
    'no longer open',
  );
  await call('import.commit', { id, choices: {}, leaveOutErrors: false });
  expect(orders()).toMatchObject([{ notes: 'Ring', delivery: { kg: 6e6 } }]);
});

test('an update changes the columns that it has and keeps the rest', async () => {
  const before = (await read(shops('delivery kg;delivery pallets;notes;phone', '5;1;Ring;123'))).orders;
  const { orders, entries } = await read('id;delivery kg;notes\nS0;7;', {}, { ordersOn: () => before });
  expect([orders, entries[0].updates]).toEqual([
    [{ ...before[0], delivery: { kg: 7e6, pallets: 1e6 }, notes: '' }],
    true,
  ]);
});

test('a pin stays while its address does', async () => {
  const { customers } = await read(CUSTOMERS);
  const moved = customers.map((customer) => ({ ...customer, placement: 'moved' as const }));
  const again = await read('id,address\nC1,Markt 1\nC2,New Road 9', { kind: 'customers' }, { customers: moved });
  expect(again.customers.map(({ position, placement }) => [position?.latitude, placement])).toEqual([
    [46.94, 'moved'],
    [undefined, 'given'],
  ]);
});

test('rows without ids are known again, and those of another list overwrite nothing', async () => {
  const list = (...names: string[]) => ['name,lat,lon', ...names.map((name) => `${name},46.9,7.4`)].join('\n');
  const { orders } = await read(list('Bakery', 'Hotel', 'Hotel'));
  const again = await read(list('Kiosk', 'Hotel', 'Hotel', 'Bakery'), {}, { ordersOn: () => orders });
  expect(again.orders.map(({ id }) => id)).toEqual(['4', '2', '3', '1']);
});

test.each([
  'customer id,kg\nC1,5',
  'id,kg\nC1,5',
  'Kunde;Gewicht kg\nC1;5',
  'customer,kg\nbakery,5',
  'order no,customer no,address,from,kg\n77,C1,,,5',
])('%j takes the stored customer', async (list) => {
  const { orders, said } = await read(list, {}, await read(CUSTOMERS).then(({ customers }) => ({ customers })));
  expect([said, orders]).toMatchObject([
    [],
    [{ customerId: 'C1', address: 'Markt 1', notes: 'Back door', windows: [{ from: 25_200 }], delivery: { kg: 5e6 } }],
  ]);
});

test('ids alone take the usual order, and an unknown one is an error', async () => {
  const { customers } = await read(CUSTOMERS);
  const { orders, said } = await read('customer id\nC1\nC9', {}, { customers });
  expect([orders[0].delivery, said]).toEqual([
    { kg: 50e6 },
    [expect.stringMatching(/^error 3 customer id: There is no stored customer "C9"/)],
  ]);
});

test('a long list keeps its order, and is updated, undone and redone whole', async () => {
  const { importList, orders, call } = importing();
  const stored = () => orders().map(({ id, delivery }) => [id, delivery.kg / 1e6]);
  const list = (rows: number, kg: number) => Array.from({ length: rows }, (_, row) => [`S${row}`, kg]);
  await importList(shops('kg', ...Array<string>(73).fill('5')));
  await importList(shops('kg', ...Array<string>(131).fill('6')));
  expect(stored()).toEqual(list(131, 6));
  await call('undo', null);
  expect(stored()).toEqual(list(73, 5));
  await call('redo', null);
  expect(stored()).toEqual(list(131, 6));
});
