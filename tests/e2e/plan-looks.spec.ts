import { expect, test } from './fixture.ts';
import { card, choose, planned, row, totals } from './plan-support.ts';
import { button, field, inspect } from './records-support.ts';

test('the plan screen and its dialogs have no serious fault of accessibility, light or dark', async ({ app, page }) => {
  test.slow();
  await app.open();
  await page.getByRole('button', { name: /sample/i }).click();
  await expect(totals(page)).toBeVisible();
  await inspect(app, page, 'plan-before');
  await planned(page);
  await inspect(app, page, 'plan');
  await button(page, 'Changing the plan by hand').click();
  await inspect(app, page, 'plan-keys');
  await page.keyboard.press('Escape');
  await app.call('saved.create', { date: app.today, name: 'Morning' });

  await row(page, 'Truck 1').click();
  await inspect(app, page, 'plan-route');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  await button(card(page), 'Best place').click();
  await expect(card(page)).toContainText('cost');
  await inspect(app, page, 'plan-stop');
  await field(card(page), 'Delivery in kg').fill('2100');
  await page.keyboard.press('Enter');
  await expect(totals(page)).toContainText('breaks a rule');
  await inspect(app, page, 'plan-broken');
  await choose(page, 'Move to', 'Unplanned');

  await button(page, 'Saved plans (1)').click();
  await expect(page.getByRole('dialog')).toContainText('changed since');
  await inspect(app, page, 'plan-saved');
  await button(page, 'Compare two…').click();
  await expect(page.getByRole('table')).toHaveCount(2);
  await inspect(app, page, 'plan-compare');
  await page.keyboard.press('Escape');
  await button(page, 'Saved plans (1)').click();
  await button(page, 'Open Morning').click();
  await expect(button(page, 'Work on this plan')).toBeVisible();
  await inspect(app, page, 'plan-read-only');
  await choose(page, 'Export', 'Print view');
  await expect(page.getByRole('article').first()).toBeVisible();
  await inspect(app, page, 'plan-print');
});
