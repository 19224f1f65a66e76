import type { Page } from '@playwright/test';
import { at, kg, planned, planUntilStopped } from './plan-support.ts';
import { newDepot, newVehicle } from '../../app/model/fleet.ts';
import { newOrder } from '../../app/model/order.ts';
import { orderVisit } from '../../app/model/plan.ts';
import { spiralDay } from '../support/seed.ts';
import { expect, SOLVING, test } from './fixture.ts';
import { button, field, inspect, stored } from './records-support.ts';

const quality = (page: Page) => page.getByTestId('plan-quality');
const panel = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
const open = (page: Page, screen: string) => button(page.getByRole('navigation'), screen).click();
const routeOf = (ids: string) => ({ routes: [{ vehicleId: 'V1', visits: [...ids].map((id) => orderVisit(id)) }] });

/**
 * A square of 10 km sides: A takes 9, B sends 2, C takes 1, and the van carries 10. At 1 a km, A B C costs 40
 * and needs a free space of at most 70. A C B costs 10 × (2 + 2√2) = 48.28, which is 20.71% more.
 */
const squareDay = (date: string) => ({
  date,
  depots: [newDepot({ id: 'D', name: 'Yard', position: at(0) })],
  vehicles: [newVehicle({ id: 'V1', depotId: 'D', capacity: kg(10) })],
  orders: [
    newOrder({ id: 'A', position: at(10), delivery: kg(9) }),
    newOrder({ id: 'B', position: at(10, 10), pickup: kg(2) }),
    newOrder({ id: 'C', position: at(0, 10), delivery: kg(1) }),
  ],
});

test('a small day is proven best; the bound follows a hand edit, and goes when the day changes', async ({
  app,
  page,
}) => {
  const day = squareDay(app.today);
  await app.seed(day);
  await app.open();
  await planned(page);
  await expect(quality(page)).toHaveText('Proven best', SOLVING);
  await inspect(app, page, 'proven');

  await app.call('edit', { label: 'reorder', changes: [{ kind: 'plan', date: app.today, plan: routeOf('ACB') }] });
  await expect(quality(page)).toHaveText(/^\s*At most 20\.8% above the best possible\s*$/);

  const put = [{ ...day.orders[0], delivery: kg(8) }];
  await app.call('edit', { label: 'change', changes: [{ kind: 'orders', date: app.today, put }] });
  await button(page, 'How good is this plan?').click();
  await expect(quality(page)).toHaveText(/At most 20\.8%/, SOLVING);
});

test('methods are compared beside the bound, and a plan can be taken over', async ({ app, page }) => {
  await app.seed({ ...squareDay(app.today), plan: routeOf('ACB') });
  await app.open();
  await open(page, 'Compare');
  await field(page, 'Run every method').uncheck();
  await expect(button(page, 'Run 0 methods')).toBeDisabled();
  await field(page, 'Run Loadline search').check();
  await field(page, 'Run Exact').check();
  await button(page, 'Run 2 methods').click();
  const row = (name: string) => page.getByRole('row').filter({ has: field(page, `Run ${name}`) });
  for (const name of ['Loadline search', 'Exact']) await expect(row(name)).toContainText(/40\.00\s*proven/, SOLVING);

  await button(page, 'Exact').click();
  await expect(panel(page, 'Exact')).toContainText(/against your plan: −8\.28/);
  expect((await stored(app).day()).plan).toEqual(routeOf('ACB'));
  await button(page, 'Use this plan').click();
  await expect(page.getByRole('region', { name: 'Totals' })).toContainText(/40\.0 km/);
  await expect.poll(async () => (await stored(app).day()).plan).toEqual(routeOf('ABC'));

  const locked = { routes: [{ ...routeOf('ABC').routes[0], locked: true }] };
  await app.call('edit', { label: 'lock', changes: [{ kind: 'plan', date: app.today, plan: locked }] });
  await open(page, 'Compare');
  await field(page, 'Run Loadline search').uncheck();
  await field(page, 'Run Sectors').check();
  await button(page, 'Run 2 methods').click();
  await expect(row('Exact')).toContainText('cannot keep locked stops', SOLVING);
  await expect(row('Sectors').getByRole('cell').last()).toHaveText('Cannot keep a locked route.', SOLVING);
});

test('the charts price free space and backhauls', async ({ app, page }) => {
  test.slow();
  await app.seed(squareDay(app.today));
  await app.open();
  await open(page, 'Compare');
  await inspect(app, page, 'compare-empty');
  const freeSpace = panel(page, 'What does free space cost?');
  await button(freeSpace, 'Work it out').click();
  await expect(freeSpace).toContainText(/Deliveries first costs 8\.28 \(20\.7%\) more than any order/, SOLVING);
  await expect(freeSpace.getByRole('img', { name: /60% free: 40\.00; 80% free: 48\.28/ })).toBeVisible();

  // Apart: 10 × (2 + √2) for A and C, and 10 × 2√2 for B, together 62.43.
  const backhauls = panel(page, 'What do backhauls save?');
  await button(backhauls, 'Work it out').click();
  await expect(backhauls).toContainText(/Combining costs 22\.43 \(35\.9%\) less than separate runs/, SOLVING);
  await field(page, 'Run every method').uncheck();
  await field(page, 'Run Exact').check();
  await button(page, 'Run 1 method').click();
  await expect(panel(page, 'Methods')).toContainText('The bound:', SOLVING);
  await inspect(app, page, 'compare');
});

test('Stop ends a comparison, and so does a change of the day', async ({ app, page }) => {
  const day = spiralDay(app.today, 400, 25);
  await app.seed(day);
  await planUntilStopped(app);
  await app.open();
  await open(page, 'Compare');
  const methods = panel(page, 'Methods');
  await expect(button(panel(page, 'What do backhauls save?'), 'Work it out')).toBeDisabled();
  await button(methods, /^Run \d+ methods$/).click();
  await button(methods, 'Stop').click();
  await button(methods, /^Run \d+ methods$/).click();
  await expect(methods).toContainText('to go');
  await app.call('edit', { label: 'off', changes: [{ kind: 'vehicles-off', date: app.today, vehicleIds: ['V1'] }] });
  await expect(methods).toContainText('Your own plan stays as it is');
});
