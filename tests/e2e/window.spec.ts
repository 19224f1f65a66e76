import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { _electron, expect, test } from '@playwright/test';
import { ROOT } from '../../main/paths.ts';
import { changesFor, spiralDay } from '../support/seed.ts';

// Read from the files, as importing the package would start a download.
const PACKAGE = join(ROOT, 'node_modules/electron');
const installed = existsSync(join(PACKAGE, 'path.txt'));
const headless = process.platform === 'linux' && !process.env.DISPLAY;
const askedFor = process.env.npm_lifecycle_event === 'test:window';

test.skip(
  !askedFor && (!installed || headless),
  'Needs a display and the Electron binary: run "npx install-electron".',
);

test('the real window plans a day in a utility process, from a page that has no Node', async () => {
  const window = await _electron.launch({
    executablePath: join(PACKAGE, 'dist', readFileSync(join(PACKAGE, 'path.txt'), 'utf8')),
    args: [ROOT],
    env: { ...process.env, LOADLINE_DATA: test.info().outputPath('data'), LOADLINE_TILES: '' },
  });
  try {
    const page = await window.firstWindow();
    await page.getByRole('main').waitFor();
    expect(await page.evaluate('[typeof require, typeof process]')).toEqual(['undefined', 'undefined']);
    const changes = changesFor(spiralDay(new Date().toLocaleDateString('sv')));
    await page.evaluate((given) => globalThis.loadline.call('edit', { label: 'add', changes: given }), changes);
    await page.getByRole('button', { name: 'Plan routes' }).first().click();
    const lastStep = () =>
      page.evaluate('loadline.call("workspace.open", null).then(({ value }) => value.history.undo)');
    await expect.poll(lastStep).toBe('plan routes');
  } finally {
    await window.close();
  }
});
