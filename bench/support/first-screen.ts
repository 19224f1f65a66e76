import type { Browser } from '@playwright/test';
import { startServer } from '../../tests/support/served.ts';

/** Milliseconds from starting `loadline serve` to its address, and to its first screen in a browser that is open already. */
export async function timeStart(
  browser: Browser,
  ...serving: Parameters<typeof startServer>
): Promise<{ server: Awaited<ReturnType<typeof startServer>>; address: number; screen: number }> {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, bypassCSP: true });
  const start = performance.now();
  const server = await startServer(...serving);
  const address = performance.now() - start;
  try {
    await page.goto(server.url);
    // A planned day's totals, or the offer of the sample day.
    await page.waitForFunction(`document.querySelector('main')?.innerText.match(/all planned|sample/i)`);
    return { server, address, screen: performance.now() - start };
  } catch (error) {
    await server.stop();
    throw error;
  } finally {
    await page.close();
  }
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
