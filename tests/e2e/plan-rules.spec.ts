import { newOrder } from '../../app/model/order.ts';
import { DEFAULT_RULES } from '../../app/model/rules.ts';
import { HOUR, MINUTE } from '../../app/model/units.ts';
import { planOf } from '../edits/small-day.ts';
import { expect, test } from './fixture.ts';
import { at, kg, lane, openDay, ORDERS, planned, row, totals, van } from './plan-support.ts';

test('one van of 1,000 kg with reloads serves 2,800 kg in three trips', async ({ app, page }) => {
  const vehicles = [{ ...van('x', 1), capacity: kg(1000), reloads: { length: 20 * MINUTE, mostTrips: 4 } }];
  const orders = [500, 500, 450, 450, 450, 450].map((weight, index) => ({ ...ORDERS[index], delivery: kg(weight) }));
  await openDay(app, {}, { vehicles, orders });
  await planned(page);
  await expect(totals(page)).toContainText('6 orders, all planned');
  await expect(lane(page, 'Van 1')).toHaveAccessibleName('Van 1: 3 trips, at most 1,000 of 1,000 kg');
  await expect(lane(page, 'Van 1').locator('.reload')).toHaveCount(2);
  await row(page, 'Van 1').click();
  await expect(row(page, 'Van 1')).toContainText('6 stops in 3 trips');
  await expect(row(page, 'Reload at Yard')).toHaveCount(2);
  await app.shot('reloads');

  await row(page, 'Reload at Yard').first().getByRole('button', { name: 'Remove this reload' }).click();
  await expect(lane(page, 'Van 1')).toHaveAccessibleName(/2 trips.*breaks a rule/);
});

test('breaks, waiting, lateness, open ends and even hours are seen, and only when in use', async ({ app, page }) => {
  await openDay(app, { x: 'a b c', y: 'd e f' });
  await row(page, 'Van 1').click();
  await expect(row(page, 'Back at Yard')).toBeVisible();
  await expect(page.getByRole('main')).not.toContainText(/Break|Waiting|Free-space|\blate\b|trips|Even hours|End at/);

  // Leaving at 08:00 it reaches the bakery at 08:03, ten minutes after closing. The chemist opens at 09:30.
  await app.seed({
    vehicles: [
      {
        ...van('x', 1),
        hours: { from: 8 * HOUR, until: null },
        end: { kind: 'last-stop' },
        breaks: [{ length: 30 * MINUTE, from: 8.5 * HOUR, until: 9 * HOUR }],
      },
    ],
    orders: [
      { ...ORDERS[0], windows: [{ from: null, until: 8 * HOUR - 7 * MINUTE }] },
      { ...ORDERS[2], windows: [{ from: 9.5 * HOUR, until: null }] },
    ],
    rules: { ...DEFAULT_RULES, lateCostPerMinute: 1, goal: 'even-hours' },
  });
  await expect(row(page, 'Bakery')).toContainText('10 min late');
  await expect(row(page, 'Break, 30 min')).toContainText('08:30');
  await expect(row(page, 'End at the last stop')).toContainText('09:35');
  await expect(lane(page, 'Van 1').locator('.break, .tick.late, .waits')).toHaveCount(3);
  await expect(page.getByText('Waiting', { exact: true })).toBeVisible();
  // Van 2 drives 24 km at 40 km/h, and makes three stops of 5 minutes.
  await expect(totals(page)).toContainText('routes take 51 min to 1 h 35');
  await expect(totals(page)).not.toContainText('breaks a rule');
  await app.shot('rules');
});

test('what cannot fit is said before planning, and each unplanned order has its reason after', async ({
  app,
  page,
}) => {
  const piano = newOrder({ id: 'g', name: 'Piano', position: at(5), delivery: kg(900) });
  await openDay(app, {}, { vehicles: [van('x', 1)], orders: [...ORDERS.slice(0, 5), piano] });
  await expect(page.getByRole('complementary').getByRole('status')).toContainText('1,400 kg');
  await app.shot('warnings');
  await planned(page);
  await expect(totals(page)).toContainText('2 of 6 orders unplanned');
  await expect(row(page, 'Piano')).toContainText(/900 kg.*400 kg/);
  await expect(row(page, 'Hotel')).toContainText('100 kg short');
});

test('the price of even hours stands under the totals', async ({ app, page }) => {
  const vehicles = [van('x', 1), van('y', 2)];
  const orders = [at(10), at(10, 1), at(1)].map((position, index) => ({
    ...ORDERS[index],
    position,
    delivery: kg(200),
  }));
  await openDay(
    app,
    { x: 'a b', y: 'c' },
    { vehicles, orders, rules: { ...DEFAULT_RULES, goal: 'even-hours', evenness: 100 } },
  );
  await planned(page);
  await app.seed({ plan: planOf({ x: 'a c', y: 'b' }) });
  // Cheapest: 10 + 1 + 10.05 km and 2 km. Even: each van goes to a far stop, for 20 and 20.10 km.
  await expect(totals(page)).toContainText('for 17.05 more than the cheapest plan so far');
});
