/** Goes through the day of guide.md on an empty database, and saves its pictures in images/. Usage: npm run screenshots [-- MONACO.osm.pbf] */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { card, carry, choose, find, importList, planned, row, spot } from '../tests/e2e/plan-support.ts';
import { button, field, fill, goTo } from '../tests/e2e/records-support.ts';
import { withApp } from '../tests/support/browser-app.ts';

const [mapFile] = process.argv.slice(2);
const example = (name: string): string => readFileSync(join(import.meta.dirname, '../examples', name), 'utf8');

await withApp(async ({ page, open }) => {
  page.setDefaultTimeout(120_000);
  async function shot(name: string): Promise<void> {
    // Streets, reasons and best places are drawn a moment after the rest.
    await page.waitForTimeout(3000);
    await page.screenshot({ path: join(import.meta.dirname, 'images', `${name}.png`), animations: 'disabled' });
  }
  async function rest(): Promise<void> {
    for (const notice of (await button(page, 'Dismiss').all()).reverse()) await notice.click();
    await page.mouse.move(700, 20);
  }

  await open();
  if (mapFile) {
    await goTo(page, 'Settings');
    const chooser = page.waitForEvent('filechooser');
    await button(page, 'Choose a map file…').click();
    await (await chooser).setFiles(mapFile);
    await button(page, 'Replace the map file…').waitFor();
    await goTo(page, 'Plan');
  }
  await importList(page, 'fleet.csv', example('fleet.csv'));
  await rest();
  await importList(page, 'orders.csv', example('orders.csv'), async (target) => {
    await target.waitFor();
    if (await page.getByRole('dialog').isVisible()) await shot('import');
    await target.click();
  });
  await planned(page);
  await page.getByText(/Proven|possible$/).waitFor();
  await row(page, 'Truck 1').click();
  await button(card(page), 'Close').click();
  // Close enough to see the streets.
  await page.mouse.move(880, 330);
  await page.mouse.wheel(0, -60);
  await rest();
  await shot('plan');
  await button(page, 'Saved plans').click();
  await page.keyboard.type('First thing\n');
  await button(page, 'Done').click();

  await find(page, 'Hôtel du Funiculaire Perdu');
  await field(card(page), 'Delivery in kg').fill('900');
  await page.keyboard.press('Enter');
  await rest();
  await shot('overloaded');
  await button(page, /^Undo:/).click();
  await page.getByText('Undone').waitFor();
  await rest();

  await carry(
    page,
    await spot(page.locator('.tick.marked')),
    await spot(page.getByRole('img', { name: 'Van 2:' }), 0.6),
  );
  await shot('drag');
  await page.keyboard.press('Escape');
  await page.mouse.up();

  await choose(page, 'Day actions', 'Driven up to a time');
  await field(page, 'Time').fill('8:40');
  await button(page, 'Mark as driven').click();
  await button(page, 'New order').click();
  await fill(page.getByRole('dialog'), {
    Name: 'Pension des Citronniers',
    Position: '43.7452, 7.4310',
    'Pickup (kg)': '60',
  });
  await page.getByRole('dialog').locator('[type=submit]').click();
  await button(card(page), 'Best place').click();
  const cheapest = page.getByRole('group', { name: 'Best places' }).getByRole('button').first();
  await cheapest.waitFor();
  await rest();
  await shot('best-place');
  await cheapest.click();

  await button(page, 'Saved plans (1)').click();
  await button(page, 'Compare two…').click();
  await shot('compare-plans');
});
