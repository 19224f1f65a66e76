import { expect, test } from './fixture.ts';
import { card, choose, expectRoutes, find, kg, openDay, ORDERS, totals } from './plan-support.ts';
import { button, field } from './records-support.ts';

test('saved plans are renamed, duplicated, marked final and deleted', async ({ app, page }) => {
  await openDay(app, { x: 'a b c', y: 'd e f' });
  await button(page, 'Saved plans').click();
  await page.keyboard.type('Morning');
  await page.keyboard.press('Enter');
  const plans = page.getByRole('dialog').getByRole('listitem');
  await expect(plans).toHaveText([/Morning\s+2 routes · 36.0 km/]);

  await choose(page, 'More for Morning', 'Duplicate');
  await expect(plans).toHaveCount(2);
  await choose(page, 'More for Morning', 'Rename');
  await field(page, 'Name').fill('Agreed');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog', { name: 'Rename the plan' })).toBeHidden();
  await choose(page, 'More for Agreed', 'Mark as final');
  await expect(plans.filter({ hasText: 'Final' })).toContainText('Agreed');
  await app.shot('saved-plans');
  await choose(page, 'More for Agreed', 'Delete');
  await expect(plans).toHaveText([/Morning/]);
  await button(page, 'Done').click();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(button(page, 'Saved plans (2)')).toBeVisible();
});

test('two plans are compared, and a saved one says that its orders have changed', async ({ app, page }) => {
  await openDay(app, { x: 'a b c', y: 'd e f' });
  await app.call('saved.create', { date: app.today, name: 'Morning' });
  await find(page, 'Chemist');
  await choose(page, 'Move to', 'Van 2');
  await button(page, 'Saved plans (1)').click();
  await button(page, 'Compare two…').click();
  // Van 1 now turns at 4 km in place of 6, and Van 2 passes the chemist anyway.
  await expect(page.getByRole('row', { name: /Distance/ }).getByRole('cell')).toHaveText([
    'Distance',
    '36.0 km',
    '32.0 km',
    '−4.0 km',
  ]);
  await expect(page.getByRole('table', { name: 'Orders that changed vehicle' }).getByRole('cell')).toHaveText([
    'Chemist',
    'Van 1',
    'Van 2',
  ]);
  await page.keyboard.press('Escape');

  await app.seed({ orders: [{ ...ORDERS[2], delivery: kg(70) }] });
  await button(page, 'Saved plans (1)').click();
  await expect(page.getByRole('listitem')).toContainText('Orders have changed since: 1 changed.');
  await button(page, 'Open Morning').click();
  await expect(totals(page)).toContainText('36.0 km');
  await expect(field(card(page), 'Delivery in kg')).toHaveValue('100');
  await expect(field(card(page), 'Delivery in kg')).toBeDisabled();
  await app.shot('saved-open');
  await button(page, 'Work on this plan').click();
  await expectRoutes(app, { x: 'a b c', y: 'd e f' });
  await expect(field(card(page), 'Delivery in kg')).toHaveValue('70');
});
