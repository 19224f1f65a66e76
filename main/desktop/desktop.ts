import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { app, dialog, ipcMain, Menu, type BrowserWindow } from 'electron';
import type { BackendEvent } from '../../app/api.ts';
import { openBackend } from '../backend.ts';
import { withdrawAddress } from '../browser/address.ts';
import { defaultDataFolder } from '../data-folder.ts';
import { explainFileError } from '../files.ts';
import { pageFiles } from '../page-files.ts';
import { CALL_CHANNEL, EVENT_CHANNEL } from './channels.ts';
import { nativeFiles } from './files.ts';
import { menuTemplate } from './menu.ts';
import { registerPageScheme, servePage } from './page.ts';
import { confine, isOwnPage, restrictSession } from './security.ts';
import { startUtilityProcess } from './utility-process.ts';
import { openWindow } from './window.ts';

export async function startDesktop(): Promise<void> {
  const dataFolder = defaultDataFolder();
  const windowFolder = join(dataFolder, 'window');
  try {
    // Chromium gets a folder of its own. The lock goes with it, so there is one instance for each set of data.
    mkdirSync(windowFolder, { recursive: true, mode: 0o700 });
    app.setPath('userData', windowFolder);
    if (!app.requestSingleInstanceLock()) return app.quit();
    app.enableSandbox();
    registerPageScheme();
    app.on('web-contents-created', (_, contents) => confine(contents));
    await app.whenReady();
    open(dataFolder);
  } catch (error) {
    dialog.showErrorBox('Loadline cannot start', (explainFileError(error, 'write', dataFolder) as Error).message);
    app.quit();
  }
}

function open(dataFolder: string): void {
  restrictSession();
  servePage(pageFiles());
  const send = (event: BackendEvent): void => {
    if (!window.isDestroyed()) window.webContents.send(EVENT_CHANNEL, event);
  };
  const backend = openBackend({
    dataFolder,
    files: nativeFiles(() => window),
    startProcess: startUtilityProcess,
    send,
  });
  withdrawAddress(dataFolder);
  app.on('will-quit', backend.close);
  app.on('window-all-closed', () => app.quit());
  ipcMain.handle(CALL_CHANNEL, (event, name: unknown, input: unknown) => {
    if (!isOwnPage(event, window)) return { ok: false, refused: true, message: 'Loadline answers only its own page.' };
    return backend.call(name, input);
  });

  const window: BrowserWindow = openWindow(backend.context.explain);
  app.on('second-instance', () => {
    if (window.isMinimized()) window.restore();
    window.focus();
  });
  const menu = menuTemplate(dataFolder, async (command) => {
    // A page may open a file dialog only after a gesture, and it does not count a menu as one.
    await window.webContents.executeJavaScript('0', true);
    send({ name: 'menu', data: { command } });
  });
  Menu.setApplicationMenu(Menu.buildFromTemplate(menu));
}
