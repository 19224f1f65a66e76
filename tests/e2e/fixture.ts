import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect, type Page } from '@playwright/test';
import { chromiumOptions } from '../support/chromium.ts';
import { changesFor, type Seed } from '../support/seed.ts';
import { startServer, type Call } from '../support/served.ts';
import { startTiles } from '../support/tiles.ts';

export { expect };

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

  async app({ page, context }, use, testInfo) {
    const errors: string[] = [];
    context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    context.on('weberror', (failure) => errors.push(failure.error().stack ?? failure.error().message));
    await context.route(/^(?!http:\/\/127\.0\.0\.1:)/, (route) => {
      errors.push(`Blocked a request to ${route.request().url()}`);
      return route.abort();
    });

    const tiles = await startTiles();
    const dataFolder = mkdtempSync(join(tmpdir(), 'loadline-e2e-'));
    const start = () => startServer(dataFolder, { env: { LOADLINE_TILES: tiles.url } });
    let server = await start();
    const app: App = {
      today: new Date().toLocaleDateString('sv'),
      dataFolder,
      errors,
      call: (name, input) => server.call(name, input),
      async seed(seed) {
        await app.call('edit', { label: 'add test data', changes: changesFor({ date: app.today, ...seed }) });
      },
      async open(tab = page) {
        await tab.goto(server.url);
        await tab.getByRole('main').waitFor();
      },
      async restart(whileDown) {
        await page.goto('about:blank');
        await server.stop('SIGKILL');
        whileDown?.();
        server = await start();
        await app.open();
      },
      stop: () => server.stop(),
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
