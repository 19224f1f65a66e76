import type { ServerResponse } from 'node:http';
import type { BackendEvent } from '../../app/api.ts';
import { lineOf, startMessages } from './http.ts';

/** A browser opens six connections to one address. With all six listening, no call would get through. */
export const MOST_PAGES = 4;

const DISPLACED = 'Loadline is open in too many tabs, so this one no longer follows changes. Reload it to go on here.';

/** The open tabs, each listening for events. */
export class Pages {
  private readonly listening = new Set<ServerResponse>();

  add(response: ServerResponse): void {
    startMessages(response);
    this.listening.add(response);
    response.on('close', () => this.listening.delete(response));
    const [oldest] = this.listening;
    if (this.listening.size > MOST_PAGES) this.dismiss(oldest, DISPLACED);
  }

  send(event: BackendEvent): void {
    if (this.listening.size === 0) return;
    const line = lineOf({ kind: 'event', event });
    for (const response of this.listening) response.write(line);
  }

  dismissAll(message: string): void {
    for (const response of this.listening) this.dismiss(response, message);
  }

  private dismiss(response: ServerResponse, message: string): void {
    this.listening.delete(response);
    response.end(lineOf({ kind: 'event', event: { name: 'trouble', data: { message } } }));
  }
}
