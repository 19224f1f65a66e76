import { expect, test } from './fixture.ts';
import { button, dayAction, field, fill, goTo, gridOf, inspect, ordersGrid } from './records-support.ts';

test.slow();

test('the empty screens say what to do, and are accessible in both themes', async ({ app, page }) => {
  await app.open();
  await expect(button(page, 'Try the sample day')).toBeVisible();
  await inspect(app, page, 'welcome');
  await goTo(page, 'Customers');
  await expect(page.getByText('No customers yet')).toBeVisible();
  await inspect(app, page, 'no-customers');
  await goTo(page, 'Fleet');
  await expect(button(page, 'Add the first depot')).toBeVisible();
  await inspect(app, page, 'no-fleet');
  await goTo(page, 'Settings');
  await inspect(app, page, 'settings');
});

test('the tables and their editors are accessible in both themes', async ({ app, page }) => {
  await app.open();
  await button(page, 'Try the sample day').click();
  await goTo(page, 'Customers');
  await gridOf(page, 'Customers').getByText('Pension Marjolaine').click();
  await inspect(app, page, 'customers');
  await button(page, 'Edit').click();
  await inspect(app, page, 'customer');
  await page.keyboard.press('Escape');
  await field(page, 'Select all').check();
  await button(page, 'Change').click();
  await inspect(app, page, 'change-many');
  await page.keyboard.press('Escape');

  await goTo(page, 'Fleet');
  await gridOf(page, 'Vehicles').getByText('Van 1').click();
  await inspect(app, page, 'fleet');
  await button(page, 'Edit').click();
  await app.shot('vehicle-plain');
  const offers = page.getByRole('group', { name: 'More rules' }).getByRole('button');
  while ((await offers.count()) > 0) await offers.first().click();
  await fill(page, { 'Ends at': "Driver's home" });
  await inspect(app, page, 'vehicle');
});

test("the day's table, menu and rules are accessible in both themes", async ({ app, page }) => {
  await app.open();
  await button(page, 'Try the sample day').click();
  await (await ordersGrid(page)).getByText('Table du Funambule').click();
  await inspect(app, page, 'orders');
  await dayAction(page, 'Add an order');
  await field(page.getByRole('dialog'), 'Customer').pressSequentially('hotel');
  await expect(page.getByRole('option', { name: 'Hôtel Sirocco Doré' })).toBeVisible();
  await inspect(app, page, 'new-order');
  await page.keyboard.press('Escape');
  await button(page, 'Cancel').click();
  await button(page, 'Day actions').click();
  await inspect(app, page, 'day-menu');
  await page.getByRole('menuitem', { name: 'Copy to another day' }).click();
  await inspect(app, page, 'copy-day');
  await button(page, 'Cancel').click();
  await button(page, 'Rules').click();
  await fill(page, { Goal: 'Even working hours' });
  await expect(page.getByRole('slider', { name: 'How even' })).toBeVisible();
  await field(page, 'Allow lateness').check();
  await expect(field(page, 'Cost per minute late')).toBeVisible();
  await inspect(app, page, 'rules');
});
