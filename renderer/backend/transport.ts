import type { Transport } from '../../app/api.ts';
import { httpTransport } from './http.ts';

declare global {
  interface Window {
    /** Set by Electron's preload. */
    loadline?: Transport;
  }
}

export const transport: Transport = window.loadline ?? httpTransport();
