import { newCustomer } from '../../app/model/order.ts';
import { orderVisit } from '../../app/model/plan.ts';
import { toQuantity } from '../../app/model/units.ts';
import { spiralDay } from '../support/seed.ts';
import { expect, test } from './fixture.ts';
import { button, field, fill, goTo, gridOf, ordersGrid, paste, stored, submit } from './records-support.ts';

const customers = [
  newCustomer({ id: 'C1', name: 'Shop 10', city: 'Zürich', service: 600 }),
  newCustomer({ id: 'C2', name: 'Shop 9', city: 'Bern' }),
  newCustomer({ id: 'C3', name: 'Café', city: 'Zürich', service: 120 }),
];

test.describe('the customers', () => {
  test.beforeEach(async ({ app, page }) => {
    await app.seed({ customers });
    await app.open();
    await goTo(page, 'Customers');
  });

  test('sort by name and by figure, and are searched without accents', async ({ page }) => {
    const grid = gridOf(page, 'Customers');
    await grid.header('Name').click();
    await expect(grid.names).toHaveText(['Café', 'Shop 9', 'Shop 10']);
    await grid.header('Service (min)').click();
    await expect(grid.names).toHaveText(['Café', 'Shop 10', 'Shop 9']);
    await grid.header('Service (min)').click();
    await expect(grid.names).toHaveText(['Shop 10', 'Café', 'Shop 9']);
    await field(page, 'Search customers').fill('zurich SHOP');
    await expect(grid.names).toHaveText(['Shop 10']);
    await expect(page.getByText('1 of 3 customers')).toBeVisible();
  });

  test('have columns that are dragged wider', async ({ page }) => {
    const header = page.getByRole('columnheader', { name: 'Address' });
    const { x, y, width } = (await header.boundingBox())!;
    await page.mouse.move(x + width - 2, y + 10);
    await page.mouse.down();
    await page.mouse.move(x + width + 80, y + 10, { steps: 3 });
    await page.mouse.up();
    await expect.poll(async () => (await header.boundingBox())?.width).toBeCloseTo(width + 80, 0);
  });

  test('are changed many at once, but only those that the search shows', async ({ app, page }) => {
    await field(page, 'Select all').check();
    await field(page, 'Search customers').fill('zürich');
    await button(page, 'Change').click();
    await fill(page, { 'What to change': 'Priority', 'New value': '101' });
    await button(page, 'Change all').click();
    await expect(page.getByRole('alert')).toContainText('The most is 100');
    await fill(page, { 'New value': '7' });
    await submit(page, 'Change all');
    await expect.poll(async () => (await stored(app).customers()).map(({ priority }) => priority)).toEqual([7, 0, 7]);
    await button(page, 'Undo: change "Priority" of 2 customers').click();
    await expect.poll(stored(app).customers).toEqual(customers);
  });

  test('take pasted rows whole or not at all, and copy formulas as text', async ({ app, page }) => {
    const grid = gridOf(page, 'Customers');
    await grid.blankLine.click();
    await paste(page, 'Inn\tMain St 1\t8000\tZürich\t8-12\t7\nBar\t\t\t\tsoon\t5\n');
    await expect(page.getByRole('alert')).toContainText('Nothing was pasted. Row 2, Time window: "soon"');
    expect(await stored(app).customers()).toEqual(customers);
    await paste(page, 'Inn\tMain St 1\t8000\tZürich\t8-12\t7\r\n=1+1\t"Back\tyard"\r\n');
    await expect(grid.names).toHaveCount(5);
    await expect
      .poll(async () => (await stored(app).customers()).slice(3))
      .toMatchObject([
        { id: 'C4', name: 'Inn', postcode: '8000', windows: [{ from: 8 * 3600, until: 12 * 3600 }], service: 420 },
        { id: 'C5', name: '=1+1', address: 'Back\tyard' },
      ]);
    await grid.getByText('=1+1').click();
    await page.keyboard.press('ControlOrMeta+c');
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe("'=1+1");
  });

  test('hand a pasted list with a header to the importer', async ({ page }) => {
    const grid = gridOf(page, 'Customers');
    await grid.getByText('Café').click();
    await paste(page, 'name\tlatitude\tlongitude\tdelivery kg\nInn\t47.14\t9.52\t5\n');
    await button(page.getByRole('dialog'), /^Import \d/).click();
    await goTo(page, 'Customers');
    await expect(grid.names).toHaveText(['Shop 10', 'Shop 9', 'Café', 'Inn']);
  });

  test('are added, changed, sorted and removed by keyboard alone', async ({ app, page }) => {
    const grid = gridOf(page, 'Customers');
    const press = async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await button(page, 'Add customer').focus();
    await press('Tab', 'PageDown');
    // Without a pause: the keys must wait for the new rows, not make more of them.
    await page.keyboard.type('Mill');
    await press('Tab');
    await page.keyboard.type('River Lane 2\nInn\n');
    await expect(grid.names).toHaveText(['Shop 10', 'Shop 9', 'Café', 'Mill', 'Inn']);
    await expect
      .poll(async () => (await stored(app).customers())[3])
      .toMatchObject({ name: 'Mill', address: 'River Lane 2' });

    await press('ControlOrMeta+Home', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'Shift+ArrowDown');
    await page.keyboard.type('Chur');
    await press('ControlOrMeta+Enter');
    await expect
      .poll(async () => (await stored(app).customers()).map(({ city }) => city))
      .toEqual(['Chur', 'Chur', 'Zürich', '', '']);

    await press('Home', 'Alt+ArrowDown');
    await expect(grid.names).toHaveText(['Café', 'Inn', 'Mill', 'Shop 9', 'Shop 10']);
    await press('Shift+Enter');
    await expect(page.getByRole('dialog', { name: 'Café' })).toBeVisible();
    await press('Escape');
    await expect(grid).toBeFocused();
    await press('ArrowDown', 'Shift+ArrowDown', 'ArrowLeft', 'Delete');
    await expect(grid.names).toHaveText(['Café', 'Shop 9', 'Shop 10']);
    await press('ControlOrMeta+z');
    await expect(grid.names).toHaveCount(5);
  });
});

