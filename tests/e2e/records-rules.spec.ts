import { orderVisit } from '../../app/model/plan.ts';
import { HOUR, MILE, MINUTE } from '../../app/model/units.ts';
import { spiralDay } from '../support/seed.ts';
import { expect, SOLVING, test } from './fixture.ts';
import { button, field, fill, goTo, gridOf, ordersGrid, stored, submit } from './records-support.ts';

test.beforeEach(async ({ app }) => {
  const day = spiralDay(app.today, 3);
  day.orders[0].windows = [{ from: 14 * HOUR, until: 15 * HOUR }];
  await app.seed({ ...day, plan: { routes: [{ vehicleId: 'V1', visits: [orderVisit('O1'), orderVisit('O2')] }] } });
  await app.open();
});

test('every rule of a vehicle can be set, and is in sight only while in use', async ({ app, page }) => {
  await goTo(page, 'Fleet');
  const grid = gridOf(page, 'Vehicles');
  const dialog = page.getByRole('dialog');
  const rules = {
    Equipment: { Has: 'Fridge, tail lift' },
    Reloads: { 'Most trips': '3', 'Time per reload (min)': '15' },
    Breaks: { 'Break (min)': '20', 'Break starts': '9-10', 'Break 2 (min)': '45' },
    'Driving break': { 'Rest after driving (h)': '4:30' },
    Limits: { 'Longest shift (h)': '10', 'Most driving (h)': '9', 'Most distance (km)': '250', 'Most stops': '30' },
    Overtime: { 'Overtime after (h)': '7.5', 'Overtime per hour': '60' },
    'Route end': { 'Ends at': "Driver's home", 'Home position': '47.1, 9.1' },
    'Roads and speed': { 'Drives as': 'Truck', 'Weight (t)': '7.5', 'Height (m)': '3.4', 'Speed (%)': '80' },
  };
  await grid.getByText('V1').click();
  await button(page, 'Edit').click();
  for (const [group, values] of Object.entries(rules)) {
    const [first] = Object.keys(values);
    await expect(field(page, first)).toHaveCount(0);
    await button(dialog, group).click();
    await expect(field(dialog, first)).toBeFocused();
    await fill(dialog, values);
  }
  await submit(page, 'Save');
  await expect
    .poll(async () => (await stored(app).vehicles())[0])
    .toMatchObject({
      skills: ['fridge', 'tail lift'],
      reloads: { mostTrips: 3, length: 15 * MINUTE },
      breaks: [
        { length: 20 * MINUTE, from: 9 * HOUR, until: 10 * HOUR },
        { length: 45 * MINUTE, from: 11.5 * HOUR, until: 13.5 * HOUR },
      ],
      drivingBreak: { after: 4.5 * HOUR, length: 45 * MINUTE },
      limits: { shift: 10 * HOUR, driving: 9 * HOUR, distance: 250_000, stops: 30 },
      costs: { overtime: { after: 7.5 * HOUR, perHour: 60 } },
      end: { kind: 'home', position: { latitude: 47.1, longitude: 9.1 } },
      profile: { kind: 'truck', tonnes: 7.5, heightMetres: 3.4 },
      speedFactor: 0.8,
    });

  await (await grid.cell('V1', 'Most trips')).click();
  await page.keyboard.press('Delete');
  await expect(grid.header('Time per reload (min)')).toHaveCount(0);
  await expect.poll(async () => (await stored(app).vehicles())[0].reloads).toBeNull();
  await (await grid.cell('V2', 'Ends at')).click();
  await page.keyboard.type('l\n');
  await expect.poll(stored(app).vehicles).toMatchObject([{}, { end: { kind: 'last-stop' } }]);
});

test("a rule's second figure, which the first fills in, is typed over", async ({ app, page }) => {
  await goTo(page, 'Fleet');
  await gridOf(page, 'Vehicles').getByText('V1').click();
  await page.keyboard.press('Shift+Enter');
  await button(page, 'Reloads').press('Enter');
  await page.keyboard.type('3');
  await page.keyboard.press('Tab');
  await page.keyboard.type('15\n');
  await expect.poll(stored(app).vehicles).toMatchObject([{ reloads: { mostTrips: 3, length: 15 * MINUTE } }, {}]);
});

test('every rule of an order can be set', async ({ app, page }) => {
  const grid = await ordersGrid(page);
  const dialog = page.getByRole('dialog');
  await expect(grid.header('Needs')).toHaveCount(0);
  await grid.getByText('Shop 2').click();
  await page.keyboard.press('Shift+Enter');
  for (const group of ['Equipment', 'Priority', 'Set-up time', 'Depot']) await button(dialog, group).click();
  await fill(dialog, { 'Time window': '8-12, 14-17', Needs: 'fridge', 'Set-up (min)': '4', 'Only from depot': 'Yard' });
  await dialog.getByRole('textbox', { name: 'Priority' }).fill('9');
  await submit(page, 'Save');
  await expect
    .poll(async () => (await stored(app).orders())[1])
    .toMatchObject({
      windows: [
        { from: 8 * HOUR, until: 12 * HOUR },
        { from: 14 * HOUR, until: 17 * HOUR },
      ],
      ...{ skills: ['fridge'], priority: 9, setup: 4 * MINUTE, depotId: 'D' },
    });
  await expect(await grid.cell('Shop 2', 'Needs')).toHaveText('fridge');
});

