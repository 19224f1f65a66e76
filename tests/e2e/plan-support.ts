import type { Locator, Page } from '@playwright/test';
import { newDepot, newVehicle } from '../../app/model/fleet.ts';
import { newOrder } from '../../app/model/order.ts';
import { EARTH_RADIUS, RADIANS_PER_DEGREE } from '../../app/model/position.ts';
import { DETOUR_FACTOR } from '../../app/model/travel.ts';
import { toQuantity } from '../../app/model/units.ts';
import { planOf, written } from '../edits/small-day.ts';
import type { Seed } from '../support/seed.ts';
import { expect, settled, SOLVING, type App } from './fixture.ts';
import { button, stored } from './records-support.ts';

/** This many estimated kilometres from the depot, on the equator. */
export function at(east: number, north = 0) {
  const degrees = (km: number) => (km * 1000) / DETOUR_FACTOR / EARTH_RADIUS / RADIANS_PER_DEGREE;
  return { latitude: degrees(north), longitude: 10 + degrees(east) };
}

export const kg = (amount: number) => ({ kg: toQuantity(amount) });
export const van = (id: string, number: number) =>
  newVehicle({ id, name: `Van ${number}`, depotId: 'D', capacity: kg(400) });

/** Orders a to f of 100 kg, along one road at 2, 4, ... 12 km. Vans x, y and z carry 400 kg, and cost 1 a kilometre. */
export const ORDERS = ['Bakery', 'Butcher', 'Chemist', 'Dairy', 'Hotel', 'School'].map((name, index) =>
  newOrder({ id: 'abcdef'[index], name, position: at(2 * index + 2), delivery: kg(100) }),
);

export async function openDay(app: App, routes: Record<string, string>, seed: Partial<Seed> = {}) {
  const depots = [newDepot({ id: 'D', name: 'Yard', position: at(0) })];
  const vehicles = [...'xyz'].map((id, index) => van(id, index + 1));
  await app.seed({ depots, vehicles, orders: ORDERS, plan: planOf(routes), ...seed });
  await app.open();
}

/** Waits until the backend holds these routes, written as `planOf` reads them. */
export async function expectRoutes(app: App, routes: Record<string, unknown>) {
  await expect.poll(async () => written((await app.call('day.open', { date: app.today })).plan)).toEqual(routes);
}

export const row = (page: Page, name: string) =>
  page.getByRole('treeitem').filter({ has: page.getByText(name, { exact: true }) });
export const unplanned = (page: Page) => page.getByRole('treeitem', { name: /^Unplanned/ });
export const card = (page: Page) => page.locator('#selection-card');
export const totals = (page: Page) => page.getByRole('region', { name: 'Totals' });
export const lane = (page: Page, vehicle: string) =>
  page.getByRole('group', { name: 'Load timeline' }).getByRole('img', { name: `${vehicle}:` });
export const tick = (page: Page, orderId: string) => page.locator(`.tick[data-order="${orderId}"]`);

export async function choose(page: Page, menu: string, item: string | RegExp, within: Page | Locator = page) {
  await button(within, menu).click();
  await page.getByRole('menuitem', { name: item }).click();
  await expect(page.getByRole('menu')).toBeHidden();
}

export async function importList(page: Page, name: string, text: string, press = (target: Locator) => target.click()) {
  const chooser = page.waitForEvent('filechooser');
  await press(button(page.getByRole('banner'), 'Import'));
  await (await chooser).setFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
  await press(page.getByRole('dialog').getByRole('button', { name: /^Import \d/ }));
  await expect(page.getByRole('dialog')).toBeHidden();
}

/** Makes a search outlast the test, so that it is still running whenever the test looks. */
export async function planUntilStopped(app: App) {
  const settings = { ...(await stored(app).settings()), planningTime: 3600 };
  await app.call('edit', { label: 'plan for longer', changes: [{ kind: 'settings', settings }] });
}

/** Starts a run, and waits until its result is stored. */
export async function planned(page: Page, start = () => button(page, 'Plan routes').click()) {
  const started = page.waitForResponse(
    (response) => response.request().postData()?.includes('planning.start') ?? false,
  );
  await start();
  await started;
  await expect(button(page, 'Plan routes')).toBeVisible(SOLVING);
}

export interface Spot {
  x: number;
  y: number;
}

/** A point of an element, as shares of its width and height. */
export async function spot(element: Locator, across = 0.5, down = 0.5): Promise<Spot> {
  await element.hover({ trial: true, force: true });
  await settled(element.page());
  const { x, y, width, height } = (await element.boundingBox())!;
  return { x: x + width * across, y: y + height * down };
}

/** Presses at the first point and moves through the others, with the button still down. */
export async function carry(page: Page, from: Spot, ...path: Spot[]) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  for (const { x, y } of path) await page.mouse.move(x, y, { steps: 4 });
}

export async function drag(page: Page, from: Spot, ...path: Spot[]) {
  await carry(page, from, ...path);
  await page.mouse.up();
}

export async function find(page: Page, name: string) {
  await page.getByRole('searchbox', { name: 'Find a stop' }).fill(name);
  await page.keyboard.press('Enter');
  await expect(card(page)).toContainText(name);
}

/** Where the canvas has a stop: the ring of a selected stop is an element, and so can be asked. */
export async function onMap(page: Page, name: string) {
  await find(page, name);
  const place = await spot(page.locator('.map-handle'));
  await button(card(page), 'Close').click();
  return place;
}
