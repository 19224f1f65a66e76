import { orderVisit } from '../../app/model/plan.ts';
import { spiralDay } from '../support/seed.ts';
import { expect, SOLVING, test } from './fixture.ts';
import {
  at,
  card,
  carry,
  choose,
  drag,
  expectRoutes,
  find,
  lane,
  openDay,
  planned,
  row,
  spot,
  tick,
  totals,
  unplanned,
} from './plan-support.ts';
import { button, field, fill } from './records-support.ts';

test('stops are dragged in the list: within a route, between routes, and to and from Unplanned', async ({
  app,
  page,
}) => {
  await openDay(app, { x: 'a b c', y: 'd e' });
  await row(page, 'Van 1').click();
  await row(page, 'Van 2').click();

  await drag(page, await spot(row(page, 'Chemist')), await spot(row(page, 'Bakery'), 0.5, 0.2));
  await expectRoutes(app, { x: 'c a b', y: 'd e' });
  await expect(row(page, 'Butcher')).toContainText('3');
  await drag(page, await spot(row(page, 'Bakery')), await spot(row(page, 'Dairy'), 0.5, 0.8));
  await expectRoutes(app, { x: 'c b', y: 'd a e' });
  await expect(button(page, 'Undo: move Bakery to Van 2')).toBeEnabled();
  await drag(page, await spot(row(page, 'Hotel')), await spot(unplanned(page)));
  await expectRoutes(app, { x: 'c b', y: 'd a' });
  await expect(unplanned(page)).toContainText('(2)');
  await expect(row(page, 'Hotel')).toContainText('there is room');
  await expect(row(page, 'School')).toContainText('there is room');
  await drag(page, await spot(row(page, 'School')), await spot(row(page, 'Van 3')));
  await expectRoutes(app, { x: 'c b', y: 'd a', z: 'f' });

  for (let step = 0; step < 4; step++) await page.keyboard.press('ControlOrMeta+z');
  await expectRoutes(app, { x: 'a b c', y: 'd e' });
  await button(page, 'Redo: move Chemist to Van 1').click();
  await expectRoutes(app, { x: 'c a b', y: 'd e' });
});

test('a drag on the timeline shows its cost and the rule that it breaks, and is allowed', async ({ app, page }) => {
  await openDay(app, { x: 'a b c d', y: 'e f' });
  const preview = page.getByRole('tooltip', { name: 'Move' });
  const afterDairy = await spot(tick(page, 'd')).then(({ x, y }) => ({ x: x + 20, y: y - 10 }));

  // Van 1 turns at 12 km in place of 8, and Van 2 at 10 in place of 12: 8 km more and 4 km less.
  await carry(page, await spot(tick(page, 'f')), afterDairy);
  await expect(preview).toContainText(/School\s+→ Van 1/);
  await expect(preview).toContainText('+4.0 km · +6 min · cost +4.00');
  await expect(preview).toContainText('with 500 kg: 100 kg more than the vehicle carries');
  await app.shot('drag');
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect(preview).toBeHidden();
  await expect(button(page, 'Undo: add test data')).toBeVisible();

  await drag(page, await spot(tick(page, 'f')), afterDairy);
  await expectRoutes(app, { x: 'a b c d f', y: 'e' });
  await expect(lane(page, 'Van 1').locator('.broken-legs')).toBeVisible();
  await expect(row(page, 'Van 1')).toContainText('100 kg more than the vehicle carries');
  await expect(totals(page)).toContainText('1 route breaks a rule');

  await drag(page, await spot(tick(page, 'a')), await spot(unplanned(page)));
  await expect(lane(page, 'Van 1').locator('.broken-legs')).toBeHidden();
  await expect(row(page, 'Bakery')).toContainText('there is room');
  await drag(page, await spot(row(page, 'Bakery')), await spot(lane(page, 'Van 3')));
  await expectRoutes(app, { x: 'b c d f', y: 'e', z: 'a' });
});

test('several stops are selected and dragged together', async ({ app, page }) => {
  await openDay(app, { x: 'a b c d' });
  await row(page, 'Van 1').click();
  await row(page, 'Bakery').click();
  await row(page, 'Butcher').click({ modifiers: ['Shift'] });
  await row(page, 'Dairy').click({ modifiers: ['ControlOrMeta'] });
  await expect(card(page)).toContainText('To deliver: 300 kg');
  await drag(page, await spot(row(page, 'Butcher')), await spot(unplanned(page)));
  await expectRoutes(app, { x: 'c' });
});