test("the plan's rules are stored as they are switched", async ({ app, page }) => {
  await button(page, 'Rules').click();
  await expect(page.getByRole('slider', { name: 'How even' })).toHaveCount(0);
  await expect(field(page, 'Cost per minute late')).toHaveCount(0);
  await fill(page, { Goal: 'Even working hours' });
  await page.getByRole('slider', { name: 'How even' }).press('End');
  for (const name of ['Use every vehicle', 'pickup-only', 'second visits', 'Split orders', 'Allow lateness']) {
    await page.getByRole('switch', { name }).click();
  }
  await fill(page, { 'Cost per minute late': '2.5' });
  await expect
    .poll(async () => (await stored(app).day()).rules)
    .toEqual({
      ...{ goal: 'even-hours', evenness: 100, useAllVehicles: true, pickupOnlyRoutes: false },
      ...{ secondVisits: false, splitLargeOrders: true, lateCostPerMinute: 2.5 },
    });
});

test('the price of even hours is shown beside the slider', async ({ app, page }) => {
  const day = spiralDay(app.today, 4);
  // Together in the north, but for one far south: the cheapest plan of two vans gives the far one a van of its own.
  const orders = day.orders.map((order, index) => ({
    ...order,
    service: HOUR,
    position: { latitude: index === 0 ? 46.95 : 47.05, longitude: 9 + index / 1000 },
  }));
  const vehicles = day.vehicles.map((vehicle) => ({
    ...vehicle,
    capacity: { kg: 30e6 },
    costs: { ...vehicle.costs, fixed: 500 },
  }));
  await app.seed({ orders, vehicles });
  await button(page, 'Rules').click();
  await fill(page, { Goal: 'Even working hours' });
  await page.getByRole('slider', { name: 'How even' }).press('End');
  await expect.poll(stored(app).day).toMatchObject({ rules: { evenness: 100 } });
  await button(page, 'Plan now').click();
  // Two stops each sends both vans north: 2 x 5.56 km x 1.3 = 14.5 more, on 1,029.
  await expect(page.getByRole('dialog')).toContainText(/costs 14\.\d\d \(1\.4%\) more than the cheapest/, SOLVING);
});

test('settings take effect on the other screens', async ({ app, page }) => {
  await goTo(page, 'Settings');
  await fill(page, {
    ...{ Distances: 'Miles', Clock: '12 hours (2:30 pm)', Currency: '$', Colours: 'Dark', Paper: 'Letter' },
    ...{ 'Service time': '20', 'Planning time': '3', 'Load units': 'Crates' },
  });
  await expect(page.getByText('mph')).toBeVisible();
  await fill(page, { 'Average speed': '3', 'Address of the map tiles': 'javascript:alert(1)' });
  await expect(page.getByRole('alert')).toContainText('must start with https://');
  await fill(page, { 'Address of the map tiles': '' });
  await expect.poll(stored(app).settings).toMatchObject({
    ...{ distanceUnit: 'mi', clock: '12h', currency: '$', theme: 'dark', paper: 'Letter', tileUrl: '' },
    ...{ defaultService: 20 * MINUTE, planningTime: 3, units: ['crates'], kmPerHour: expect.closeTo(4.828, 3) },
  });
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');

  const orders = await ordersGrid(page);
  await expect(await orders.cell('Shop 1', 'Time window')).toHaveText('2:00 pm-3:00 pm');
  // The shops are 1,006 m apart, so 1,308 m by road: 16 min at 3 mph, after 20 min of service from 2:00.
  await expect(await orders.cell('Shop 2', 'Time')).toHaveText('2:36 pm');
  await expect(orders.header('Pickup (crates)')).toHaveCount(1);
  await expect(page.getByText(/\d mi$/).first()).toBeVisible();
  await expect(page.getByText(/\$ \d/).first()).toBeVisible();
  await expect(page.locator('.leaflet-tile')).toHaveCount(0);

  await goTo(page, 'Fleet');
  const cost = await gridOf(page, 'Vehicles').cell('V1', 'Cost per mi ($)');
  await expect(cost).toHaveText('1.6093');
  await cost.click();
  await page.keyboard.type('2\n');
  await expect.poll(stored(app).vehicles).toMatchObject([{ costs: { perKm: expect.closeTo(2000 / MILE, 9) } }, {}]);
});
