import type { Guard } from './guard.ts';

const [SERVER, DESKTOP, GATE] = ['browser/server', 'desktop/desktop', 'handlers/gate'];
const SECURITY = 'main/desktop/security.ts';
const REQUESTS = 'main/browser/guard.ts';

export const ACCESS_GUARDS: Guard[] = [
  // Another loopback address, so that the trial never opens a port to the network.
  {
    name: 'address bound',
    cut: ['main/browser/server.ts', 'port, LOOPBACK', "port, '127.0.0.2'"],
    test: [SERVER, 'binds to loopback'],
  },
  { name: 'Host', cut: [REQUESTS, "!own.includes(host ?? '')", 'false'], test: [SERVER, 'foreign Host'] },
  { name: 'Origin', cut: [REQUESTS, 'origin !== undefined', 'false'], test: [SERVER, 'foreign Host'] },
  {
    name: 'token',
    cut: ['main/browser/routes.ts', 'requireToken(request, url, site.token)'],
    test: [SERVER, 'without the token'],
  },
  { name: 'private token file', cut: ['main/browser/address.ts', 'mode: 0o600'], test: [SERVER, 'only this user'] },
  { name: 'private data folder', cut: ['main/backend.ts', ', mode: 0o700'], test: [SERVER, 'only this user'] },
  {
    name: 'declared size of a body',
    cut: ['main/browser/http.ts', "Number(request.headers['content-length'])", '0'],
    test: [SERVER, 'too large'],
  },
  {
    name: 'real size of a body',
    cut: ['main/browser/http.ts', '(size += chunk.length)', 'size'],
    test: [SERVER, 'too large'],
  },
  {
    name: 'own files only',
    cut: ['main/page-files.ts', 'paths.get(urlPath)', 'paths.get(urlPath) ?? decodeURIComponent(urlPath)'],
    test: [DESKTOP, 'its scheme'],
  },
  {
    name: 'own downloads only',
    cut: ['main/browser/transfers.ts', '!this.downloads.delete(id)', 'false'],
    test: [SERVER, 'nothing outside'],
  },
  {
    name: 'content policy in a browser',
    cut: ['main/browser/routes.ts', 'Object.entries(SAFE_HEADERS)'],
    test: [SERVER, 'content policy'],
  },
  {
    name: 'content policy in the window',
    cut: ['main/desktop/page.ts', '...SAFE_HEADERS,'],
    test: [DESKTOP, 'its scheme'],
  },
  { name: 'sandbox', cut: ['main/desktop/window.ts', 'sandbox: true', 'sandbox: false'], test: [DESKTOP, 'sandboxed'] },
  {
    name: 'context isolation',
    cut: ['main/desktop/window.ts', 'contextIsolation: true', 'contextIsolation: false'],
    test: [DESKTOP, 'sandboxed'],
  },
  { name: "sender's window", cut: [SECURITY, 'sender === webContents &&'], test: [DESKTOP, 'another window'] },
  { name: "sender's frame", cut: [SECURITY, '?.parent === null'], test: [DESKTOP, 'another window'] },
  {
    name: "sender's address",
    cut: [SECURITY, '&& senderFrame.url.startsWith(PAGE_URL)'],
    test: [DESKTOP, 'another window'],
  },
  { name: 'no navigation', cut: [SECURITY, "'will-navigate'", "'never'"], test: [DESKTOP, 'cannot navigate'] },
  { name: 'no webview', cut: [SECURITY, "'will-attach-webview'", "'never'"], test: [DESKTOP, 'cannot navigate'] },
  { name: 'no new window', cut: [SECURITY, "'deny'", "'allow'"], test: [DESKTOP, 'cannot navigate'] },
  {
    name: 'only https links',
    cut: [SECURITY, "URL.parse(url)?.protocol === 'https:'", 'true'],
    test: [DESKTOP, 'cannot navigate'],
  },
  { name: 'permission requests', cut: [SECURITY, 'grant(false)', 'grant(true)'], test: [DESKTOP, 'permissions'] },
  { name: 'permission checks', cut: [SECURITY, '() => false', '() => true'], test: [DESKTOP, 'permissions'] },
  {
    name: "Electron's event withheld",
    cut: ['main/desktop/preload.ts', 'listener(event)', 'listener(_, event)'],
    test: [DESKTOP, 'hears only data'],
  },
  {
    name: 'one instance',
    cut: ['main/desktop/desktop.ts', '!app.requestSingleInstanceLock()', 'false'],
    test: [DESKTOP, 'second start'],
  },
  {
    name: 'known calls only',
    cut: ['main/handlers/gate.ts', '!Object.hasOwn(table, name)', '!(name in table)'],
    test: [GATE, 'is no call'],
  },
  {
    name: 'input checked',
    cut: ['main/handlers/gate.ts', 'handler.input.safeParse(input)', '{ success: true, data: input }'],
    test: [GATE, 'checks its input'],
  },
  { name: 'size of a call', cut: ['main/handlers/gate.ts', '!isModest(input)', 'false'], test: [GATE, 'unfolds'] },
  {
    name: 'no path as a backup',
    cut: ['main/safety/backup-folder.ts', '!NAME.test(id) || !this.names().includes(id)', 'false'],
    test: ['safety/backups', 'wrong file'],
  },
  {
    name: 'size of a VRPLIB file',
    cut: ['app/formats/vrplib/read.ts', "'DIMENSION', MOST_NODES", "'DIMENSION', Infinity"],
    test: ['fuzz/fuzz', 'dimension.vrp'],
  },
  {
    name: 'depth of JSON',
    cut: ['app/formats/vroom/parse.ts', 'refuseIfDeep(text);'],
    test: ['fuzz/fuzz', 'nested.json'],
  },
  {
    name: 'unpacked size of a workbook',
    cut: ['main/imports/inflate.ts', 'Math.max(1, most)', '2 ** 28'],
    test: ['import/limits', 'hides a single byte'],
  },
];
