import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { newOrder } from '../../app/model/order.ts';
import { greatCircle } from '../../app/model/position.ts';
import { loadValhalla } from '../../main/roads/engines/valhalla-setup.ts';
import { roadStandIn } from '../roads/stand-ins.ts';
import { at, townDay, writeTown } from '../roads/town.ts';
import { expect, SOLVING, test, type App } from './fixture.ts';
import { button, field, fill, goTo, inspect, stored, submit } from './records-support.ts';

test.slow();

async function chooseMap(page: Page, path: string) {
  await goTo(page, 'Settings');
  const chooser = page.waitForEvent('filechooser');
  await button(page, /the map file…|a map file…/).click();
  await (await chooser).setFiles(path);
}

async function openWithMap(app: App, page: Page) {
  await app.open();
  await chooseMap(page, writeTown(app.dataFolder));
  await expect(page.getByRole('heading', { name: 'town.osm.pbf' })).toBeVisible(SOLVING);
}

/** What the canvas in a pane of the map holds: the share of one colour, and how tall its drawing is for its width. */
function drawnIn(page: Page, pane: string, colour = [0, 0, 0]) {
  return page
    .locator(`.leaflet-${pane}-pane canvas`)
    .first()
    .evaluate((canvas: HTMLCanvasElement, colour) => {
      const { data, width, height } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
      const [columns, rows] = [new Set<number>(), new Set<number>()];
      let matches = 0;
      for (let pixel = 0; pixel < width * height; pixel++) {
        if (data[4 * pixel + 3] === 0) continue;
        columns.add(pixel % width);
        rows.add(Math.floor(pixel / width));
        if (colour.every((value, channel) => data[4 * pixel + channel] === value)) matches++;
      }
      return { share: matches / (width * height), tallness: rows.size / columns.size };
    }, colour);
}
const waterShare = async (page: Page) => (await drawnIn(page, 'offline', [0xc9, 0xdb, 0xe8])).share;

test('a map file gives road times, routes on the streets, and a map when tiles fail', async ({ app, page }) => {
  test.skip(!(await loadValhalla().catch(() => null)), 'Valhalla does not load here');
  await page.route('**/*/*/*.png', (route) => route.fulfill({ body: 'no picture' }));
  await app.seed(townDay(app.today));
  await openWithMap(app, page);
  await expect(page.getByRole('radio', { name: /From the map file/ })).toBeChecked();

  writeFileSync(join(app.dataFolder, 'wrong.pbf'), 'name,address');
  await chooseMap(page, join(app.dataFolder, 'wrong.pbf'));
  await expect(
    page.getByText(/wrong\.pbf is not an OpenStreetMap extract.*town\.osm\.pbf is still in use/),
  ).toBeVisible(SOLVING);
  await inspect(app, page, 'roads-settings');

  await goTo(page, 'Plan');
  const totals = page.getByRole('region', { name: 'Totals' });
  await expect(totals).toContainText(/7\.6 km[^]*by road/, SOLVING);
  await button(page, 'Zoom out').click();
  // Both ends lie on one latitude, so a straight line would be flat.
  await expect.poll(async () => (await drawnIn(page, 'overlay')).tallness, SOLVING).toBeGreaterThan(0.5);
  await expect.poll(() => waterShare(page)).toBeGreaterThan(0.01);
  await expect(page.getByRole('link', { name: 'OpenStreetMap' })).toHaveCount(1);

  // Moved 500 m north, it is that much nearer to both bridges.
  await app.seed({
    date: app.today,
    orders: [
      newOrder({ id: 'Mill', position: at(1000, 600) }),
      newOrder({ id: 'Lost', name: 'Lost', position: at(9e4, 0) }),
    ],
  });
  await expect(totals).toContainText('6.6 km', SOLVING);
  await expect(page.getByRole('status').filter({ hasText: /Lost lies outside the map/ })).toBeVisible();
  await inspect(app, page, 'roads-plan');

  await goTo(page, 'Settings');
  await page.getByRole('radio', { name: /Estimated/ }).click();
  await goTo(page, 'Plan');
  await expect(totals).toContainText('travel estimated');
});

test('with neither tiles nor a map file, countries are drawn', async ({ app, page }) => {
  const day = townDay(app.today);
  await page.route('**/*/*/*.png', (route) => route.fulfill({ body: 'no picture' }));
  await app.seed({ ...day, orders: [newOrder({ id: 'Mill', position: { latitude: 41.9, longitude: 12.5 } })] });
  await app.open();
  await expect.poll(() => waterShare(page)).toBeGreaterThan(0.1);
  expect(await waterShare(page)).toBeLessThan(0.7);
  await app.shot('roads-countries');
});

test('addresses are found by themselves, and the doubtful ones are settled in the review list', async ({
  app,
  page,
}) => {
  const order = (id: string, address: string, city: string) => newOrder({ id, name: id, address, city });
  const orders = [
    order('Mill', 'muehlenweg 2', 'Ostdorf'),
    order('Inn', 'Mühlenweg 6', 'Ostdorf'),
    order('Baker', 'Nowhere 1', 'Atlantis'),
  ];
  await app.seed({ ...townDay(app.today), orders });
  await openWithMap(app, page);
  await goTo(page, 'Plan');
  await expect(page.getByText('2 orders have no sure place.')).toBeVisible(SOLVING);
  await button(page, 'Check addresses').click();

  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('The map has no number 6 in Mühlenweg.');
  await dialog.getByRole('radio', { name: /Mühlenweg 2,/ }).click();
  await inspect(app, page, 'roads-review');
  await button(dialog, 'Use this place').click();

  await expect(dialog.getByRole('heading', { name: 'Baker' })).toBeVisible();
  await expect(button(dialog, 'Use this place')).toBeDisabled();
  await field(dialog, 'Search for an address').pressSequentially('bäck');
  await page.getByRole('option', { name: /Bäckerei Müller/ }).click();
  await button(dialog, 'Use this place').click();
  await expect(dialog).toContainText('Every address has its place');

  const settled = await stored(app).orders();
  expect(settled.map(({ placement }) => placement)).toEqual(['house', 'moved', 'moved']);
  [at(1015, 300), at(1015, 300), at(-15, 700)].forEach((door, index) =>
    expect(greatCircle(settled[index].position!, door)).toBeLessThan(1),
  );
});

test('a road server is tested and used, and its failure is shown beside the plan', async ({ app, page }) => {
  const server = await roadStandIn('osrm');
  try {
    await app.seed(townDay(app.today));
    await app.open();
    await goTo(page, 'Settings');
    await button(page, 'Road server…').click();
    await fill(page.getByRole('dialog'), { Address: server.url });
    await button(page, 'Test').click();
    await expect(page.getByText(/works, and knows the roads at Yard/)).toBeVisible();
    await inspect(app, page, 'roads-server');

    server.mishaps.push((response) => response.writeHead(403).end());
    await submit(page, 'Use this server');
    await goTo(page, 'Plan');
    await expect(page.getByRole('alert')).toContainText(/denies access.*The figures shown are estimates/);
    await app.shot('roads-failure');
    await button(page, 'Try again').click();
    await expect(page.getByRole('region', { name: 'Totals' })).toContainText(/2\.0 km[^]*by road/);
  } finally {
    server.close();
  }
});
