import { newCustomer } from '../../app/model/order.ts';
import { toQuantity } from '../../app/model/units.ts';
import { spiralDay } from '../support/seed.ts';
import { expect, SOLVING, test } from './fixture.ts';
import {
  button,
  dayAction,
  daysAfter,
  field,
  fill,
  goTo,
  gridOf,
  ordersGrid,
  stored,
  submit,
} from './records-support.ts';

const bakery = newCustomer({
  id: 'C1',
  name: 'Bakery',
  position: { latitude: 47.01, longitude: 9.01 },
  usualDelivery: { kg: toQuantity(40) },
});

test('from nothing to a plan: a depot, a vehicle, a customer and her order', async ({ app, page }) => {
  await app.open();
  await button(page, 'Set up the fleet').click();
  await button(page, 'Add vehicle').click();
  await expect(page.getByRole('alert')).toContainText('Add a depot first');
  await button(page, 'Add the first depot').click();
  const dialog = page.getByRole('dialog');
  await fill(dialog, { Name: 'Yard' });
  await button(dialog, 'Add depot').click();
  await expect(dialog.getByRole('alert')).toContainText('Yard needs a position');
  await fill(dialog, { Position: '47, 9' });
  await submit(page, 'Add depot');

  await button(page, 'Add the first vehicle').click();
  await fill(dialog, { Name: 'Van', 'Capacity (kg)': '1,200.5', 'Leaves from': '7', 'Back by': '6' });
  await expect(dialog.getByRole('alert')).toContainText('cannot leave at 07:00 and be back by 06:00');
  await button(dialog, 'Add vehicle').click();
  await expect(field(dialog, 'Back by')).toBeFocused();
  await fill(dialog, { 'Back by': '4 pm' });
  await submit(page, 'Add vehicle');
  await expect
    .poll(() => stored(app).vehicles())
    .toMatchObject([
      { name: 'Van', capacity: { kg: toQuantity(1200.5) }, hours: { from: 7 * 3600, until: 16 * 3600 } },
    ]);

  await goTo(page, 'Customers');
  await button(page, 'Add customer').click();
  await fill(dialog, { Name: 'Bakery', Position: '47.01, 9.01', 'Delivery (kg)': '40', 'Customer no.': 'K-17' });
  await submit(page, 'Add customer');
  await button(page, /^Order for/).click();
  await expect.poll(stored(app).orders).toMatchObject([{ customerId: 'K-17', delivery: { kg: toQuantity(40) } }]);

  await button(page, 'Plan routes').click();
  await expect(await (await ordersGrid(page)).cell('Bakery', 'Vehicle')).toHaveText('Van', SOLVING);
});

test('a depot in use cannot be removed; without its vehicles it can, and undo brings it back', async ({
  app,
  page,
}) => {
  await app.seed(spiralDay(app.today));
  await app.open();
  await goTo(page, 'Fleet');
  const [depots, vehicles] = ['Depots', 'Vehicles'].map((name) => page.getByRole('region', { name }));
  await depots.getByText('Yard').click();
  await button(depots, 'Remove').click();
  await expect(page.getByRole('alert')).toContainText('Yard cannot be removed');
  await field(vehicles, 'Select all').check();
  await button(vehicles, 'Remove').click();
  await button(depots, 'Remove').click();
  await expect.poll(stored(app).depots).toEqual([]);
  await expect.poll(() => stored(app).vehicles()).toEqual([]);
  await button(page, 'Undo: remove Yard').click();
  await expect(depots.getByText('Yard', { exact: true })).toBeVisible();
});

test('an order is added by finding its customer, or by typing her name', async ({ app, page }) => {
  await app.seed({ ...spiralDay(app.today, 1), customers: [bakery] });
  await app.open();
  await dayAction(page, 'Add an order');
  await expect(page.getByRole('combobox', { name: 'Customer' })).toBeFocused();
  await page.keyboard.type('bak');
  await page.getByRole('option', { name: 'Bakery' }).click();
  await fill(page.getByRole('dialog'), { 'Pickup (kg)': '5' });
  await submit(page, 'Add order');

  await (await ordersGrid(page)).blankLine.click();
  await page.keyboard.type('bakery\n');
  const usual = { name: 'Bakery', customerId: 'C1', position: bakery.position, delivery: bakery.usualDelivery };
  await expect
    .poll(stored(app).orders)
    .toMatchObject([{ id: 'O1' }, { ...usual, pickup: { kg: toQuantity(5) } }, usual]);
});

