import { realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import type { PlanResult } from '../../app/index.ts';
import { ROOT } from '../../main/paths.ts';
import { chromiumOptions } from '../../tests/support/chromium.ts';
import { median, timeStart } from '../support/first-screen.ts';
import { scratchFolder } from '../support/scratch.ts';
import { PLAIN_ENV, run, sizeOf } from './shell.ts';

const USE = `import { plan, type PlanResult } from 'loadline';
const place = { id: 'A', latitude: 47, longitude: 9 };
const result: PlanResult = await plan({ depots: [place], vehicles: [{ id: 'V', capacity: {} }], orders: [place] });
// @ts-expect-error: the types are real.
result.nothing;
if (result.routes.length !== 1) throw new Error('The library made no route.');`;

/** Installs globally under a prefix of its own, then plans, serves and imports from another folder. */
export async function tryInstall(label: string, source: string, dayFolder: string): Promise<void> {
  const [prefix, elsewhere] = [scratchFolder(), scratchFolder()];
  run(elsewhere, 'npm', 'install', '--global', '--prefix', prefix, source);
  const loadline = join(prefix, 'bin/loadline');
  const lists = [join(dayFolder, 'orders.csv'), '--fleet', join(dayFolder, 'fleet.csv')];
  const plan: PlanResult = JSON.parse(
    run(elsewhere, loadline, 'plan', ...lists, '--seconds', '5', '--out', 'sheets', '--json'),
  );
  if (!plan.valid) throw new Error('The plan breaks a rule.');

  const browser = await chromium.launch(chromiumOptions());
  const screens: number[] = [];
  for (let round = 0; round < 5; round++) {
    const { server, screen } = await timeStart(browser, join(elsewhere, 'data'), {
      command: [loadline],
      env: PLAIN_ENV,
    });
    screens.push(screen);
    await server.stop();
  }
  await browser.close();

  const library = join(prefix, 'lib');
  writeFileSync(join(library, 'use.mts'), USE);
  run(library, process.execPath, 'use.mts');
  run(
    library,
    process.execPath,
    join(ROOT, 'node_modules/typescript/bin/tsc'),
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    'use.mts',
  );
  console.log(
    `${label}: ${sizeOf(realpathSync(join(library, 'node_modules/loadline')))} installed; ${plan.routes.length} routes, ` +
      `${plan.unplanned.length} unplanned, cost ${plan.cost}; first screen in ${median(screens).toFixed(0)} ms; the library runs and type-checks`,
  );
}
