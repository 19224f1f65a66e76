import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import buildScreen from '../e2e/setup.ts';
import { chromiumOptions } from './chromium.ts';
import { startServer, type Call } from './served.ts';

export interface BrowserApp {
  page: Page;
  call: Call;
  /** The backend's process. */
  pid: number;
  /** The date on which the page opens. */
  today: string;
  open(): Promise<void>;
}

/** The app on an empty database in a window of 1366 x 768, for scripts that are not tests. It asks for no tiles. */
export async function withApp(use: (app: BrowserApp) => Promise<void>) {
  const removeBuild = await buildScreen();
  if (removeBuild) process.once('exit', removeBuild);
  const dataFolder = mkdtempSync(join(tmpdir(), 'loadline-app-'));
  const browser = await chromium.launch(chromiumOptions());
  const server = await startServer(dataFolder);
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: 'en-GB' });
    const open = async () => void (await page.goto(server.url));
    await use({ page, call: server.call, pid: server.pid, today: new Date().toLocaleDateString('sv'), open });
  } finally {
    await browser.close();
    await server.stop();
    rmSync(dataFolder, { recursive: true, force: true, maxRetries: 5 });
  }
}
