import type { Page, Request } from '@playwright/test';
import { card, carry, find, spot, tick } from '../../tests/e2e/plan-support.ts';
import { button, field } from '../../tests/e2e/records-support.ts';
import { STOPS_PER_ROUTE } from './big-day.ts';
import { frameGaps, timeToRepaint } from './stopwatch.ts';

const PAN_MILLISECONDS = 4000;

export async function repeated(times: number, measure: (round: number) => Promise<number>): Promise<number[]> {
  const results: number[] = [];
  for (let round = 0; round < times; round++) results.push(await measure(round));
  return results;
}

/** Returns once the edit is also stored, so that one sample's work does not fall into the next. */
async function timeEdit(page: Page, eventName: string, act: () => Promise<void>): Promise<number> {
  const isEdit = (request: Request): boolean => request.postData()?.includes('"edit"') ?? false;
  // Chromium reports some answers that were read as a stream, and in full, as aborted.
  const stored = Promise.race([
    page.waitForEvent('requestfinished', isEdit),
    page.waitForEvent('requestfailed', isEdit),
  ]);
  const [milliseconds] = await Promise.all([timeToRepaint(page, eventName, act), stored]);
  return milliseconds;
}

/** From the empty day before it. */
export async function openDay(page: Page): Promise<number> {
  await button(page, 'Previous day').click();
  await page.getByText('No orders on').waitFor();
  return timeToRepaint(page, 'pointerup', () => button(page, 'Next day').click());
}

/** One stop goes back and forth between the timeline's first two routes. */
export async function drop(page: Page, round: number): Promise<number> {
  const neighbour = round % 2 === 0 ? STOPS_PER_ROUTE + 5 : 6;
  await carry(page, await spot(tick(page, 'O5')), await spot(tick(page, `O${neighbour}`), 0));
  await page.getByRole('tooltip').getByText('cost').waitFor();
  return timeEdit(page, 'pointerup', () => page.mouse.up());
}

export async function editDemand(page: Page, round: number): Promise<number> {
  if (round === 0) await find(page, 'Shop 10');
  await field(card(page), 'Delivery in kg').fill(round % 2 === 0 ? '300' : '20');
  return timeEdit(page, 'keydown', () => page.keyboard.press('Enter'));
}

/** Sweeps the map from side to side, far enough that the routes must be drawn again and again. */
export async function pan(page: Page): Promise<number[]> {
  const centre = await spot(page.getByRole('application'));
  return frameGaps(page, async () => {
    await carry(page, centre);
    for (const start = Date.now(); Date.now() - start < PAN_MILLISECONDS;) {
      const turn = (Date.now() - start) / 250;
      await page.mouse.move(centre.x + 350 * Math.sin(turn), centre.y + 80 * Math.sin(turn / 2));
    }
    await page.mouse.up();
  });
}
