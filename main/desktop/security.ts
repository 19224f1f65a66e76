import { session, shell, type BrowserWindow, type IpcMainInvokeEvent, type WebContents } from 'electron';
import { VERSION } from '../about.ts';
import { PAGE_URL } from './page.ts';

/** Tile servers ask for a name and a Referer, and a page on its own scheme sends none. */
const IDENTITY = { 'User-Agent': `Loadline/${VERSION}`, Referer: 'https://loadline.localhost/' };

export function isOwnPage({ sender, senderFrame }: IpcMainInvokeEvent, { webContents }: BrowserWindow): boolean {
  return sender === webContents && senderFrame?.parent === null && senderFrame.url.startsWith(PAGE_URL);
}

/** The page goes nowhere and opens nothing. A link to the web opens in the system's browser. */
export function confine(contents: WebContents): void {
  contents.on('will-navigate', (event) => {
    event.preventDefault();
    openOutside(event.url);
  });
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.setWindowOpenHandler(({ url }) => {
    openOutside(url);
    return { action: 'deny' };
  });
}

export function restrictSession(): void {
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_, __, grant) => grant(false));
  defaultSession.setPermissionCheckHandler(() => false);
  defaultSession.webRequest.onBeforeSendHeaders({ urls: ['https://*/*', 'http://*/*'] }, ({ requestHeaders }, send) =>
    send({ requestHeaders: { ...requestHeaders, ...IDENTITY } }),
  );
}

/** Any other scheme could start a program. */
function openOutside(url: string): void {
  if (URL.parse(url)?.protocol === 'https:') shell.openExternal(url).catch(console.error);
}
