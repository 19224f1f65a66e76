import { expect, test } from 'vitest';
import { keepCustomers } from '../../app/days/keep-customers.ts';
import { newCustomer, newOrder } from '../../app/model/order.ts';

const bakery = { name: 'Bakery', address: 'High Street 1', city: 'Vaduz' };

test('one name at one address becomes one customer, and a second go adds nothing', () => {
  const kept = keepCustomers(
    [
      newOrder({ id: '1', ...bakery, delivery: { kg: 5 } }),
      newOrder({ id: '2', ...bakery, name: 'BAKERY', delivery: { kg: 7 } }),
      newOrder({ id: '3', ...bakery, city: 'Schaan' }),
    ],
    [],
  );
  expect(kept.orders.map(({ customerId }) => customerId)).toEqual(['C1', 'C1', 'C2']);
  expect(kept.customers).toMatchObject([
    { id: 'C1', ...bakery, usualDelivery: { kg: 5 } },
    { id: 'C2', city: 'Schaan' },
  ]);
  expect(keepCustomers(kept.orders, kept.customers)).toEqual({ customers: [], orders: [] });
});

test('a stored customer is found again, and a number that an order names is kept and given to no other', () => {
  const kept = keepCustomers(
    [
      newOrder({ id: '1', ...bakery }),
      newOrder({ id: '2', name: 'Dairy' }),
      newOrder({ id: '3', name: 'Hotel', customerId: 'C2' }),
    ],
    [newCustomer({ id: 'C1', ...bakery })],
  );
  expect(kept.orders.map(({ id, customerId }) => `${id} ${customerId}`)).toEqual(['1 C1', '2 C3']);
  expect(kept.customers.map(({ id, name }) => `${id} ${name}`)).toEqual(['C3 Dairy', 'C2 Hotel']);
});
