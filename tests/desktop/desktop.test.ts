import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import type { BackendEvent, Transport } from '../../app/api.ts';
import { CALL_CHANNEL } from '../../main/desktop/channels.ts';
import { startDesktop } from '../../main/desktop/desktop.ts';
import '../../main/desktop/preload.ts';
import { tempFolder, testBackend } from '../support/backend.ts';
import { useTinyScreen } from '../support/screen.ts';
import { changesFor, spiralDay } from '../support/seed.ts';
import { app, dialog, protocol, reset, session, shell, state, utilityProcess } from './fake-electron.ts';

const date = '2030-01-07';
const page: Transport = state.exposed.loadline;
const seed = () => page.call('edit', { label: 'add', changes: changesFor(spiralDay(date)) });

async function start({ dataFolder = tempFolder(), firstInstance = true } = {}) {
  reset();
  useTinyScreen();
  vi.stubEnv('LOADLINE_DATA', dataFolder);
  state.firstInstance = firstInstance;
  await startDesktop();
  onTestFinished(() => void app.quit());
  const events: BackendEvent[] = [];
  page.listen((...given) => events.push(...given));
  return { window: state.windows[0], events, dataFolder };
}

test('the page plans a day through the preload, in utility processes, and hears only data', async () => {
  const { events } = await start();
  expect(Object.keys(page)).toEqual(['call', 'listen']);
  await seed();
  await page.call('planning.start', { date, mode: 'fresh' });
  const ended = await vi.waitUntil(() => events.find(({ name }) => name === 'planning.ended'), 100_000);
  expect(ended.data).toMatchObject({ outcome: { kind: 'stored' } });
  expect(utilityProcess.fork).toHaveBeenCalled();
  for (const event of events) expect(Object.keys(event)).toEqual(['name', 'data']);
});

test('the window is sandboxed, isolated and remembered, and loads again after a crash', async () => {
  const { window } = await start();
  expect(app.enableSandbox).toHaveBeenCalled();
  const webPreferences = { sandbox: true, contextIsolation: true, nodeIntegration: false, spellcheck: false };
  expect(window.options.webPreferences).toEqual({ ...webPreferences, preload: expect.stringMatching(/\.cjs$/) });
  expect(window.options).toMatchObject({ name: 'main', windowStatePersistence: true });
  window.webContents.emit('render-process-gone', {}, { reason: 'crashed' });
  expect(window.webContents.reload).toHaveBeenCalled();
});

test('a call from another window, frame or address is refused', async () => {
  const { window } = await start();
  const own = { sender: window.webContents, senderFrame: { parent: null, url: window.url } };
  const send = (fields) => state.handlers.get(CALL_CHANNEL)({ ...own, ...fields }, 'days.list', null);
  expect(await send({})).toEqual({ ok: true, value: [] });
  const frames = [null, { parent: {}, url: window.url }, { parent: null, url: 'app://loadline.other.example/' }];
  for (const fields of [{ sender: {} }, ...frames.map((senderFrame) => ({ senderFrame }))]) {
    expect(await send(fields)).toMatchObject({ ok: false, refused: true });
  }
});

test('the page cannot navigate, open a window or embed one; only https links reach the system', async () => {
  const { webContents } = (await start()).window;
  for (const url of ['https://maps.example/', 'file:///program', 'smb://share.example', 'not a link']) {
    const event = { url, preventDefault: vi.fn() };
    for (const name of ['will-navigate', 'will-attach-webview']) webContents.emit(name, event);
    expect(event.preventDefault).toHaveBeenCalledTimes(2);
    expect(webContents.setWindowOpenHandler.mock.lastCall![0]({ url })).toEqual({ action: 'deny' });
  }
  expect(shell.openExternal.mock.calls).toEqual([['https://maps.example/'], ['https://maps.example/']]);
});

test('permissions are denied, and tile requests name the app', async () => {
  await start();
  const { setPermissionRequestHandler, setPermissionCheckHandler, webRequest } = session.defaultSession;
  const answer = vi.fn();
  setPermissionRequestHandler.mock.lastCall![0]({}, 'geolocation', answer);
  expect(answer).toHaveBeenLastCalledWith(false);
  expect(setPermissionCheckHandler.mock.lastCall![0]({}, 'media')).toBe(false);
  webRequest.onBeforeSendHeaders.mock.lastCall![1]({ requestHeaders: {} }, answer);
  expect(answer.mock.lastCall![0].requestHeaders['User-Agent']).toMatch(/^Loadline\/\d/);
});

test('its scheme serves the screen under the content policy, and nothing else', async () => {
  const { window } = await start();
  const get = (url: string) => protocol.handle.mock.lastCall![1]({ url });
  const response = await get(window.url);
  expect(await response.text()).toBe('the page');
  expect(response.headers.get('content-security-policy')).toContain("script-src 'self';");
  for (const url of [`${window.url}..%2fprivate.js`, 'app://other/app.js']) expect((await get(url)).status).toBe(404);
});

test('files go where the dialog says, and nowhere if it is cancelled', async () => {
  await start();
  await seed();
  const folder = tempFolder();
  const filePath = join(folder, 'copy.db');
  dialog.showSaveDialog.mockResolvedValueOnce({ canceled: true, filePath });
  expect(await page.call('backups.make', null)).toEqual({ ok: true, value: null });
  expect(readdirSync(folder)).toEqual([]);
  dialog.showSaveDialog.mockResolvedValueOnce({ canceled: false, filePath });
  expect(await page.call('backups.make', null)).toEqual({ ok: true, value: 'copy.db' });
  dialog.showOpenDialog.mockResolvedValueOnce({ canceled: false, filePaths: [filePath] });
  expect(await page.call('backups.restore', { id: null })).toMatchObject({ value: { changes: null } });
});

test('the menu reaches the page and the log, and uses no shortcut twice', async () => {
  const { events, dataFolder } = await start();
  const items = state.menu.flatMap(({ submenu }) => submenu ?? []);
  const click = (wanted: string) => items.find(({ label }) => label === wanted).click();
  await click('Import…');
  expect(events).toEqual([{ name: 'menu', data: { command: 'import' } }]);
  click('Open the Log');
  expect(shell.openPath).toHaveBeenCalledWith(join(dataFolder, 'loadline.log'));
  const keys = items.flatMap(({ accelerator }) => accelerator ?? []);
  expect(new Set(keys).size).toBe(keys.length);
});

test('a second start brings the first window forward, and opens none', async () => {
  const { window } = await start();
  app.emit('second-instance');
  expect([window.restore, window.focus].map(({ mock }) => mock.calls.length)).toEqual([1, 1]);
  app.quit();
  expect((await start({ firstInstance: false })).window).toBeUndefined();
  expect(app.quit).toHaveBeenCalled();
});

test('data that the browser shell has open is refused with a message', async () => {
  expect((await start({ dataFolder: testBackend().dataFolder })).window).toBeUndefined();
  expect(dialog.showErrorBox).toHaveBeenCalledWith('Loadline cannot start', expect.stringContaining('already open'));
});
