/** What she does next while an earlier call has not yet reached the backend. */
import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expect, settled, SOLVING, test } from './fixture.ts';
import { card, choose, find, kg, openDay, ORDERS, planUntilStopped, totals } from './plan-support.ts';
import { button, daysAfter, expectDay, field, stored } from './records-support.ts';

/** Holds back the page's calls of this name. Returns the way to let them through, once the screen has had its say. */
async function hold(page: Page, name: string) {
  const gate = Promise.withResolvers();
  await page.route('**/call', async (route) => {
    if (route.request().postData()?.includes(`"${name}"`)) await gate.promise;
    await route.continue();
  });
  return () => settled(page).then(gate.resolve);
}

async function setQuantity(page: Page, label: string, amount: string) {
  await field(card(page), label).fill(amount);
  await page.keyboard.press('Enter');
}

test('edits that wait for their turn stay on their day when she goes to the next', async ({ app, page }) => {
  const tomorrow = daysAfter(app.today, 1);
  await openDay(app, { x: 'a' });
  await app.seed({ date: tomorrow, orders: ORDERS });
  await find(page, 'Bakery');
  const release = await hold(page, 'edit');
  await setQuantity(page, 'Delivery in kg', '70');
  await setQuantity(page, 'Pickup in kg', '30');
  await button(page, 'Next day').click();
  await release();
  await expectDay(page, tomorrow);
  await expect.poll(async () => (await stored(app).orders())[0]).toMatchObject({ delivery: kg(70), pickup: kg(30) });
  expect(await stored(app).orders(tomorrow)).toEqual(ORDERS);
});

test('an export holds the edit that is on screen', async ({ app, page }) => {
  await openDay(app, { x: 'a' });
  await find(page, 'Bakery');
  const release = await hold(page, 'edit');
  await setQuantity(page, 'Delivery in kg', '73.25');
  const download = page.waitForEvent('download');
  await choose(page, 'Export', /CSV/);
  await release();
  expect(readFileSync(await (await download).path(), 'utf8')).toContain('73.25');
});

test('Stop ends a run that had not yet started', async ({ app, page }) => {
  await openDay(app, {});
  await planUntilStopped(app);
  const release = await hold(page, 'planning.start');
  await button(page, 'Plan routes').click();
  await button(page, 'Stop').click();
  await release();
  await expect(button(page, 'Plan routes')).toBeVisible(SOLVING);
});

test('the screen does not appear before its day', async ({ app, page }) => {
  await openDay(app, { x: 'a' });
  const release = await hold(page, 'day.open');
  await Promise.all([
    page.waitForRequest((request) => request.postData()?.includes('"day.open"') ?? false),
    page.reload(),
  ]);
  await settled(page);
  await expect(page.getByRole('main')).toHaveCount(0);
  await release();
  await expect(totals(page)).toContainText('5 of 6 orders unplanned');
});
