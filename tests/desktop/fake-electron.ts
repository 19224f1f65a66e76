/** Stands in for `electron` in every unit test, and is strict where the real one is. */
import { fork } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { vi } from 'vitest';

let ready = false;
const when = (wanted: boolean, work = (...args) => void args) =>
  vi.fn((...args) => {
    if (ready !== wanted) throw new Error(`This can only be called ${wanted ? 'after' : 'before'} the app is ready.`);
    return work(...args);
  });

export const state = {
  firstInstance: true,
  windows: [] as BrowserWindow[],
  handlers: new Map(),
  exposed: {},
  menu: [],
};

export const app = Object.assign(new EventEmitter(), {
  setPath: when(false, (_, path) => void statSync(path)),
  getPath: (name: string) => join('/home', name),
  requestSingleInstanceLock: () => state.firstInstance,
  enableSandbox: when(false),
  whenReady: () => new Promise((resolve) => setImmediate(() => resolve((ready = true)))),
  quit: vi.fn(() => app.emit('will-quit')),
});

export class BrowserWindow extends EventEmitter {
  options;
  url = '';
  webContents = Object.assign(new EventEmitter(), {
    setWindowOpenHandler: vi.fn(),
    reload: vi.fn(),
    executeJavaScript: vi.fn(async () => {}),
    send: (channel: string, value: unknown) =>
      ipcRenderer.emit(channel, { sender: ipcRenderer }, structuredClone(value)),
  });
  isDestroyed = () => false;
  isMinimized = () => true;
  restore = vi.fn();
  focus = vi.fn();
  loadURL = async (url: string) => void (this.url = url);

  constructor(options) {
    super();
    when(true)();
    this.options = options;
    state.windows.push(this);
    app.emit('web-contents-created', {}, this.webContents);
  }
}

export const ipcMain = { handle: (channel: string, handler) => state.handlers.set(channel, handler) };

export const ipcRenderer = Object.assign(new EventEmitter(), {
  async invoke(channel: string, ...args: unknown[]) {
    const [{ webContents, url }] = state.windows;
    const event = { sender: webContents, senderFrame: { parent: null, url } };
    return structuredClone(await state.handlers.get(channel)(event, ...structuredClone(args)));
  },
});

export const contextBridge = { exposeInMainWorld: (name: string, value: unknown) => (state.exposed[name] = value) };
export const protocol = { registerSchemesAsPrivileged: when(false), handle: when(true) };
export const shell = { openExternal: vi.fn(async () => {}), openPath: vi.fn(async () => '') };
export const dialog = { showErrorBox: vi.fn(), showSaveDialog: vi.fn(), showOpenDialog: vi.fn() };
export const Menu = {
  buildFromTemplate: when(true, (items) => items),
  setApplicationMenu: (menu) => (state.menu = menu),
};
export const session = {
  defaultSession: {
    setPermissionRequestHandler: when(true),
    setPermissionCheckHandler: when(true),
    webRequest: { onBeforeSendHeaders: when(true) },
  },
};

export const utilityProcess = {
  fork: when(true, (entry) => {
    const child = fork(join(import.meta.dirname, 'fake-utility-process.ts'), [entry], {
      serialization: 'advanced',
      execArgv: [],
    });
    const utility = Object.assign(new EventEmitter(), {
      pid: undefined as number | undefined,
      postMessage: (message) => void child.send(structuredClone(message), () => {}),
      kill: () => utility.pid !== undefined && child.kill(),
    });
    child.on('spawn', () => Object.assign(utility, { pid: child.pid }).emit('spawn'));
    child.on('message', (message) => utility.emit('message', message));
    child.on('close', (code) => Object.assign(utility, { pid: undefined }).emit('exit', code ?? 1));
    return utility;
  }),
};

export function reset() {
  ready = false;
  Object.assign(state, { firstInstance: true, windows: [], handlers: new Map(), menu: [] });
  app.removeAllListeners();
  ipcRenderer.removeAllListeners();
  vi.clearAllMocks();
}
