import { readFileSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import { expect, test } from './fixture.ts';
import { card, choose, importList, lane, onMap, planned, row, totals, unplanned } from './plan-support.ts';
import { button, field } from './records-support.ts';

const FLEET = `vehicle,depot,depot latitude,depot longitude,capacity kg,from,until
Van 1,Yard,47.17,9.51,500,07:00,16:00
Van 2,Yard,47.17,9.51,500,07:00,16:00`;
const ORDERS = `id,name,latitude,longitude,delivery kg,pickup kg
A,Bakery,47.18,9.52,100,0
B,Butcher,47.19,9.50,100,40
C,Chemist,47.15,9.53,100,0
D,Dairy,47.14,9.50,100,0
E,Hotel,47.16,9.48,0,120`;

test.slow();

async function downloaded(page: Page, act: () => Promise<void>) {
  const download = page.waitForEvent('download');
  await act();
  return readFileSync(await (await download).path(), 'latin1');
}

test('a day from end to end: import, plan, overload, plan again, save, restart, reopen, export', async ({
  app,
  page,
}) => {
  await app.open();
  await importList(page, 'fleet.csv', FLEET);
  await importList(page, 'orders.csv', ORDERS);
  await expect(totals(page)).toContainText('5 of 5 orders unplanned');
  await planned(page);
  await expect(totals(page)).toContainText('5 orders, all planned');
  await expect(totals(page)).toContainText(/Routes\s*1/);

  const { x, y } = await onMap(page, 'Bakery');
  await page.mouse.click(x, y);
  const red = page.locator('.broken-legs');
  // The other deliveries weigh 300 kg, so 200 kg fills the van and 201 kg is too much.
  await field(card(page), 'Delivery in kg').fill('201');
  await page.keyboard.press('Enter');
  await expect(red).toBeVisible();
  await expect(page.getByRole('tree')).toContainText('1 kg more than the vehicle carries');
  await app.shot('overloaded');

  await planned(page);
  await expect(totals(page)).toContainText(/Routes\s*2.*all planned/s);
  await expect(red).toHaveCount(0);
  await button(page, 'Saved plans').click();
  await field(page, 'Name for the working plan').fill('Monday');
  await button(page, 'Save').click();
  await expect(button(page, 'Open Monday')).toBeVisible();
  await button(page, 'Done').click();
  const seen = async () => [
    await totals(page).innerText(),
    await lane(page, 'Van 1').innerHTML(),
    await lane(page, 'Van 2').innerHTML(),
  ];
  await button(card(page), 'Close').click();
  await page.mouse.move(0, 0);
  await expect(page.locator('.tick.marked')).toHaveCount(0);
  const before = await seen();
  await row(page, 'Van 1').click();
  await choose(page, 'More for this route', 'Unplan its stops');
  await expect(totals(page)).toContainText('orders unplanned');
  await expect(button(page, 'Undo: unplan the stops of Van 1')).toBeVisible();

  await app.restart();
  await button(page, 'Saved plans (1)').click();
  await button(page, 'Open Monday').click();
  await page.mouse.move(0, 0);
  await expect.poll(seen).toEqual(before);
  expect(await downloaded(page, () => choose(page, 'Export', 'Route sheets (PDF)'))).toMatch(/^%PDF/);
  const table = await downloaded(page, () => choose(page, 'Export', /CSV/));
  for (const name of ['Bakery', 'Butcher', 'Chemist', 'Dairy', 'Hotel']) expect(table).toContain(name);
});

test('a whole day by keyboard alone', async ({ app, page }) => {
  const { keyboard } = page;
  async function reach(target: Locator, key = 'Tab') {
    await expect(target).toBeVisible();
    for (let presses = 0; presses < 80; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) return;
      await keyboard.press(key);
    }
    throw new Error(`${key} never reaches ${target}`);
  }
  async function press(target: Locator, key?: string) {
    await reach(target, key);
    await keyboard.press('Enter');
  }
  async function pick(menu: string, name: string | RegExp) {
    await press(button(page, menu));
    await expect(page.locator('[role=menu]:focus-within')).toBeVisible();
    await press(page.getByRole('menuitem', { name }), 'ArrowDown');
    await expect(page.getByRole('menu')).toBeHidden();
  }
  async function seek(name: string) {
    await keyboard.press('ControlOrMeta+f');
    await keyboard.type(name);
    await keyboard.press('Enter');
    await expect(card(page).getByRole('heading')).toHaveText(name);
  }
  const did = (label: string | RegExp) =>
    expect(page.getByRole('button', { name: /^Undo:/ })).toHaveAccessibleName(label);

  await app.open();
  await importList(page, 'fleet.csv', FLEET, press);
  await importList(page, 'orders.csv', ORDERS, press);
  await planned(page, () => press(button(page, 'Plan routes')));
  await expect(totals(page)).toContainText('all planned');

  await seek('Bakery');
  await keyboard.press('Enter');
  await expect(field(card(page), 'Delivery in kg')).toBeFocused();
  await keyboard.press('ControlOrMeta+a');
  await keyboard.type('250\n');
  await expect(totals(page)).toContainText('breaks a rule');
  await press(button(card(page), 'Best place'));
  await press(page.getByRole('group', { name: 'Best places' }).getByRole('button').first());
  await expect(totals(page)).toContainText(/Routes\s*2/);
  await expect(totals(page)).not.toContainText('breaks a rule');

  // To the first stop of the longer route, which then becomes its second.
  await seek('Dairy');
  for (const key of ['ArrowLeft', 'ArrowDown', 'ArrowDown', 'Alt+ArrowDown']) await keyboard.press(key);
  await did(/move \w+ later/);
  await expect(card(page)).toContainText('stop 2');
  await keyboard.press('Shift+ArrowDown');
  await expect(card(page).getByRole('heading')).toHaveText('2 orders');
  await keyboard.press('Delete');
  await expect(unplanned(page)).toContainText('(2)');
  await keyboard.press('ControlOrMeta+z');
  await expect(unplanned(page)).toContainText('(0)');

  await seek('Dairy');
  await keyboard.press('ArrowLeft');
  await keyboard.press('Enter');
  await press(button(card(page), 'Reverse'));
  await did(/reverse Van/);
  await planned(page, () => press(button(card(page), 'Best order')));
  await did(/reorder Van/);
  await pick('Swap', /Van/);
  await did(/swap Van . and Van/);
  await press(button(card(page), 'Lock the route'));
  await did(/lock Van/);
  await keyboard.press('Escape');
  await expect(page.getByRole('tree')).toBeFocused();

  await seek('Hotel');
  await pick('Move to', 'Unplanned');
  await did('Undo: unplan Hotel');
  await planned(page, () => pick('Other ways to plan', 'Fit in new orders'));
  await expect(totals(page)).toContainText('all planned');
  await press(button(page, 'Saved plans'));
  await expect(field(page, 'Name for the working plan')).toBeFocused();
  await keyboard.type('Monday\n');
  await pick('More for Monday', 'Mark as final');
  await expect(page.getByRole('listitem')).toContainText('Final');
  await keyboard.press('Escape');
  expect(await downloaded(page, () => pick('Export', 'Route sheets (PDF)'))).toMatch(/^%PDF/);
});