test('a route is reversed, swapped and put in its best order', async ({ app, page }) => {
  await openDay(app, { x: 'c a d b', y: 'f' });
  await row(page, 'Van 1').click();
  await button(card(page), 'Reverse').click();
  await expectRoutes(app, { x: 'b d a c', y: 'f' });
  // 4 + 4 + 6 + 4 + 6 km. No way to 8 km and back is shorter than 16.
  await expect(row(page, 'Van 1')).toContainText('24.0 km');
  await planned(page, () => button(card(page), 'Best order').click());
  await expect(row(page, 'Van 1')).toContainText('4 stops · 16.0 km');
  await expect(unplanned(page)).toContainText('(1)');
  await button(page, 'Undo: reorder Van 1').click();
  await choose(page, 'Swap', 'Van 2');
  await expectRoutes(app, { x: 'f', y: 'b d a c' });
});

test('the best places for an order are listed with their price, and one click takes one', async ({ app, page }) => {
  await openDay(app, { x: 'a', y: 'f' });
  await find(page, 'Dairy');
  await button(card(page), 'Best place').click();
  // The dairy is at 8 km. Van 2 passes it, Van 1 turns at 2 km, and Van 3 is at the depot. The stop takes 5 minutes.
  const places = page.getByRole('group', { name: 'Best places' }).getByRole('button');
  await expect(places).toHaveText([
    /Van 2.*\s0.0 km · \+5 min/s,
    /Van 1.*\+12.0 km · \+23 min/s,
    /Van 3.*\+16.0 km · \+29 min/s,
  ]);
  await app.shot('best-place');
  await places.nth(2).click();
  await expectRoutes(app, { x: 'a', y: 'f', z: 'd' });
});

test('an order that comes by phone is added, and fitted in with one click', async ({ app, page }) => {
  await openDay(app, { x: 'a b c', y: 'd e f' });
  await button(page, 'New order').click();
  await fill(page.getByRole('dialog'), { Name: 'Kiosk', Position: `0, ${at(11).longitude}`, 'Delivery (kg)': '50' });
  await page.getByRole('dialog').locator('[type=submit]').click();
  await expect(card(page)).toContainText('there is room');
  await button(page, 'Fit in').click();
  await expect(page.getByRole('complementary')).toContainText('1 order fitted in. No order changed vehicle.', SOLVING);
  await expect(card(page)).toContainText('Van 2');
});

test('a quantity is stored on leaving its field for another route, and not on Escape', async ({ app, page }) => {
  await openDay(app, { x: 'a b c', y: 'd e f' });
  await find(page, 'Bakery');
  await field(card(page), 'Delivery in kg').fill('70');
  await page.keyboard.press('Escape');
  await find(page, 'Butcher');
  await field(card(page), 'Delivery in kg').fill('lots');
  await page.keyboard.press('Enter');
  await expect(card(page).getByRole('alert')).toContainText('Type a number');
  await field(card(page), 'Delivery in kg').fill('80');
  await row(page, 'Van 2').click();
  await expect(row(page, 'Leave Yard').first()).toContainText('280 kg');
});

test('a move or a quantity that could not be stored is taken back', async ({ app, page }) => {
  await openDay(app, { x: 'a b c' });
  await find(page, 'Bakery');
  await app.stop();
  await button(page.getByRole('alert'), 'Dismiss').click();
  await choose(page, 'Move to', 'Van 2');
  await expect(page.getByRole('alert')).toContainText('Start it again');
  await expect(card(page)).toContainText('Van 1, stop 1');
  await expect(lane(page, 'Van 2')).toHaveAccessibleName(/not used/);
  await field(card(page), 'Delivery in kg').fill('70');
  await page.keyboard.press('Enter');
  await expect(row(page, 'Bakery')).toContainText('−100');
  await expect(field(card(page), 'Delivery in kg')).toHaveValue('100');
});

test('a long list scrolls to the stop that is found, and under a drag at its edge', async ({ app, page }) => {
  const day = spiralDay(app.today, 120, 2);
  const visits = day.orders.slice(60).map(({ id }) => orderVisit(id));
  await app.seed({ ...day, plan: { routes: [{ vehicleId: 'V1', visits }] } });
  await app.open();
  await find(page, 'Shop 120');
  await expect(row(page, 'Shop 120')).toBeInViewport();

  const top = await spot(page.getByRole('tree'), 0.5, 0.005);
  await carry(page, await spot(row(page, 'Shop 120')), top);
  await expect(unplanned(page)).toBeInViewport({ ratio: 0.9, timeout: 120_000 });
  await expect(page.getByRole('tooltip', { name: 'Move' })).toContainText('→ Unplanned');
  await page.mouse.move(top.x, top.y + 60);
  await page.mouse.up();
  await expect(button(page, 'Undo: unplan Shop 120')).toBeVisible();
});