test('a click on the map adds a customer, and a dragged marker corrects her and her coming orders', async ({
  app,
  page,
}) => {
  const order = { ...spiralDay(app.today).orders[0], name: 'Bakery', customerId: 'C1', position: bakery.position };
  const [yesterday, tomorrow] = [daysAfter(app.today, -1), daysAfter(app.today, 1)];
  for (const date of [yesterday, tomorrow])
    await app.seed({ ...spiralDay(date), customers: [bakery], orders: [order] });
  await app.open();
  await goTo(page, 'Customers');
  await gridOf(page, 'Customers').getByText('Bakery').click();
  const ring = page.getByTitle('Drag to correct the place');
  await ring.hover();
  const { x, y } = (await ring.boundingBox())!;
  await page.mouse.down();
  await page.mouse.move(x - 60, y + 90, { steps: 5 });
  await page.mouse.up();
  await expect.poll(stored(app).customers).toMatchObject([{ placement: 'moved' }]);
  const [{ position }] = await stored(app).customers();
  // Down is south, and left is west.
  expect(position!.latitude).toBeLessThan(47.01);
  expect(position!.longitude).toBeLessThan(9.01);
  await expect.poll(() => stored(app).orders(tomorrow)).toMatchObject([{ position }]);
  expect(await stored(app).orders(yesterday)).toMatchObject([{ position: bakery.position }]);

  await page.getByRole('application', { name: 'Map of customers' }).click({ position: { x: 80, y: 120 } });
  await page.keyboard.type('<img src=x onerror=alert(1)>\n');
  await expect(gridOf(page, 'Customers').names).toHaveText(['Bakery', '<img src=x onerror=alert(1)>']);
  await expect.poll(async () => (await stored(app).customers())[1]?.position?.longitude).toBeCloseTo(9, 1);
});

test('a customer without a place is placed by a click', async ({ app, page }) => {
  await app.seed({
    ...spiralDay(app.today),
    customers: [
      { ...bakery, id: 'C2', name: 'Inn' },
      { ...bakery, position: null },
    ],
  });
  await app.open();
  await goTo(page, 'Customers');
  await button(page, '1 to place').click();
  await expect(gridOf(page, 'Customers').names).toHaveText(['Bakery']);
  await gridOf(page, 'Customers').getByText('Bakery').click();
  await expect(page.getByText('Click the map to place Bakery')).toBeVisible();
  await page.getByRole('application').click({ position: { x: 80, y: 120 } });
  await expect.poll(stored(app).customers).toMatchObject([{}, { position: { latitude: expect.closeTo(47, 1) } }]);
  await expect(gridOf(page, 'Customers').names).toHaveText(['Inn', 'Bakery']);
});

test('the sample day is planned in full', async ({ app, page }) => {
  test.slow();
  await app.open();
  await button(page, 'Try the sample day').click();
  await button(page, 'Plan routes').click();
  await expect(button(page, /^Undo: plan/)).toBeVisible(SOLVING);
  await expect(page.getByText('46 orders, all planned')).toBeVisible();
});

test('the sample is removed without what the user added', async ({ app, page }) => {
  await app.open();
  await button(page, 'Try the sample day').click();
  await expect.poll(stored(app).orders).toHaveLength(46);
  const own = spiralDay(app.today, 1, 1);
  await app.seed({ ...own, depots: [], vehicles: [{ ...own.vehicles[0], depotId: 'DEMO-D2' }], customers: [bakery] });
  await goTo(page, 'Fleet');
  await expect(gridOf(page, 'Vehicles').row('V1')).toBeVisible();
  await button(page, 'Remove the sample').click();
  await expect.poll(stored(app).orders).toEqual(own.orders);
  await expect.poll(() => stored(app).customers()).toEqual([bakery]);
  await expect.poll(() => stored(app).vehicles()).toMatchObject([{ id: 'V1' }]);
  await expect.poll(() => stored(app).depots()).toMatchObject([{ id: 'DEMO-D2' }]);
});
