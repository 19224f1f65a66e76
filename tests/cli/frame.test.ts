import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { COMMANDS } from '../../main/cli/commands.ts';
import { openWindow } from '../../main/cli/open-app.ts';
import { tempFolder } from '../support/backend.ts';
import { untilEnded } from '../support/processes.ts';
import { useTinyScreen } from '../support/screen.ts';
import { LAUNCHER, startServer } from '../support/served.ts';

const onWindows = process.platform === 'win32';
const loadline = (...args: string[]) =>
  spawnSync(process.execPath, [LAUNCHER, ...args], { cwd: tempFolder(), encoding: 'utf8' });

test('help lists every command, and each command shows examples', () => {
  const { stdout } = loadline('--help');
  for (const name of Object.keys(COMMANDS)) {
    expect(stdout).toMatch(new RegExp(`^  ${name} `, 'm'));
    expect(loadline(name, '--help').stdout).toContain(`Examples:\n  loadline ${name}`);
  }
});

test.each([
  ['fly', 'no command "fly"'],
  ['serve --prot 1', 'no option --prot'],
  ['serve --port', '--port needs a value'],
  ['serve --port many', 'whole number from 0 to 65535'],
  ['serve extra', '"extra" was not expected'],
  ['solve', 'FILE is missing'],
  ['solve none.vrp', 'no such file'],
  ['plan orders.csv', '--fleet FLEET is missing'],
])('"%s" is refused with code 2 and no stack', (line, words) => {
  const { status, stdout, stderr } = loadline(...line.split(' '));
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(words);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test('a second serve names the first, and a killed one leaves no lock', async () => {
  useTinyScreen();
  const dataFolder = tempFolder();
  const first = await startServer(dataFolder);
  onTestFinished(() => first.stop());
  const second = loadline('serve', '--data', dataFolder, '--no-open');
  expect(second).toMatchObject({ status: 2, stderr: expect.stringContaining(first.url) });
  await first.stop('SIGKILL');
  const third = await startServer(dataFolder);
  await third.stop();
  expect(third.url).not.toBe(first.url);
});

test.skipIf(onWindows).each([
  ['SIGINT', [7, null]],
  ['SIGTERM', [null, 'SIGTERM']],
  ['SIGKILL', [null, 'SIGKILL']],
] as const)('%s reaches the Node that an old one relaunches, and its end is passed back', async (signal, end) => {
  const folder = tempFolder();
  const helpers = JSON.stringify(pathToFileURL(join(LAUNCHER, '../node.js')));
  writeFileSync(join(folder, 'old.mjs'), `(await import(${helpers})).relaunch(['new.mjs']);`);
  writeFileSync(
    join(folder, 'new.mjs'),
    `(await import(${helpers})).watchLauncher();
     process.on('SIGINT', () => process.exit(7));
     setTimeout(() => {}, 100_000);
     console.log(String(process.pid));`,
  );
  const launcher = spawn(process.execPath, ['old.mjs'], { cwd: folder });
  const pid = Number(await once(launcher.stdout, 'data'));
  launcher.kill(signal);
  expect(await once(launcher, 'exit')).toEqual(end);
  await untilEnded(pid);
});

test('the window is tried where Electron gives a binary, and given up where it gives none or that fails', async () => {
  const attempt = async (electron: string, exitCode = 0) => {
    const root = tempFolder();
    const ran = join(root, 'ran');
    mkdirSync(join(root, 'node_modules/electron'), { recursive: true });
    writeFileSync(join(root, 'node_modules/electron/index.js'), electron);
    writeFileSync(
      join(root, 'index.js'),
      `require('fs').writeFileSync(${JSON.stringify(ran)}, 'ran'); process.exit(${exitCode})`,
    );
    return [await openWindow(root), existsSync(ran) && readFileSync(ran, 'utf8')];
  };
  const downloads = 'console.log("Downloading"); module.exports = process.execPath';
  expect(await attempt(downloads)).toEqual([true, 'ran']);
  expect(await attempt(downloads, 1)).toEqual([false, 'ran']);
  expect(await attempt('throw new Error("offline")')).toEqual([false, false]);
});

test.skipIf(onWindows)('a terminal gets a progress bar, and Ctrl-C gives the best plan so far', async () => {
  const terminal = ['--import', 'data:text/javascript,process.stderr.isTTY = true'];
  const args = ['plan', 'examples/orders.csv', '--fleet', 'examples/fleet.csv', '--seconds', '200', '--json'];
  const child = spawn(process.execPath, [...terminal, LAUNCHER, ...args], { detached: true });
  onTestFinished(() => void child.kill('SIGKILL'));
  let shown = '';
  child.stderr.on('data', (piece) => (shown += piece));
  const [printed, ended] = [text(child.stdout), once(child, 'close')];
  await vi.waitUntil(() => /\[[#-]+\] [1-9]\d*%/.test(shown), 100_000);
  // To the whole group, solvers included, as a terminal sends it.
  process.kill(-child.pid!, 'SIGINT');
  expect(await ended).toEqual([0, null]);
  expect(JSON.parse(await printed)).toMatchObject({ valid: true, unplanned: [] });
});
