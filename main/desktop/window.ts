import { join } from 'node:path';
import { BrowserWindow } from 'electron';
import { ROOT } from '../paths.ts';
import { PAGE_URL } from './page.ts';

export function openWindow(report: (error: unknown) => void): BrowserWindow {
  const window = new BrowserWindow({
    name: 'main',
    windowStatePersistence: true,
    title: 'Loadline',
    icon: join(ROOT, 'out/icon.png'),
    width: 1366,
    height: 768,
    minWidth: 940,
    minHeight: 600,
    show: false,
    webPreferences: {
      preload: join(ROOT, 'out/preload/preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      // The spell checker would fetch its dictionaries from the web.
      spellcheck: false,
    },
  });
  window.once('ready-to-show', () => window.show());
  // The page holds nothing that is not stored, so after a crash it can simply load again.
  window.webContents.on('render-process-gone', (_, { reason }) => {
    report(new Error(`The page's process ended: ${reason}`));
    if (reason === 'crashed' || reason === 'oom' || reason === 'killed') window.webContents.reload();
  });
  window.loadURL(PAGE_URL).catch(report);
  return window;
}
