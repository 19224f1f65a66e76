import { contextBridge, ipcRenderer, type IpcRendererEvent } from 'electron';
import type { BackendEvent, Transport } from '../../app/api.ts';
import { CALL_CHANNEL, EVENT_CHANNEL } from './channels.ts';

const transport: Transport = {
  call: (name, input) => ipcRenderer.invoke(CALL_CHANNEL, name, input),
  listen(listener) {
    // Electron's own event would hand the page all of `ipcRenderer`.
    const relay = (_: IpcRendererEvent, event: BackendEvent): void => listener(event);
    ipcRenderer.on(EVENT_CHANNEL, relay);
    return () => void ipcRenderer.off(EVENT_CHANNEL, relay);
  },
};

contextBridge.exposeInMainWorld('loadline', transport);
