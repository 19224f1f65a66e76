import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { TOKEN_HEADER } from '../../app/api/wire.ts';
import { HttpRefusal } from './http.ts';

export const LOOPBACK = '127.0.0.1';

/** Host stops a site that points its own name at this computer. Origin stops one that calls from its own page. */
export function requireOwnPage({ headers: { host, origin }, socket }: IncomingMessage): void {
  const own = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
  if (!own.includes(host ?? '') || (origin !== undefined && origin !== `http://${host}`)) {
    throw new HttpRefusal(403, 'Loadline answers only its own page.');
  }
}

/** The token stops other users and programs on this computer. */
export function requireToken(request: IncomingMessage, url: URL, token: string): void {
  const given = Buffer.from(String(request.headers[TOKEN_HEADER] ?? url.searchParams.get('token')));
  if (given.length !== token.length || !timingSafeEqual(given, Buffer.from(token))) {
    throw new HttpRefusal(403, 'This address is out of date. Open the one that Loadline printed when it last started.');
  }
}
