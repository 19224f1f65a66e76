import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { newCustomer } from '../../app/model/order.ts';
import { spiralDay } from '../support/seed.ts';
import { expect, test } from './fixture.ts';

const show = (page, screen: string) => page.getByText(screen, { exact: true }).first().click();

test('the page runs no script but its own', async ({ app, page }) => {
  await app.open();
  await page.evaluate(() => {
    document.body.append(Object.assign(document.createElement('script'), { text: 'document.title = "taken"' }));
  });
  await expect.poll(() => app.errors.join()).toContain('Content Security Policy');
  await expect(page).not.toHaveTitle('taken');
  app.errors.length = 0;
});

test('a second tab follows the first, and both say when Loadline has closed', async ({ app, page, context }) => {
  await app.seed({ customers: [newCustomer({ id: 'C1', name: 'Corner Bakery' })] });
  const tabs = [page, await context.newPage()];
  for (const tab of tabs) {
    await app.open(tab);
    await show(tab, 'Customers');
    await expect(tab.getByText('Corner Bakery')).toBeVisible();
  }
  await tabs[1].keyboard.press('ControlOrMeta+z');
  await expect(page.getByText('Corner Bakery')).toBeHidden();
  await app.stop();
  for (const tab of tabs) await expect(tab.getByText('Loadline has been closed')).toBeVisible();
});

test('a backup is downloaded from Settings, and restored from that file', async ({ app, page }) => {
  await app.seed(spiralDay(app.today, 3));
  await app.open();
  await show(page, 'Settings');
  const downloading = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Back up and save a copy' }).click();
  const download = await downloading;
  expect(download.suggestedFilename()).toMatch(/^Loadline backup [\d-]+\.db$/);

  await app.seed(spiralDay(app.today, 5));
  await page.getByRole('button', { name: 'Restore a backup' }).click();
  await page.getByRole('radio', { name: 'Made by you' }).check();
  await app.shot('restore');
  const choosing = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'From a file' }).click();
  await (await choosing).setFiles(await download.path());
  await expect(page.getByText('Restored the backup')).toBeVisible();
  await expect.poll(() => app.call('days.list', null)).toEqual([{ date: app.today, orders: 3 }]);
});

test('after damage the last good backup is offered, and one click brings it back', async ({ app, page }) => {
  await app.seed({ customers: [newCustomer({ id: 'C1', name: 'Corner Bakery' })] });
  await app.call('backups.make', null);
  await app.restart(() => {
    for (const name of ['loadline.db', 'loadline.db-wal']) writeFileSync(join(app.dataFolder, name), 'x'.repeat(9000));
  });
  await expect(page.getByRole('dialog', { name: 'Your data file is damaged' })).toBeVisible();
  await app.shot('damaged');
  await page.getByRole('button', { name: 'Restore this backup' }).click();
  await show(page, 'Customers');
  await expect(page.getByText('Corner Bakery')).toBeVisible();
});
