import type { Locator } from '@playwright/test';
import { newOrder } from '../../app/model/order.ts';
import { DEFAULT_RULES } from '../../app/model/rules.ts';
import { HOUR, MINUTE, toQuantity } from '../../app/model/units.ts';
import { planOf } from '../edits/small-day.ts';
import { expect, SOLVING, test } from './fixture.ts';
import {
  at,
  card,
  expectRoutes,
  find,
  kg,
  lane,
  openDay,
  ORDERS,
  planned,
  row,
  spot,
  totals,
  van,
} from './plan-support.ts';
import { button } from './records-support.ts';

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
  await expect(page.getByRole('main')).not.toContainText(
    /Break|Waiting|Free-space|\blate\b|trips|Even hours|End at|vertime|Off duty/,
  );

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
  await expect(totals(page)).toContainText('Routes take 51 min to 1 h 35');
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

test('even hours are priced against a run for the lowest cost, also after a restart', async ({ app, page }) => {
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
  await expect(totals(page)).toContainText(/No cheaper plan was found|more than the cheapest/, SOLVING);
  await app.seed({ plan: planOf({ x: 'a c', y: 'b' }) });
  // Cheapest: 10 + 1 + 10.05 km and 2 km. Even: each van goes to a far stop, for 20 and 20.10 km.
  await expect(totals(page)).toContainText('17.05 (74.0%) more than the cheapest plan found');

  await app.restart();
  await button(totals(page), 'What does that cost?').click();
  await expect(totals(page)).toContainText('17.05 (74.0%) more', SOLVING);
  await expectRoutes(app, { x: 'a c', y: 'b' });
});

test("a stop's windows, a vehicle's hours and its overtime lie on the timeline's clock", async ({ app, page }) => {
  const hours = { from: 8 * HOUR, until: 10 * HOUR };
  const costs = { ...van('x', 1).costs, overtime: { after: 2 * HOUR, perHour: 60 } };
  const windows = [
    { from: 8 * HOUR, until: 8.5 * HOUR },
    { from: 9 * HOUR, until: 9.5 * HOUR },
  ];
  await openDay(
    app,
    { x: 'a', y: 'b' },
    {
      vehicles: [
        { ...van('x', 1), hours },
        { ...van('y', 2), hours: { ...hours, until: null }, costs },
      ],
      // Van 2 drives 8 km in 12 minutes, so it is back at 11:00.
      orders: [
        { ...ORDERS[0], windows, skills: ['fridge'], priority: 5 },
        { ...ORDERS[1], service: 168 * MINUTE },
      ],
    },
  );
  const hourMark = async (time: string) => (await spot(page.locator('.clock').getByText(time))).x;
  async function expectSpan(mark: Locator, from: string, until: string) {
    const [left, right] = [await hourMark(from), await hourMark(until)];
    const { x, width } = (await mark.boundingBox())!;
    expect(Math.abs(x - left)).toBeLessThan(8);
    expect(Math.abs(x + width - right)).toBeLessThan(8);
  }
  await expect(row(page, 'Van 2')).toContainText('1 h overtime');
  await expectSpan(lane(page, 'Van 2').locator('.overtime'), '10:00', '11:00');
  await expect(lane(page, 'Van 1').locator('.overtime')).toHaveCount(0);
  await expect(lane(page, 'Van 1').locator('.off-duty')).toHaveAttribute('d', /^(M[^M]+){2}$/);
  await expect(lane(page, 'Van 2').locator('.off-duty')).toHaveAttribute('d', /^M[^M]+$/);

  await expect(lane(page, 'Van 2').locator('.window')).toHaveAttribute('d', '');
  await find(page, 'Bakery');
  await expectSpan(lane(page, 'Van 2').locator('.window'), '08:00', '09:30');
  await expect(card(page)).toContainText('needs fridge · priority 5');
  await expect(lane(page, 'Van 1')).toContainText('lacks equipment');
  await app.shot('spans');
});

test('the totals lead to each broken route, whose overload is given in the unit at fault', async ({ app, page }) => {
  const pallets = (amount: number) => ({ pallets: toQuantity(amount) });
  const vehicles = [{ ...van('x', 1), capacity: { ...kg(400), ...pallets(1) } }, van('y', 2)];
  const orders = [{ ...ORDERS[0], delivery: { ...kg(100), ...pallets(2) } }, ...ORDERS.slice(1)];
  await openDay(app, { x: 'a', y: 'b c d e f' }, { vehicles, orders });
  await expect(lane(page, 'Van 1')).toContainText('2 of 1 pallet');
  await expect(lane(page, 'Van 2')).toContainText('500 of 400 kg');
  for (const name of ['Van 1', 'Van 2', 'Van 1']) {
    await button(totals(page), '2 routes break a rule').click();
    await expect(card(page)).toContainText(new RegExp(`${name}.*more than the vehicle carries`, 's'));
  }
});

test('before there is a fleet, that is said once and not for each order', async ({ app, page }) => {
  await openDay(app, {}, { vehicles: [] });
  await expect(page.getByText('There are no vehicles yet.')).toBeVisible();
  await expect(page.getByText('No vehicle works on this day')).toBeVisible();
  await row(page, 'Bakery').click();
  await expect(card(page)).toContainText('no vehicle');
  await expect(page.getByRole('tree')).not.toContainText('no vehicle');
});
