import { newCustomer, newOrder } from '../../app/model/order.ts';
import { expect, test } from './fixture.ts';
import {
  at,
  card,
  choose,
  drag,
  expectRoutes,
  find,
  kg,
  onMap,
  openDay,
  ORDERS,
  row,
  spot,
  tick,
  unplanned,
} from './plan-support.ts';
import { button, stored } from './records-support.ts';

test('pointing at a stop in the list, the map or the timeline marks it in the others', async ({ app, page }) => {
  await openDay(app, { x: 'a b c' });
  const butcher = await onMap(page, 'Butcher');
  const rings = () =>
    page
      .locator('.leaflet-overlay-pane canvas')
      .last()
      .evaluate((canvas: HTMLCanvasElement) =>
        canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean),
      );
  await expect.poll(rings).toBe(false);
  await row(page, 'Bakery').hover();
  await expect(tick(page, 'a')).toHaveClass(/marked/);
  await expect.poll(rings).toBe(true);

  await page.mouse.move(butcher.x, butcher.y);
  await expect(row(page, 'Butcher')).toHaveClass(/pointed/);
  await expect(tick(page, 'b')).toHaveClass(/marked/);
  await expect(tick(page, 'a')).not.toHaveClass(/marked/);

  await tick(page, 'c').hover();
  await expect(row(page, 'Chemist')).toHaveClass(/pointed/);
  await expect(page.getByRole('tooltip')).toContainText('Leaves empty');
});

test('stops chosen by lasso and by click are given to a vehicle', async ({ app, page }) => {
  await openDay(app, { x: 'a b c' });
  const [bakery, butcher, chemist] = [
    await onMap(page, 'Bakery'),
    await onMap(page, 'Butcher'),
    await onMap(page, 'Chemist'),
  ];
  const [left, right, top, bottom] = [bakery.x - 30, butcher.x + 30, bakery.y - 30, bakery.y + 30];
  await button(page, 'Lasso').click();
  await drag(page, { x: left, y: top }, { x: right, y: top }, { x: right, y: bottom }, { x: left, y: bottom });
  await expect(card(page).getByRole('heading')).toHaveText('2 orders');
  await choose(page, 'Move to', 'Van 2');
  await expectRoutes(app, { x: 'c', y: expect.stringMatching(/^(a b|b a)$/) });

  await page.mouse.click(chemist.x, chemist.y);
  await page.keyboard.down('Shift');
  await page.mouse.click(bakery.x, bakery.y);
  await page.keyboard.up('Shift');
  await choose(page, 'Move to', 'Van 3');
  await expectRoutes(app, { y: 'b', z: expect.stringMatching(/^(a c|c a)$/) });
});

test('each stop at one address can be reached', async ({ app, page }) => {
  const upstairs = newOrder({ id: 'g', name: 'Dentist', position: ORDERS[1].position, delivery: kg(5) });
  await openDay(app, { x: 'a b' }, { orders: [...ORDERS, upstairs] });
  const { x, y } = await onMap(page, 'Butcher');
  for (const name of ['Butcher', 'Dentist', 'Butcher']) {
    await page.mouse.click(x, y);
    await expect(card(page).getByRole('heading')).toHaveText(name);
  }
  await button(card(page), 'Dentist').click();
  await expect(card(page).getByRole('heading')).toHaveText('Dentist');
});

test('a dragged marker corrects the order and its customer, and an order with no place gets one', async ({
  app,
  page,
}) => {
  const orders = [
    { ...ORDERS[0], customerId: 'C' },
    ...ORDERS.slice(1),
    newOrder({ id: 'g', name: 'Kiosk', delivery: kg(5) }),
  ];
  await openDay(app, { x: 'a b' }, { orders, customers: [newCustomer({ id: 'C', name: 'Bakery', position: at(2) })] });
  const butcher = await onMap(page, 'Butcher');
  await find(page, 'Bakery');
  const bakery = await spot(page.locator('.map-handle'));
  // As far north as the butcher is east: 2 km.
  await drag(page, bakery, { x: bakery.x, y: bakery.y - (butcher.x - bakery.x) });
  await expect.poll(async () => (await stored(app).orders())[0].position?.latitude).toBeCloseTo(at(2, 2).latitude, 3);
  expect((await stored(app).customers())[0].position).toEqual((await stored(app).orders())[0].position);

  await expect(button(page, 'Undo: move Bakery on the map')).toBeVisible();
  await expect(row(page, 'Kiosk')).toContainText('Has no position');
  await drag(page, await spot(row(page, 'Kiosk')), await spot(row(page, 'Van 3')));
  await expect(page.getByRole('alert')).toContainText('Kiosk has no place on the map yet');
  await expect(unplanned(page)).toContainText('(5)');
  await row(page, 'Kiosk').click();
  await button(card(page), 'Place on the map').click();
  await page.mouse.click(butcher.x, butcher.y + 50);
  await expect.poll(async () => (await stored(app).orders())[6].position?.longitude).toBeCloseTo(at(4).longitude, 3);
});

test('markup in a name stays text on the map, in the list and on the timeline', async ({ app, page }) => {
  const markup = '<img src=x onerror=alert(1)>';
  page.on('dialog', (dialog) => app.errors.push(`A script opened a dialog: ${dialog.message()}`));
  await openDay(
    app,
    { x: 'a b' },
    { orders: [{ ...ORDERS[0], name: markup, notes: markup }, { ...ORDERS[1], name: '=1+1' }, ORDERS[5]] },
  );
  for (const name of [markup, '=1+1']) {
    const { x, y } = await onMap(page, name);
    await page.mouse.move(x, y);
    await expect(page.getByRole('tooltip').locator('strong')).toHaveText(name);
    await page.mouse.click(x, y);
    await expect(card(page).getByRole('heading')).toHaveText(name);
    await expect(row(page, name)).toBeVisible();
  }
  await tick(page, 'a').hover();
  await expect(page.getByRole('tooltip').locator('strong')).toHaveText(markup);
  await expect(page.locator('img[src=x]')).toHaveCount(0);
});

test('the map zooms to a chosen route, and back unless she has moved it', async ({ app, page }) => {
  await openDay(app, { x: 'a', y: 'b c d e f' });
  const scale = page.locator('.leaflet-control-scale-line');
  const overview = await scale.innerText();
  await row(page, 'Van 1').click();
  await expect(scale).not.toHaveText(overview);
  await button(card(page), 'Close').click();
  await expect(scale).toHaveText(overview);

  await row(page, 'Van 1').click();
  const map = page.getByRole('application');
  await drag(page, await spot(map, 0.3, 0.8), await spot(map, 0.35, 0.8));
  await button(card(page), 'Close').click();
  await expect(card(page)).toBeHidden();
  await expect(scale).not.toHaveText(overview);
});