test('a demand is edited in its cell, and a bad one stays there with its reason', async ({ app, page }) => {
  const plan = { routes: [{ vehicleId: 'V1', visits: [orderVisit('O1')] }] };
  await app.seed({ ...spiralDay(app.today, 2), plan });
  await app.open();
  const grid = await ordersGrid(page);
  await expect(await grid.cell('Shop 1', 'Vehicle')).toHaveText('V1');
  await expect(await grid.cell('Shop 2', 'Vehicle')).toHaveText('Unplanned');
  await (await grid.cell('Shop 1', 'Delivery (kg)')).dblclick();
  await page.keyboard.type('-5\n');
  await expect(page.getByRole('alert')).toContainText('Type a number of 0 or more');
  await expect(grid.getByRole('textbox')).toHaveValue('-5');
  await page.keyboard.press('Escape');
  await page.keyboard.type('250.1\n0.3\n');
  await expect
    .poll(stored(app).orders)
    .toMatchObject([{ delivery: { kg: toQuantity(250.1) } }, { delivery: { kg: 300_000 } }]);
  await field(page, 'Search orders').fill('unplanned');
  await expect(grid.names).toHaveText(['Shop 2']);
});

test('pasted orders pass over the columns that are only shown', async ({ app, page }) => {
  await app.seed(spiralDay(app.today, 1));
  await app.open();
  const grid = await ordersGrid(page);
  await grid.blankLine.click();
  await paste(page, 'Inn\t5\t2');
  await expect
    .poll(stored(app).orders)
    .toMatchObject([{}, { name: 'Inn', delivery: { kg: 5e6 }, pickup: { kg: 2e6 } }]);

  await expect(grid.names).toHaveText(['Shop 1', 'Inn']);
  await grid.row('Shop 1').getByRole('gridcell').first().click();
  await page.keyboard.press('ControlOrMeta+c');
  await grid.blankLine.click();
  await page.keyboard.press('ControlOrMeta+v');
  await expect.poll(stored(app).orders).toMatchObject([{}, {}, { name: 'Shop 1', delivery: { kg: 10e6 }, pickup: {} }]);
});

test('what is being typed does not land in the next row when another window removes its own', async ({ app, page }) => {
  const day = spiralDay(app.today, 2);
  await app.seed(day);
  await app.open();
  const grid = await ordersGrid(page);
  await grid.getByText('Shop 1').click();
  await page.keyboard.type('Inn');
  await app.call('edit', { label: 'remove', changes: [{ kind: 'orders', date: app.today, remove: ['O1'] }] });
  await expect(grid.names).toHaveText(['Shop 2']);
  await expect(grid.getByRole('textbox')).toHaveCount(0);
  await expect(grid).toBeFocused();
  await expect.poll(() => stored(app).orders()).toEqual([day.orders[1]]);
});

test('a saved plan shows its own orders, which cannot be edited', async ({ app, page }) => {
  const day = spiralDay(app.today, 1);
  await app.seed({ ...day, plan: { routes: [{ vehicleId: 'V1', visits: [orderVisit('O1')] }] } });
  await app.call('saved.create', { date: app.today, name: 'Morning' });
  await app.seed({ orders: [{ ...day.orders[0], name: 'Renamed' }] });
  await app.open();
  await button(page, /^Saved plans/).click();
  await button(page, 'Open Morning').click();
  const grid = await ordersGrid(page);
  await grid.getByText('Shop 1').dblclick();
  await page.keyboard.press('Delete');
  await expect(grid.getByRole('textbox')).toHaveCount(0);
  await expect(button(page, 'Add order')).toHaveCount(0);
  expect(await stored(app).orders()).toMatchObject([{ name: 'Renamed' }]);
});

test('of 20,000 customers only those in sight are drawn, and the last can be edited', async ({ app, page }) => {
  test.slow();
  const many = Array.from({ length: 20_000 }, (_, index) => {
    const position = { latitude: 47 + (index % 100) / 500, longitude: 9 + index / 60_000 };
    return newCustomer({ id: `C${index}`, name: `Shop ${index}`, position });
  });
  await app.seed({ customers: many });
  await app.open();
  await goTo(page, 'Customers');
  const grid = gridOf(page, 'Customers');
  await grid.getByText('Shop 0', { exact: true }).click();
  await page.keyboard.press('ControlOrMeta+End');
  await expect(grid.row('Shop 19999')).toBeInViewport();
  await page.keyboard.type('Last\n');
  await expect(grid.row('Last')).toBeInViewport();
  await grid.evaluate((element) => (element.scrollTop = element.scrollHeight / 2));
  await expect(grid.row('Shop 10005')).toBeInViewport();
  expect(await grid.getByRole('row').count()).toBeLessThan(60);
  await field(page, 'Search customers').fill('shop 12345');
  await expect(grid.names).toHaveText(['Shop 12345']);
});
