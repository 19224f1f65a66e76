import { newCustomer } from '../../app/model/order.ts';
import { orderVisit } from '../../app/model/plan.ts';
import { spiralDay } from '../support/seed.ts';
import { expect, test } from './fixture.ts';
import {
  button,
  dayAction,
  daysAfter,
  expectDay,
  field,
  fill,
  goTo,
  gridOf,
  ordersGrid,
  stored,
  submit,
} from './records-support.ts';

const plan = { routes: [{ vehicleId: 'V1', visits: [orderVisit('O1'), orderVisit('O2')] }] };

test.beforeEach(async ({ app }) => {
  await app.seed({ ...spiralDay(app.today, 3), plan });
  await app.open();
});

test('a day is copied with its routes, and a second copy doubles nothing', async ({ app, page }) => {
  const { orders } = await stored(app).day();
  await dayAction(page, 'Copy to another day');
  await field(page, 'Copy the routes too').check();
  await submit(page, 'Copy');
  await expect.poll(() => stored(app).day(daysAfter(app.today, 1))).toMatchObject({ orders, plan });

  await button(page, 'Go there').click();
  await expectDay(page, daysAfter(app.today, 1));
  await dayAction(page, 'Copy from another day');
  await expect(field(page, 'From')).toHaveValue(app.today);
  await submit(page, 'Copy');
  await expect(page.getByText('has these orders already')).toBeVisible();
  expect(await stored(app).orders(daysAfter(app.today, 1))).toEqual(orders);
});

test('chosen orders are copied to a later day', async ({ app, page }) => {
  const grid = await ordersGrid(page);
  await grid.getByText('Shop 1').click();
  await grid.getByText('Shop 3').click({ modifiers: ['ControlOrMeta'] });
  await button(page, 'Copy to day').click();
  await fill(page, { To: app.today });
  await expect(page.getByRole('alert')).toContainText('That is the day on screen');
  await fill(page, { To: daysAfter(app.today, 2) });
  await submit(page, 'Copy');
  await button(page, 'Next day').click();
  await expect(page.getByText(/No orders/)).toBeVisible();
  await button(page, 'Next day').click();
  await expect((await ordersGrid(page)).names).toHaveText(['Shop 1', 'Shop 3']);
});

test('unplanned orders are carried over in one step of undo', async ({ app, page }) => {
  const tomorrow = daysAfter(app.today, 1);
  await dayAction(page, 'Carry unplanned orders over');
  await submit(page, 'Carry over');
  await expect.poll(() => stored(app).day()).toMatchObject({ orders: [{ id: 'O1' }, { id: 'O2' }], plan });
  await expect.poll(() => stored(app).orders(tomorrow)).toMatchObject([{ id: 'O3' }]);
  await button(page, /^Undo: carry 1 order/).click();
  await expect.poll(stored(app).orders).toHaveLength(3);
  await expect.poll(() => stored(app).orders(tomorrow)).toEqual([]);
});

test('usual days and quantities fill a day, once', async ({ app, page }) => {
  await app.seed({ customers: ['Inn', 'Mill'].map((id) => newCustomer({ id, name: id, usualDelivery: { kg: 5e6 } })) });
  await dayAction(page, 'Fill with usual orders');
  await expect(page.getByText('No customer has a usual order on')).toBeVisible();
  await goTo(page, 'Customers');
  await (await gridOf(page, 'Customers').cell('Inn', 'Usual days')).click();
  const name = (date: string) => new Date(date).toLocaleDateString('en', { weekday: 'short', timeZone: 'UTC' });
  await page.keyboard.type(`${name(app.today)}\n${name(daysAfter(app.today, 1))}\n`);
  await expect(button(page, 'Undo: change "Usual days" of Mill')).toBeVisible();
  await dayAction(page, 'Fill with usual orders');
  await expect(page.getByText('Added 1 order')).toBeVisible();
  await dayAction(page, 'Fill with usual orders');
  await expect(page.getByText(/has an order on .* already/)).toBeVisible();
  await expect
    .poll(async () => (await stored(app).orders()).slice(3))
    .toMatchObject([{ customerId: 'Inn', delivery: { kg: 5e6 } }]);
});

test('a vehicle that is off for a day hands back its orders, and works the next', async ({ app, page }) => {
  await goTo(page, 'Fleet');
  const grid = gridOf(page, 'Vehicles');
  await grid.getByText('V1').click();
  await button(page, /^Off on/).click();
  await expect.poll(stored(app).day).toMatchObject({ vehiclesOff: ['V1'], plan: { routes: [] } });
  await expect(grid.row('V1')).toContainText('Off');
  await button(page, 'Next day').click();
  await expect(grid.row('V1')).toContainText('Working');
  await button(page, 'Previous day').click();
  await button(page, /^Working on/).click();
  await expect.poll(stored(app).day).toMatchObject({ vehiclesOff: [] });
});

test("the day's one-off orders can be ordered again, and kept as customers", async ({ app, page }) => {
  await button(page, 'New order').click();
  await page.getByRole('combobox', { name: 'Customer' }).pressSequentially('shop 2');
  await page.getByRole('option', { name: 'Shop 2' }).click();
  await fill(page.getByRole('dialog'), { 'Pickup (kg)': '5' });
  await submit(page, 'Add order');
  const [, second, , again] = await stored(app).orders();
  expect(again).toMatchObject({ name: 'Shop 2', position: second.position, customerId: null, delivery: {} });

  await goTo(page, 'Customers');
  await button(page, /^Take them from the orders/).click();
  await expect(gridOf(page, 'Customers').names).toHaveText(['Shop 1', 'Shop 2', 'Shop 3']);
  await expect
    .poll(async () => (await stored(app).orders()).map(({ customerId }) => customerId))
    .toEqual(['C1', 'C2', 'C3', 'C2']);

  await button(page, 'Next day').click();
  await expectDay(page, daysAfter(app.today, 1));
  await button(page, 'Undo: keep 3 customers').click();
  await expect(page.getByText(/^Undone: keep 3 customers \(\w+ \d+ \w+\)$/)).toBeVisible();
  await expect.poll(() => stored(app).customers()).toEqual([]);
});
