import { statSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { DATABASE_FILE } from '../../main/safety/open-data.ts';
import { chromiumOptions } from '../../tests/support/chromium.ts';
import { median, timeStart } from '../support/first-screen.ts';
import { scratchFolder } from '../support/scratch.ts';
import { daysAgo, fill } from './fill.ts';

const ROUNDS = 7;
/** The first call after a start also waits for the browser to close its page, which would hide a slow store. */
const OPENED_EACH_ROUND = 5;
const MOST_RATIO = 2;

/** A year of data beside one day of it, taking turns. Returns whether the year keeps within the limit. */
export async function compareOpening(days = 250): Promise<boolean> {
  const scratch = scratchFolder();
  const sides = [1, days].map((count, side) => {
    const folder = join(scratch, String(side));
    fill(folder, count);
    console.log(`${count} days: ${(statSync(join(folder, DATABASE_FILE)).size / 1e6).toFixed(1)} MB`);
    return {
      folder,
      times: { 'start to address': [], 'start to first screen': [], 'open a day': [] } as Record<string, number[]>,
    };
  });
  const browser = await chromium.launch(chromiumOptions());
  for (let round = 0; round < ROUNDS; round++) {
    for (const [side, { folder, times }] of sides.entries()) {
      const { server, address, screen } = await timeStart(browser, folder);
      for (let opened = 0; opened < OPENED_EACH_ROUND; opened++) {
        const share = (opened * ROUNDS + round) / (OPENED_EACH_ROUND * ROUNDS);
        const start = performance.now();
        const { orders } = await server.call('day.open', { date: daysAgo(side * Math.floor(share * days)) });
        times['open a day'].push(performance.now() - start);
        if (orders.length === 0) throw new Error('An empty day was timed. Did midnight pass?');
      }
      times['start to address'].push(address);
      times['start to first screen'].push(screen);
      await server.stop();
    }
  }
  await browser.close();
  const ratios = Object.keys(sides[0].times).map((name) => {
    const [day, year] = sides.map(({ times }) => median(times[name]));
    console.log(
      `${name}: ${day.toFixed(0)} ms with one day, ${year.toFixed(0)} ms with ${days}, ratio ${(year / day).toFixed(2)}`,
    );
    return year / day;
  });
  return Math.max(...ratios) <= MOST_RATIO;
}
