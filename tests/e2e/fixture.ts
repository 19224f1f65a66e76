import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect, type Page } from '@playwright/test';
import { chromiumOptions } from '../support/chromium.ts';
import { changesFor, type Seed } from '../support/seed.ts';
import { startServer, type Call } from '../support/served.ts';
import { startTiles } from '../support/tiles.ts';

export { expect };

/** Solvers run in processes of their own at low priority, so a busy machine can keep them waiting for long. */
export const SOLVING = { timeout: 170_000 };

/** A zone where it is about noon, so that the date never changes under a test. In these names, + means west. */
const hoursWest = new Date().getUTCHours() - 12;
const TIME_ZONE = `Etc/GMT${hoursWest < 0 ? '' : '+'}${hoursWest}`;

/** What the browser reports when it asks a backend that has gone. */
const UNREACHABLE = /net::ERR|Failed to fetch dynamically imported module/;

/** Waits for what the screen puts off and that can shift it: fonts, idle work, the map, and the measuring of rows. */
export async function settled(page: Page) {
  await page.evaluate(async () => {
    const frame = () => new Promise(requestAnimationFrame);
    await frame();
    await document.fonts.ready;
    // Idle callbacks run in turn, so this one follows those of the screen, which have the same limit.
    await new Promise((resolve) => requestIdleCallback(resolve, { timeout: 500 }));
    await frame();
    await frame();
  });
}

export interface App {
  /** The date on which the page opens. */
  today: string;
  dataFolder: string;
  /** Straight to the backend. A refusal is thrown. */
  call: Call;
  seed(seed: Partial<Seed>): Promise<void>;
  /** Loads the app in the test's page, or in another tab. */
  open(tab?: Page): Promise<void>;
  /** Kills the backend, starts another on the same data, and opens it. */
  restart(whileDown?: () => void): Promise<void>;
  stop(): Promise<void>;
  /** Saves NAME.png in the folder LOADLINE_SHOTS, or among the test's results. */
  shot(name: string): Promise<void>;
  /** Console errors and blocked requests so far. A test fails if it ends with any, so it takes out those it expects. */
  errors: string[];
}

export const test = base.extend<{ app: App }>({
  launchOptions: [chromiumOptions(), { scope: 'worker' }],
  timezoneId: TIME_ZONE,

  async app({ page, context }, use, testInfo) {
    const errors: string[] = [];
    let down = false;
    const report = (error: string) => (down && UNREACHABLE.test(error)) || errors.push(error);
    context.on('console', (message) => message.type() === 'error' && report(message.text()));
    context.on('weberror', (failure) => report(failure.error().stack || failure.error().message));
    await context.route(/^(?!http:\/\/127\.0\.0\.1:)/, (route) => {
      errors.push(`Blocked a request to ${route.request().url()}`);
      return route.abort();
    });

    const tiles = await startTiles();
    const dataFolder = mkdtempSync(join(tmpdir(), 'loadline-e2e-'));
    const start = () => startServer(dataFolder, { env: { LOADLINE_TILES: tiles.url, TZ: TIME_ZONE } });
    let server = await start();
    const app: App = {
      today: new Date().toLocaleDateString('sv', { timeZone: TIME_ZONE }),
      dataFolder,
      errors,
      call: (name, input) => server.call(name, input),
      async seed(seed) {
        await app.call('edit', { label: 'add test data', changes: changesFor({ date: app.today, ...seed }) });
      },
      async open(tab = page) {
        await tab.goto(server.url);
        await tab.getByRole('main').waitFor();
        await settled(tab);
      },
      async restart(whileDown) {
        down = true;
        await page.goto('about:blank');
        await server.stop('SIGKILL');
        whileDown?.();
        server = await start();
        down = false;
        await app.open();
      },
      stop() {
        down = true;
        return server.stop();
      },
      async shot(name) {
        const folder = process.env.LOADLINE_SHOTS ?? testInfo.outputDir;
        await page.screenshot({ path: join(folder, `${name}.png`), animations: 'disabled' });
      },
    };
    await use(app);

    const unexpected = [...errors];
    await server.stop();
    tiles.close();
    rmSync(dataFolder, { recursive: true, force: true, maxRetries: 5 });
    expect(unexpected, 'errors in the console').toEqual([]);
  },
});
