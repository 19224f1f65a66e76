import { newOrder } from '../../app/model/order.ts';
import { spiralDay } from '../support/seed.ts';
import { expect, SOLVING, test } from './fixture.ts';
import {
  at,
  card,
  choose,
  drag,
  expectRoutes,
  find,
  kg,
  lane,
  openDay,
  ORDERS,
  planned,
  planUntilStopped,
  row,
  spot,
  totals,
  unplanned,
} from './plan-support.ts';
import { button, field, stored } from './records-support.ts';

test('planning keeps a locked route, and an order locked to its vehicle', async ({ app, page }) => {
  await openDay(app, { x: 'e a', y: 'b', z: 'c d f' });
  await row(page, 'Van 1').click();
  await button(card(page), 'Lock the route').click();
  await expect(row(page, 'Van 1').getByRole('img', { name: 'Locked' })).toBeVisible();
  await find(page, 'Butcher');
  await choose(page, 'More for this stop', 'Lock to Van 2');
  await planned(page);
  // The other three join the butcher, as one trip to 12 km is cheaper than two trips.
  await expectRoutes(app, { x: 'e a', y: expect.stringMatching(/^([bcdf] ?){4}$/) });
  await expect(row(page, 'Butcher').getByRole('img', { name: 'Locked to this vehicle' })).toBeVisible();
  await button(page, 'Undo: plan routes').click();
  await expectRoutes(app, { x: 'e a', y: 'b', z: 'c d f' });
  await planned(page, () => choose(page, 'Other ways to plan', 'Improve this plan'));
  await expect(page.getByRole('complementary')).toContainText('3 orders changed vehicle');
});

test('a late pickup joins a vehicle that has left, a late delivery does not, and what moved is listed', async ({
  app,
  page,
}) => {
  await openDay(app, { x: 'a b c', y: 'd e f' });
  await find(page, 'Bakery');
  await choose(page, 'More for this stop', 'Driven up to here');
  await row(page, 'Van 2').click();
  await choose(page, 'More for this route', 'Has left the depot');
  await expect(row(page, 'Van 2').getByRole('img', { name: 'On the road' })).toBeVisible();
  await drag(page, await spot(row(page, 'Bakery')), await spot(row(page, 'Van 3')));
  await expect(page.getByRole('alert')).toContainText('already driven');

  await app.seed({
    orders: [
      newOrder({ id: 'g', name: 'Garage', position: at(11), pickup: kg(50) }),
      newOrder({ id: 'h', name: 'Kiosk', position: at(3), delivery: kg(50) }),
    ],
  });
  await expect(unplanned(page)).toContainText('(2)');
  await planned(page, () => choose(page, 'Other ways to plan', 'Fit in new orders'));
  await expectRoutes(app, { x: 'a b c', y: expect.stringMatching(/^d e (g f|f g)$/), z: 'h' });
  await button(page, 'What moved').click();
  await expect(page.getByRole('table').locator('tbody tr')).toHaveText([
    /Garage\s*Unplanned\s*Van 2/,
    /Kiosk\s*Unplanned\s*Van 3/,
  ]);
  await app.shot('what-moved');
});

test('the day is driven up to a time, and a late pickup is offered only what lies ahead', async ({ app, page }) => {
  const garage = newOrder({ id: 'g', name: 'Garage', position: at(1), pickup: kg(50) });
  await openDay(app, { x: 'a b c' }, { orders: [...ORDERS.slice(0, 3), garage] });
  await choose(page, 'Day actions', 'Driven up to a time');
  await field(page, 'Time').fill('8:15');
  await page.keyboard.press('Enter');
  await expect(button(page, 'Undo: mark the day as driven up to 08:15')).toBeVisible();
  await expect(page.getByRole('dialog')).toBeHidden();
  // The stops begin at 08:03, 08:11 and 08:19. From the last, left at 08:24, the garage is 5 km or 7.5 minutes away.
  await expect.poll(async () => (await stored(app).day()).plan.routes[0].driven).toMatchObject({ visits: 2 });
  await find(page, 'Garage');
  await button(card(page), 'Best place').click();
  await expect(card(page)).toContainText(/Van 1, 08:3[12], after Chemist/);
});

test('a vehicle that drops out hands back the orders that it has not served', async ({ app, page }) => {
  await openDay(app, { x: 'a b c', y: 'd e f' });
  await row(page, 'Van 2').click();
  await choose(page, 'More for this route', 'Drops out today');
  await expect(unplanned(page)).toContainText('(3)');
  await expect(lane(page, 'Van 2')).toBeHidden();

  await find(page, 'Butcher');
  await choose(page, 'More for this stop', 'Driven up to here');
  await row(page, 'Van 1').click();
  await choose(page, 'More for this route', 'Drops out today');
  await expect(unplanned(page)).toContainText('(4)');
  await planned(page);
  await expectRoutes(app, { x: 'a b', z: expect.stringMatching(/^([cdef] ?){4}$/) });
});

test('planning shows its plan as it runs, Stop keeps it, and an edit made meanwhile stands', async ({ app, page }) => {
  await app.seed(spiralDay(app.today, 60, 4));
  await planUntilStopped(app);
  await app.open();
  await expect(totals(page)).toContainText('60 of 60 orders unplanned');
  await button(page, 'Plan routes').click();
  await expect(page.getByRole('progressbar', { name: 'Planning' })).toBeVisible();
  await expect(totals(page)).toContainText('all planned', SOLVING);
  await app.shot('planning');
  expect((await stored(app).day()).plan.routes).toEqual([]);
  await button(page, 'Stop').click();
  await expect(button(page, 'Undo: plan routes')).toBeVisible();
  await expect(totals(page)).toContainText('all planned');

  const before = (await stored(app).day()).plan;
  await button(page, 'Plan routes').click();
  await expect(page.getByText('Improving.')).toBeVisible(SOLVING);
  await find(page, 'Shop 60');
  await field(card(page), 'Delivery in kg').fill('11');
  await page.keyboard.press('Enter');
  await expect(button(page, 'Undo: change the delivery of Shop 60')).toBeVisible();
  await button(page, 'Stop').click();
  await expect(page.getByText('Your edit stands')).toBeVisible();
  await expect(button(page, 'Saved plans (1)')).toBeVisible();
  const after = await stored(app).day();
  expect([after.plan, after.orders[59].delivery]).toEqual([before, kg(11)]);
});
